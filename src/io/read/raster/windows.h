// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/raster.h"
#include "io/read/raster/sampling.h"

namespace sdp::reading {

/// The cells of `whole` from the floor of the minima of `cells` to the ceiling of its maxima.
Window window_of(const Bounds& cells, const Window& whole);

/// See `Raster::window_for_ellipse`.
Window window_for_ellipse(const Sampling& sampling, const Plan_measure& measure, const Xy& a, const Xy& b,
                          double major_axis);

} // namespace sdp::reading
