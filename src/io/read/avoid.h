// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <string>

namespace sdp {

/// Cuts the polygons and lines of a vector file out of the terrain. Lines get a hair's width.
/// Vertices keep their indices, also those left with no face, and new ones follow them.
/// `crs` is that of a file that states none; empty for the terrain's. Throws `Bad_input` or `Over_limit`.
void avoid(Terrain& terrain, const std::string& file, const std::string& crs = {});

} // namespace sdp
