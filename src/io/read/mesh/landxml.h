// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/input_name.h"
#include "io/read/read_options.h"
#include "io/read/stated_terrain.h"

#include <string>

namespace sdp::reading {

/// The surface of a LandXML file that `name` picks, or its only one. Throws `Bad_input` or `Over_limit`.
Stated_terrain parse_landxml(std::string bytes, const Input_name& name, const Read_options& options);

} // namespace sdp::reading
