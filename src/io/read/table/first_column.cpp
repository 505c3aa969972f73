// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/table/first_column.h"

#include "io/read/table/cell_numbers.h"
#include "io/read/text/words.h"

#include <set>

namespace sdp::reading {
namespace {

/// Row numbers rise through the whole file. An x rises only along one row of a grid, or through a few places.
bool counts_rows(const Layout& layout, Table_kind kind)
{
  constexpr std::size_t beyond_chance = 8;
  Rows rows = layout.data;
  std::size_t count = 0;
  bool by_ones = true, has_reals = false;
  std::int64_t last = 0;
  for(Row row; rows.next_data(row); ++count) {
    // A program that holds all numbers as reals writes 1.0, 2.0 and so on. So does a grid's x, but not all the way.
    const std::string_view cell = row.cells[0];
    const bool is_real = kind == Table_kind::terrain && cell.size() > 2 && cell.substr(cell.size() - 2) == ".0";
    const auto number = to_integer(cell.substr(0, cell.size() - (is_real ? 2 : 0)));
    has_reals = has_reals || is_real;
    if(!number && !is_numeric(row.cells[0]))
      break; // A row of totals, or a fault that is reported in its turn.
    if(!number || (count > 0 && *number <= last))
      return false;
    by_ones =
        by_ones && (count > 0 ? *number - 1 == last : kind == Table_kind::terrain || *number == 0 || *number == 1);
    last = *number;
  }
  return (by_ones && count > 1) || (kind == Table_kind::terrain && count >= beyond_chance && !has_reals);
}

} // namespace

bool holds_only_integers(const Layout& layout, std::size_t first_column)
{
  for(const Row& row : layout.sample)
    for(std::size_t i = first_column; i < row.cells.size(); ++i)
      if(is_numeric(row.cells[i]) && !to_integer(row.cells[i]))
        return false;
  return true;
}

First_column first_column_of(const Layout& layout, Table_kind kind)
{
  const Row& first = layout.sample[0];
  const bool quoted_alone = first.starts_quoted && first.quoted_cells < first.width() && to_integer(first.cells[0]);
  if(!layout.numeric[0] || quoted_alone || counts_rows(layout, kind))
    return First_column::labels;
  std::set<std::int64_t> seen;
  for(const Row& row : layout.sample)
    if(const auto number = to_integer(row.cells[0]); !number || !seen.insert(*number).second)
      return First_column::values;
  return kind == Table_kind::terrain && !holds_only_integers(layout, 1) ? First_column::either : First_column::values;
}

} // namespace sdp::reading
