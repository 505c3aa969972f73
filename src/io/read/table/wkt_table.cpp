// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/table/wkt_table.h"

#include "io/read/table/headings.h"
#include "io/read/table/rows.h"
#include "io/read/text/words.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <optional>

namespace sdp::reading {
namespace {

struct Wkt_header
{
  Row row;
  std::size_t wkt_column;
  Rows rest;
};

std::optional<Wkt_header> find_wkt_header(const Lines& lines)
{
  constexpr int most_titles = 10;
  const auto is_wkt_heading = [](std::string_view cell) {
    return is_one_of(lower_case(cell), {"wkt", "wkt_geom", "geometry", "geom", "the_geom"});
  };
  std::optional<Wkt_header> best; // A wrong separator leaves the header in one piece.
  for(const char separator : {',', ';', '\t', '|'}) {
    Rows rows(lines, separator);
    Row row;
    for(int i = 0; i <= most_titles && rows.next_data(row); ++i) {
      const auto wkt = std::find_if(row.cells.begin(), row.cells.end(), is_wkt_heading);
      if(name_a_position(headings_of(row, false)) && lower_case(row.cells[0]) != "wkt")
        return std::nullopt;
      if(row.numeric_cells() > 1)
        break;
      if(wkt != row.cells.end() && (!best || row.width() > best->row.width()))
        best = {row, static_cast<std::size_t>(wkt - row.cells.begin()), rows};
    }
  }
  return best;
}

} // namespace

bool is_wkt_table(std::string_view text) { return find_wkt_header(Lines(text, {})).has_value(); }

std::string plain_wkt_table(std::string_view text, const std::string& file)
{
  std::optional<Wkt_header> header = find_wkt_header(Lines(text, file, text.size()));
  if(!header)
    return std::string(text);
  std::string plain;
  const auto add = [&](const Row& row) {
    for(const std::string_view cell : row.cells)
      plain += '"' + boost::replace_all_copy(text_of(cell), "\"", "\"\"") + "\",";
    plain += '\n'; // The last comma stays, since GDAL takes no table of one column.
  };
  Row renamed = header->row;
  renamed.cells[header->wkt_column] = "WKT";
  add(renamed);
  for(Row row; header->rest.next_data(row);)
    if(row.cells != header->row.cells) // Files that were joined repeat their header.
      add(row);
  return plain;
}

} // namespace sdp::reading
