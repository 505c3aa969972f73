// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "plot/canvas.h"
#include "plot/figure.h"

#include <vector>

namespace sdp::plot {

/// Draws height against horizontal distance from the top of `column`, if any route has a length. Returns where it
/// ended.
double draw_profiles(Canvas& canvas, const Box& column, const std::vector<Route>& routes, const Reference& reference);

} // namespace sdp::plot
