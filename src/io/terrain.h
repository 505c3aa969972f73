// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/coordinates.h"
#include "io/grid.h"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace sdp {

/// What a terrain's coordinates mean. x is always the easting or the longitude.
struct Reference
{
  std::string wkt;  ///< Empty when the file has no CRS.
  std::string name; ///< The CRS's name for people.
  bool geographic = false;
  bool lengths_in_metres = false; ///< False when the file states no units: lengths are then in its own.
  double height_scale = 1;        ///< Turns a height into the unit of lengths.
  std::string height_unit;        ///< For people: "m", "ft", "US survey ft"; empty when unknown.
  Bounds extent;                  ///< Of the whole file's vertices, also when only a part was read.
  double length_error = 0;        ///< How far the projection may put a length off, as a share of it.
};

/// A terrain as read from a file. Everything that users type or get back is in the file's own coordinates.
///
/// A raster is held as `grid->heights`, and its vertices and triangles are computed. Any others are *listed* in
/// `points` and `triangles`: all those of a mesh, and those that cutting an obstacle out of a raster adds. Their
/// numbers follow the raster's. Code that only looks at a terrain uses the member functions, which serve both kinds.
///
/// A raster leaves some numbers unused, such as those of cells with no data. So an array with a value for each vertex
/// has `vertex_limit()` entries, and one for each triangle has `triangle_limit()`.
struct Terrain
{
  std::string file;
  std::vector<Xyz> points;
  std::vector<Triangle> triangles; ///< Counter-clockwise from above, unless the mesh is no terrain.

  /// Where each point stands when lengths are measured. Empty when that is its own x and y.
  std::vector<Xy> measured_plan;

  Reference reference;
  std::optional<Grid> grid;
  std::vector<std::string> notes;   ///< What the user should know of how the file was read.
  std::vector<std::string> avoided; ///< The files whose shapes have been cut out of it.

  bool is_raster() const { return grid && !grid->heights.empty(); }

  /// The number of `points[0]`.
  std::size_t first_listed_vertex() const { return grid ? grid->heights.size() : 0; }

  /// The number of `triangles[0]`.
  std::size_t first_listed_triangle() const { return 2 * first_listed_vertex(); }

  std::size_t vertex_limit() const { return first_listed_vertex() + points.size(); }
  std::size_t triangle_limit() const { return first_listed_triangle() + triangles.size(); }

  /// False for the number of a cell with no data.
  bool has_vertex(std::size_t vertex) const { return !std::isnan(height(vertex)); }

  double height(std::size_t vertex) const
  {
    const std::size_t listed = first_listed_vertex();
    return vertex < listed ? grid->heights[vertex] : points[vertex - listed][2];
  }

  void set_height(std::size_t vertex, double z)
  {
    const std::size_t listed = first_listed_vertex();
    (vertex < listed ? grid->heights[vertex] : points[vertex - listed][2]) = z;
  }

  Xyz point(std::size_t vertex) const
  {
    const std::size_t listed = first_listed_vertex();
    if(vertex >= listed)
      return points[vertex - listed];
    const auto cell = static_cast<std::uint32_t>(vertex), columns = static_cast<std::uint32_t>(grid->columns);
    const std::uint32_t row = cell / columns;
    const auto [x, y] = grid->centres.at(cell - row * columns, row);
    return {x, y, grid->heights[vertex]};
  }

  /// Whether `measured()` differs from `point()`.
  bool needs_measuring() const { return !measured_plan.empty() || reference.height_scale != 1; }

  /// Where a vertex stands when lengths are measured, with all three coordinates in the unit of lengths.
  Xyz measured(std::size_t vertex) const
  {
    const auto [x, y, z] = point(vertex);
    const Xy plan = measured_plan.empty() ? Xy{x, y} : measured_plan[vertex];
    return {plan[0], plan[1], z * reference.height_scale};
  }

  /// The corners of a triangle whose number `for_each_triangle()` gave.
  Triangle triangle(std::size_t number) const
  {
    const std::size_t listed = first_listed_triangle();
    return number < listed ? Grid_triangles(*grid).corners(number).value() : triangles[number - listed];
  }

  /// Calls `visit(number, point)` for each vertex, in the order of their numbers.
  template <class Visit>
  void for_each_vertex(const Visit& visit) const
  {
    for(std::size_t vertex = 0, limit = vertex_limit(); vertex < limit; ++vertex)
      if(has_vertex(vertex))
        visit(vertex, point(vertex));
  }

  /// Calls `visit(number, corners)` for each triangle, in the order of their numbers.
  template <class Visit>
  void for_each_triangle(const Visit& visit) const
  {
    if(is_raster())
      Grid_triangles(*grid).for_each(visit);
    std::size_t number = first_listed_triangle();
    for(const Triangle& corners : triangles)
      visit(number++, corners);
  }

  /// Goes through all cells of a raster.
  std::size_t count_vertices() const
  {
    std::size_t count = 0;
    for(std::size_t vertex = 0, limit = vertex_limit(); vertex < limit; ++vertex)
      count += has_vertex(vertex) ? 1 : 0;
    return count;
  }

  /// Goes through all squares of a raster.
  std::size_t count_triangles() const
  {
    std::size_t count = 0;
    for_each_triangle([&count](std::size_t, const Triangle&) { ++count; });
    return count;
  }
};

/// Lines and polygons in plan.
struct Shape
{
  using Line = std::vector<Xy>;
  using Polygon = std::vector<Line>; ///< The outer ring, then the holes. A ring may repeat its first point or not.

  std::vector<Line> lines;
  std::vector<Polygon> polygons;

  bool empty() const { return lines.empty() && polygons.empty(); }
};

/// A source or a target, in the terrain's coordinates: a point, or the lines and polygons of one feature.
struct Place
{
  Xy position = {0, 0}; ///< Of a shape: its first vertex.
  std::string name;     ///< UTF-8; empty when the user gave none.
  std::string origin;   ///< For messages: the flag as typed, or the file and its line or feature.
  Shape shape = {};     ///< Empty for a point.
};

} // namespace sdp
