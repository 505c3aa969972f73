// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/table/headings.h"
#include "io/read/table/rows.h"

#include <cstddef>
#include <string_view>
#include <vector>

namespace sdp::reading {

/// How a table is laid out, as its first rows show.
struct Layout
{
  char separator;
  Rows data;                     ///< From the first row of values on.
  std::vector<Row> sample;       ///< The first rows of values; at least one.
  std::size_t width = 0;         ///< That of most rows.
  std::vector<bool> numeric;     ///< For each of those columns, whether it mostly holds numbers.
  std::vector<Heading> headings; ///< Empty without a header.
  Row header;
};

/// `coordinates` is how many numbers a row must have. Throws `Bad_input` if no row has.
Layout find_layout(std::string_view text, std::string_view file, std::size_t coordinates);

} // namespace sdp::reading
