// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/placing.h"

#include "io/read/geometry/lattice.h"
#include "io/read/geometry/plane.h"
#include "io/read/geometry/triangulation.h"
#include "io/read/text/words.h"

#include <cmath>

namespace sdp {
namespace reading {
namespace {

constexpr double snap_in_cells = 1e-6;

std::uint32_t vertex_at(const Grid& grid, double column, double row)
{
  if(!(column >= 0 && column < grid.columns && row >= 0 && row < grid.rows))
    return Grid::no_vertex;
  return grid.vertex_of_cell[static_cast<std::size_t>(row) * static_cast<std::size_t>(grid.columns) +
                             static_cast<std::size_t>(column)];
}

using Corner_points = std::array<Xy, 3>;

/// The faces of the grid, before any obstacle, around the vertex nearest to `cell`.
std::vector<Corner_points> faces_around(const Terrain& terrain, const Xy& cell)
{
  Grid patch = {3, 3, terrain.grid->geotransform, {}};
  for(const double down : {-1, 0, 1})
    for(const double across : {-1, 0, 1})
      patch.vertex_of_cell.push_back(
          vertex_at(*terrain.grid, std::round(cell[0]) + across, std::round(cell[1]) + down));
  std::vector<Corner_points> faces;
  for(const auto& [a, b, c] : split_squares(patch))
    faces.push_back({plan_of(terrain.points[a]), plan_of(terrain.points[b]), plan_of(terrain.points[c])});
  return faces;
}

bool face_holds(const Corner_points& face, const Xy& p)
{
  return turn(face[0], face[1], p) >= 0 && turn(face[1], face[2], p) >= 0 && turn(face[2], face[0], p) >= 0;
}

bool any_face_holds(const std::vector<Corner_points>& faces, const Xy& p)
{
  return std::any_of(faces.begin(), faces.end(), [&](const Corner_points& face) { return face_holds(face, p); });
}

/// A slanting edge has hardly any point that doubles hold, so this steps inward until the face has it.
Xy moved_into(const Corner_points& face, const Xy& on_edge)
{
  const Xy middle = between(between(face[0], face[1], 0.5), face[2], 1.0 / 3);
  Xy point = on_edge;
  for(int exponent = -52; exponent <= 0 && !face_holds(face, point); ++exponent)
    point = between(on_edge, middle, std::ldexp(1.0, exponent));
  return point;
}

std::string described(const Place& place)
{
  return place.origin + ": the point " + (place.name.empty() ? "" : in_quotes(place.name) + " at ") +
         spelled(place.position);
}

std::string likely_cause(const Reference& reference, const Xy& p)
{
  const Bounds& extent = reference.extent;
  if(holds(extent, {p[1], p[0]}))
    return "; x and y look swapped: x is the " + std::string(reference.geographic ? "longitude" : "easting") +
           " and comes first";
  const bool like_degrees = holds({-360, -180, 360, 180}, p);
  if(reference.geographic && !like_degrees)
    return "; the terrain is in longitude and latitude, so give the point's coordinate system with --points-crs";
  if(!reference.geographic && !reference.wkt.empty() && like_degrees && !overlap(extent, {-360, -180, 360, 180}))
    return "; if the point is in longitude and latitude, add --points-crs EPSG:4326";
  if(reference.geographic && holds(extent, {-p[0], p[1]}))
    return "; the longitude's sign looks wrong: west is negative";
  return {};
}

std::string extent_in_words(const Reference& reference)
{
  return spelled(reference.extent) + (reference.name.empty() ? "" : " in " + reference.name);
}

} // namespace
} // namespace reading

Xy snapped(const Terrain& terrain, const Xy& position)
{
  using namespace reading;
  if(!terrain.grid)
    return position;
  const Geotransform& t = terrain.grid->geotransform;
  const Xy cell = cell_of(t, position);
  const auto is_near = [&](const Xy& point) { return distance(cell_of(t, point), cell) <= snap_in_cells; };

  const std::uint32_t nearest = vertex_at(*terrain.grid, std::round(cell[0]), std::round(cell[1]));
  if(nearest != Grid::no_vertex && is_near(plan_of(terrain.points[nearest])))
    return plan_of(terrain.points[nearest]);

  const std::vector<Corner_points> faces = faces_around(terrain, cell);
  if(any_face_holds(faces, position))
    return position;
  for(const Corner_points& face : faces) {
    for(std::size_t i = 0; i < 3; ++i) {
      const Xy &a = face[i], &b = face[(i + 1) % 3];
      if(const Xy on_edge = between(a, b, nearest_share(a, b, position)); is_near(on_edge))
        return moved_into(face, on_edge);
    }
  }
  return position;
}

std::string off_terrain_message(const std::string& file, const Reference& reference, const Bounds& part,
                                const Place& place)
{
  using namespace reading;
  if(holds(reference.extent, place.position) && !holds(part, place.position))
    return described(place) + " is outside the part of " + file + " that is read, " + spelled(part) +
           "; the whole file spans " + extent_in_words(reference);
  return described(place) + " is outside " + file + ", which spans " + extent_in_words(reference) +
         likely_cause(reference, place.position);
}

std::string off_terrain_message(const Terrain& terrain, const Place& place)
{
  using namespace reading;
  const Xy& p = place.position;
  std::string where = "in a hole or beyond the border of " + terrain.file;
  const std::string obstacle = terrain.avoided.empty() ? ""
                                                       : "in a shape to avoid, from " + terrain.avoided[0] +
                                                             (terrain.avoided.size() > 1 ? " or another file," : ",");
  if(terrain.grid) {
    const Grid& grid = *terrain.grid;
    const Bounds cells = {0, 0, grid.columns - 1.0, grid.rows - 1.0};
    const Xy cell = cell_of(grid.geotransform, p);
    if(!holds(cells, cell)) {
      Bounds part = no_bounds;
      for(const Xy& corner : corners_of(cells))
        include(part, ground_of(grid.geotransform, corner));
      return off_terrain_message(terrain.file, terrain.reference, part, place) +
             (holds(grown(cells, 0.5), cell) ? "; the surface ends at the centres of the outer cells" : "");
    }
    const bool has_data = any_face_holds(faces_around(terrain, cell), p);
    where = has_data && !obstacle.empty() ? obstacle + " on " + terrain.file
                                          : "on or beside a no-data cell of " + terrain.file;
  } else if(!holds(terrain.reference.extent, p)) {
    return off_terrain_message(terrain.file, terrain.reference, terrain.reference.extent, place);
  } else if(!obstacle.empty()) {
    where = obstacle + " or " + where;
  }
  return described(place) + " is " + where + ", which spans " + extent_in_words(terrain.reference);
}

} // namespace sdp
