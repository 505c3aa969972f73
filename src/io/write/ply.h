// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"

#include <iosfwd>

namespace sdp {

/// The mesh in ASCII PLY, with `distance` and `source` on each vertex. Both are -1 where there is no path.
void write_field_ply(std::ostream& stream, const Terrain& terrain, const Field_results& results);

} // namespace sdp
