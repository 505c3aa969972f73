// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/reference/units.h"

#include "io/read/text/words.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace sdp::reading {
namespace {

struct Known_unit
{
  std::string_view name;
  double metres;
  std::string_view spellings; ///< Of letters alone, between blanks.
};

constexpr std::array<Known_unit, 8> known_units = {{
    {"m", 1, " m metre metres meter meters masl mamsl maod mahd mnn mnhn "},
    {"ft", 0.3048, " ft foot feet internationalfoot internationalfeet intlft footinternational fasl "},
    {"US survey ft", 1200.0 / 3937, " usft ftus footus usfoot usfeet ussurveyft ussurveyfoot ussurveyfeet "},
    {"dm", 0.1, " dm decimetre decimetres decimeter decimeters "},
    {"cm", 0.01, " cm centimetre centimetres centimeter centimeters "},
    {"mm", 0.001, " mm millimetre millimetres millimeter millimeters "},
    {"km", 1000, " km kilometre kilometres kilometer kilometers "},
    {"fathom", 1.8288, " fathom fathoms "},
}};

} // namespace

std::optional<Unit> unit_named(std::string_view name)
{
  std::string letters = lower_case(name);
  for(const char* datum : {" above ", " below ", " relative to ", " from "}) // As in "metres above sea level".
    letters.erase(std::min(letters.find(datum), letters.size()));
  letters.erase(std::remove_if(letters.begin(), letters.end(),
                               [](char c) { return std::string_view(" _-.()[]").find(c) != std::string_view::npos; }),
                letters.end());
  for(const Known_unit& unit : known_units)
    if(unit.spellings.find(' ' + letters + ' ') != std::string_view::npos)
      return Unit{std::string(unit.name), unit.metres};
  return std::nullopt;
}

Unit unit_of_size(double metres, const std::string& name)
{
  for(const Known_unit& unit : known_units)
    if(std::abs(metres / unit.metres - 1) < 1e-7) // The two feet differ by 2e-6.
      return {std::string(unit.name), unit.metres};
  return {name, metres};
}

} // namespace sdp::reading
