// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"
#include "io/terrain.h"

#include <string>

namespace sdp {

/// Why there is no path, as a sentence without its full stop.
std::string explanation(const No_path& why, const Reference& reference, const Path_results& results);

} // namespace sdp
