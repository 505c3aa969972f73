// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/text.h"

#include "io/write/text.h"

#include <cmath>
#include <iomanip>
#include <sstream>

namespace sdp {

std::string number_text(double value, int digits)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  if(std::abs(value) >= std::pow(10.0, digits - 1) && std::abs(value) < 1e15)
    text << std::fixed << std::setprecision(0) << value;
  else
    text << std::setprecision(digits) << (value == 0 ? 0.0 : value); // never "-0"
  return text.str();
}

double rounded_up(double value, int digits)
{
  if(value == 0 || !std::isfinite(value))
    return value;
  const double step = std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits);
  constexpr double rounding_of_division = 1e-12; // so that 0.3 does not become 0.301
  return std::ceil(value / step - rounding_of_division) * step;
}

std::string count_text(std::size_t count, const std::string& one, const std::string& many)
{
  return grouped_thousands(std::to_string(count)) + " " + (count == 1 ? one : many);
}

std::string length_text(double length, const Reference& reference)
{
  const std::string number = number_text(length);
  return number + (reference.lengths_in_metres ? " m" : number == "1" ? " unit" : " units");
}

std::string height_difference_text(double difference, const Reference& reference)
{
  std::string text = length_text(difference * reference.height_scale, reference);
  if(reference.height_scale != 1 && !reference.height_unit.empty())
    text += " (" + number_text(difference) + " " + reference.height_unit + ")";
  return text;
}

std::string percent_text(double ratio) { return number_text(100 * ratio, 3) + "%"; }

std::string position_text(double x, double y) { return number_text(x, 12) + "," + number_text(y, 12); }

std::string bounds_text(const Bounds& bounds)
{
  return position_text(bounds.xmin, bounds.ymin) + "," + position_text(bounds.xmax, bounds.ymax);
}

} // namespace sdp
