// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/terrain.h"

#include <optional>
#include <string>

namespace sdp {

/// Whether `read_terrain` takes the file for a raster, so that `Raster` can open it. Throws if it cannot be read.
bool is_raster(const std::string& file);

/// Reads a raster, a mesh or a table of points. Throws `Bad_input` or `Over_limit`.
/// Overhangs, overlaps and degenerate faces are left for the library to find.
Terrain read_terrain(const std::string& file, const Read_options& options = {});

/// A sentence for the user if the projection may put lengths off by more than `epsilon`.
std::optional<std::string> projection_warning(const Reference& reference, double epsilon);

} // namespace sdp
