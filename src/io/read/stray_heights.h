// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/text/words.h"
#include "io/terrain.h"

#include <algorithm>
#include <cmath>

namespace sdp::reading {

/// False for NaN, for infinity, and for the ends of single precision, which mean "no data" whether declared or not.
inline bool is_height(double value) { return std::abs(value) < 1e38; }

/// Other customary marks of "no data" could be heights, so they stay, with a warning.
inline void note_stray_heights(Terrain& terrain)
{
  const auto lower = [](const Xyz& a, const Xyz& b) { return a[2] < b[2]; };
  const auto lowest = std::min_element(terrain.points.begin(), terrain.points.end(), lower);
  if(lowest == terrain.points.end())
    return;
  for(const double mark : {-9999.0, -32767.0, -32768.0, -99999.0, -999999.0})
    if((*lowest)[2] == mark)
      terrain.notes.push_back("The lowest height is " + spelled(mark) + ". That often means no data, but the file " +
                              "does not say so, and it is taken as ground.");
}

} // namespace sdp::reading
