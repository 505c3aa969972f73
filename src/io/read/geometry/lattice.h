// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <vector>

namespace sdp::reading {

/// Splits each square from north-west to south-east on the ground, and keeps the triangles with three vertices.
std::vector<Triangle> split_squares(const Grid& grid);

} // namespace sdp::reading
