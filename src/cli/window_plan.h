// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/findings.h"
#include "cli/terrain_file.h"

#include <vector>

namespace sdp {

/// Whether the file is a raster that is better searched in windows. One that is cheap to load is, only where that
/// changes nothing in the report.
bool needs_windows(const Arguments& arguments, const Terrain_file& file);

/// Answers each target from as little of the raster as will do. Targets far apart get windows of their own, unless
/// one picture or one filled surface must hold them all. The terrain of the findings is the last window.
Path_findings search_in_windows(Job& job, const Terrain_file& file, const std::vector<Place>& sources,
                                const std::vector<Place>& targets);

} // namespace sdp
