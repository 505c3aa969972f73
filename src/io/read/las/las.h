// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/read/stated_terrain.h"

#include <istream>
#include <string>

namespace sdp::reading {

/// The triangulated ground points of a LAS file, versions 1.0 to 1.4. Only those are held in memory.
/// Throws `Bad_input`, also for LAZ, or `Over_limit`.
Stated_terrain parse_las(std::istream& stream, const std::string& file, const Read_options& options);

} // namespace sdp::reading
