// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "plot/figure.h"

#include <vector>

namespace sdp::plot {

/// A place along a route, with the heights of the route and of the ground there.
struct Section_point
{
  double distance = 0; ///< In plan, from the source.
  double bed = 0, ground = 0;
};

using Long_section = std::vector<Section_point>;

/// The route's points, and those where it passes between cut and bank. So each segment is wholly one or the other.
Long_section long_section_of(const Route& route);

/// The section with the bed as the zero of heights, and the heights multiplied by `scale`.
Long_section measured_from_bed(Long_section section, double scale);

} // namespace sdp::plot
