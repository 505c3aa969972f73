// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/las/las_header.h"
#include "io/read/reference/statement.h"

#include <string>

namespace sdp::reading {

/// The coordinate system and the units that a LAS file's records state.
/// With `needs_crs`, throws `Bad_input` if they state a system that GDAL does not understand.
Stated_reference reference_of_las(const Las_projection& projection, const std::string& file, bool needs_crs);

} // namespace sdp::reading
