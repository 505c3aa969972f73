// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <array>
#include <vector>

namespace sdp::reading {

using Geotransform = std::array<double, 6>;

/// The ground under a column and a row. Whole numbers are the centres of cells.
inline Xy ground_of(const Geotransform& t, const Xy& cell)
{
  return {t[0] + (cell[0] + 0.5) * t[1] + (cell[1] + 0.5) * t[2],
          t[3] + (cell[0] + 0.5) * t[4] + (cell[1] + 0.5) * t[5]};
}

inline double determinant_of(const Geotransform& t) { return t[1] * t[5] - t[2] * t[4]; }

/// The inverse of `ground_of`.
inline Xy cell_of(const Geotransform& t, const Xy& ground)
{
  const double x = ground[0] - t[0], y = ground[1] - t[3], determinant = determinant_of(t);
  return {(x * t[5] - y * t[2]) / determinant - 0.5, (y * t[1] - x * t[4]) / determinant - 0.5};
}

/// Splits each square from north-west to south-east on the ground, and keeps the triangles with three vertices.
std::vector<Triangle> split_squares(const Grid& grid);

} // namespace sdp::reading
