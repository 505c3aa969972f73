// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"
#include "io/terrain.h"
#include "io/write/staged_outputs.h"

#include <string>

namespace sdp {

/// Stages a map of the paths and obstacles, with the height profiles below, as PNG, SVG or PDF by the extension of
/// `file`. The reachable ground is tinted if `results.reachable` is filled. Throws `Bad_input` if that fails.
void plot_paths(Staged_outputs& outputs, const std::string& file, const Terrain& terrain, const Path_results& results);

/// Stages a map coloured by distance, in the same way.
void plot_field(Staged_outputs& outputs, const std::string& file, const Terrain& terrain, const Field_results& results);

} // namespace sdp
