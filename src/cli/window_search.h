// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/findings.h"
#include "cli/terrain_file.h"
#include "io/read/raster.h"

#include <vector>

namespace sdp {

/// The cells around a place, with a cell to spare. Empty if it is off the raster.
Window window_at(const Raster& raster, const Place& place);

/// Searches `first`, which holds the targets and at least one source, and then ever wider windows, until each path
/// and each lack of one holds for the whole raster. Throws `Over_limit` if that takes a window that does not fit.
/// A cheap raster is read whole rather than have a reason rest on a window.
Path_findings search_widening(Job& job, const Terrain_file& file, const Window& first,
                              const std::vector<Place>& sources, const std::vector<Place>& targets);

} // namespace sdp
