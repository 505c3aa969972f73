// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"

#include <iosfwd>

namespace sdp {

/// The paths as 3D polylines in DXF R12, each on its own layer, with the attributes as extended data.
/// GDAL's driver is not used because it drops attributes and declares every drawing to be in inches.
void write_paths_dxf(std::ostream& stream, const Terrain& terrain, const Path_results& results);

} // namespace sdp
