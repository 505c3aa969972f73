// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <cstddef>
#include <string>

namespace sdp {

/// Rounded to `digits` significant digits, but never to the left of the decimal point.
std::string number_text(double value, int digits = 6);

/// The least number of `digits` significant digits that is not below `value`, for a figure that is a promise.
double rounded_up(double value, int digits);

/// "1 vertex", "138,632 vertices".
std::string count_text(std::size_t count, const std::string& one, const std::string& many);

/// `length` is in the unit of lengths: "m", or "units" when the file states none.
std::string length_text(double length, const Reference& reference);

/// `difference` is in the unit of the file's heights. It is given as a length, and in that unit too if that differs.
std::string height_difference_text(double difference, const Reference& reference);

std::string percent_text(double ratio);

/// As `--from` takes it.
std::string position_text(double x, double y);

/// As `--bounds` takes it.
std::string bounds_text(const Bounds& bounds);

} // namespace sdp
