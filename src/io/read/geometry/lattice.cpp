// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/geometry/lattice.h"

#include "io/read/geometry/plane.h"

namespace sdp::reading {
namespace {

/// From -1/2 for a line from north-west to south-east, to 1/2 for one from south-west to north-east.
double leaning(const Xy& direction) { return direction[0] * direction[1] / dot(direction, direction); }

} // namespace

std::vector<Triangle> split_squares(const Grid& grid)
{
  const Geotransform& t = grid.geotransform;
  const bool through_first_corner = leaning({t[1] + t[2], t[4] + t[5]}) <= leaning({t[1] - t[2], t[4] - t[5]});
  const bool mirrored = determinant_of(t) > 0;

  std::vector<Triangle> triangles;
  const auto gaps = std::count(grid.vertex_of_cell.begin(), grid.vertex_of_cell.end(), Grid::no_vertex);
  triangles.reserve(2 * (grid.vertex_of_cell.size() - static_cast<std::size_t>(gaps)));
  const auto keep = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    if(a != Grid::no_vertex && b != Grid::no_vertex && c != Grid::no_vertex)
      triangles.push_back(mirrored ? Triangle{a, c, b} : Triangle{a, b, c});
  };

  const auto columns = static_cast<std::size_t>(grid.columns);
  for(int row = 0; row + 1 < grid.rows; ++row) {
    const std::uint32_t* upper = grid.vertex_of_cell.data() + static_cast<std::size_t>(row) * columns;
    const std::uint32_t* lower = upper + columns;
    for(std::size_t i = 0; i + 1 < columns; ++i) {
      if(through_first_corner) {
        keep(upper[i], lower[i], lower[i + 1]);
        keep(upper[i], lower[i + 1], upper[i + 1]);
      } else {
        keep(upper[i], lower[i], upper[i + 1]);
        keep(lower[i], lower[i + 1], upper[i + 1]);
      }
    }
  }
  return triangles;
}

} // namespace sdp::reading
