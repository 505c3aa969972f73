// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/read/stated_terrain.h"

#include <string>

namespace sdp::reading {

/// The terrain of the spot heights, contour lines or 3D faces in a file that GDAL reads. `input` may pick a part of
/// the file. Throws `Bad_input` or `Over_limit`.
Stated_terrain read_vector_terrain(const std::string& input, const Read_options& options);

} // namespace sdp::reading
