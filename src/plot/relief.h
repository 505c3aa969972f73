// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "plot/contours.h"
#include "plot/drawing.h"
#include "plot/ground.h"

namespace sdp::plot {

struct Relief_style
{
  int smoothing = 1;           ///< Slopes are averaged over this many pixels each way.
  double longest_distance = 0; ///< If positive, reached ground is coloured by its distance instead of tinted.
  const Contours* contours = nullptr;
};

/// The ground, lit from the top left. Slopes are scaled so that any terrain gets the same contrast.
Image paint_relief(const Ground& ground, const Relief_style& style);

} // namespace sdp::plot
