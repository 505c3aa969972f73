// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/geometry/lattice.h"

#include "io/read/geometry/plane.h"

namespace sdp::reading {

std::vector<Triangle> split_squares(const Grid& grid)
{
  std::vector<double> level(grid.cell_count());
  for(std::size_t cell = 0; cell < level.size(); ++cell)
    level[cell] = grid.vertex_at(cell) != Grid::no_vertex ? 0 : std::nan("");
  return split_squares(grid, std::move(level), Diagonals::fixed);
}

std::vector<Triangle> split_squares(const Grid& grid, std::vector<double> heights, Diagonals diagonals)
{
  // Only the directions of the rows and columns matter.
  const Geotransform& t = grid.geotransform;
  const double size = std::sqrt(std::abs(determinant_of(t)));
  const Raster_heights raster({static_cast<std::size_t>(grid.columns),
                               static_cast<std::size_t>(grid.rows),
                               {0, t[1] / size, t[2] / size, 0, t[4] / size, t[5] / size}},
                              std::move(heights), diagonals);
  std::vector<Triangle> triangles;
  triangles.reserve(raster.number_of_faces());
  for(const Raster_heights::Face_index face : raster.faces()) {
    const auto [a, b, c] = raster.corners(face);
    triangles.push_back({grid.vertex_at(a), grid.vertex_at(b), grid.vertex_at(c)});
  }
  return triangles;
}

Bounds box_of_centres(const Raster_heights& raster, const std::array<int, 2>& first, const std::array<int, 2>& last)
{
  Bounds box = no_bounds;
  for(const int column : {first[0], last[0]})
    for(const int row : {first[1], last[1]})
      include(box, plan_of(raster.point(raster.vertex(column, row))));
  return box;
}

Bounds box_of(const Terrain& terrain)
{
  if(terrain.is_raster())
    return box_of_centres(*terrain.raster(), {0, 0}, {terrain.grid->columns - 1, terrain.grid->rows - 1});
  return terrain.points.empty() ? terrain.reference.extent : box_around(terrain.points);
}

} // namespace sdp::reading
