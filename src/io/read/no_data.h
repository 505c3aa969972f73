// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cmath>
#include <limits>

namespace sdp::reading {

/// False for NaN, for infinity, and for the huge numbers with which programs mean "no data", declared or not:
/// 10²⁰, 9.97 × 10³⁶, the ends of single precision and others.
inline bool is_height(double value) { return std::abs(value) < 1e20; }

/// Whether a value is the one that marks no data. Either of them may have been rounded to single precision.
inline bool is_mark(double value, double mark)
{
  return std::abs(value - mark) <= std::numeric_limits<float>::epsilon() * std::abs(value);
}

} // namespace sdp::reading
