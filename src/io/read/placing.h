// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <string>

namespace sdp {

/// On a grid, a point within a millionth of a cell of a centre becomes that vertex, and one that close outside the
/// border moves onto the terrain. Any other point stays as it is.
Xy snapped(const Terrain& terrain, const Xy& position);

/// The message for a place that no face of `terrain` holds: where it lies instead, the extent, and a likely cause.
std::string off_terrain_message(const Terrain& terrain, const Place& place);

/// The same for a place beyond a raster of which no cell has been read. `part` is the box that `--bounds` leaves.
std::string off_terrain_message(const std::string& file, const Reference& reference, const Bounds& part,
                                const Place& place);

} // namespace sdp
