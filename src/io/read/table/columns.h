// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/table/layout.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace sdp::reading {

/// A terrain's table has x, y and z. A table of places has x and y, and may have names.
enum class Table_kind { terrain, places };

/// Which columns hold what.
struct Columns
{
  std::vector<std::size_t> coordinates;
  std::optional<std::size_t> name;
  bool geographic = false;
  std::optional<Unit> plan_unit, height_unit;
  std::vector<std::string> notes;
};

/// Follows `typed`, the user's list, if there is one; else the header; else the order of the columns.
/// Moves the headings on by one if the first column has none. Throws `Bad_input` where the table is ambiguous.
Columns choose_columns(Layout& layout, Table_kind kind, const std::string& typed);

} // namespace sdp::reading
