// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace sdp {

using Xy = std::array<double, 2>;
using Xyz = std::array<double, 3>;
using Triangle = std::array<std::uint32_t, 3>;

struct Bounds
{
  double xmin = 0, ymin = 0, xmax = 0, ymax = 0;
};

/// The cells that a terrain's vertices came from, as the file stores them.
struct Grid
{
  static constexpr std::uint32_t no_vertex = std::numeric_limits<std::uint32_t>::max();

  int columns = 0, rows = 0;
  std::array<double, 6> geotransform = {0, 1, 0, 0, 0, 1}; ///< GDAL's, for these cells.
  std::vector<std::uint32_t> vertex_of_cell;               ///< Row by row.
};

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
};

/// A source or a target, in the terrain's coordinates.
struct Place
{
  Xy position = {0, 0};
  std::string name;   ///< UTF-8; empty when the user gave none.
  std::string origin; ///< For messages: the flag as typed, or the file and its line or feature.
};

} // namespace sdp
