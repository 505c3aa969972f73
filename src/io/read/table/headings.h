// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/reference/units.h"
#include "io/read/table/rows.h"

#include <optional>
#include <string>
#include <vector>

namespace sdp::reading {

enum class Meaning { none, x, y, longitude, latitude, height, depth, name, id };

/// That of the headings "x", "y" and "z".
constexpr int certainty_of_letters = 3;

/// What the name of a column says.
struct Heading
{
  std::string text;
  Meaning meaning = Meaning::none;
  int certainty = 0; ///< Of two columns with one meaning, the more certain one is used.
  std::optional<Unit> unit;
};

Heading heading_of(std::string_view cell);

/// With `parted_by_blanks`, a unit in brackets is joined to the name before it.
std::vector<Heading> headings_of(const Row& row, bool parted_by_blanks);

/// Whether they name both coordinates of the plan.
bool name_a_position(const std::vector<Heading>& headings);

} // namespace sdp::reading
