// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/geometry/lattice.h"

namespace sdp::reading {

std::vector<Triangle> split_squares(const Grid& grid)
{
  std::vector<Triangle> triangles;
  Grid_triangles(grid).for_each([&](std::size_t, const Triangle& corners) { triangles.push_back(corners); });
  return triangles;
}

} // namespace sdp::reading
