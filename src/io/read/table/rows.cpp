// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/table/rows.h"

#include "io/read/table/cell_numbers.h"
#include "io/read/text/words.h"

#include <algorithm>

namespace sdp::reading {

std::size_t Row::width() const
{
  std::size_t width = cells.size();
  while(width > 0 && cells[width - 1].empty())
    --width;
  return width;
}

std::size_t Row::numeric_cells() const
{
  return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), is_numeric));
}

std::string text_of(std::string_view cell)
{
  std::string text;
  for(std::size_t i = 0; i < cell.size(); i += starts_with(cell.substr(i), "\"\"") ? 2 : 1)
    text += cell[i];
  return text;
}

bool Rows::is_separator(char c) const { return m_separator == ' ' ? is_blank(c) : c == m_separator; }

void Rows::skip_padding(std::string_view& line) const
{
  while(!line.empty() && is_blank(line[0]) && (m_separator == ' ' || line[0] != m_separator))
    line.remove_prefix(1);
}

bool Rows::take_comment_sign(std::string_view& line) const
{
  const std::string_view text = trimmed(line);
  if(text.empty() || is_digit(text[0]))
    return false;
  for(const std::string_view error : {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"})
    if(starts_with(text, error))
      return false;
  for(const std::string_view sign : {"#", "//", "%", "!", ";", "```"}) {
    if(starts_with(text, sign) && sign[0] != m_separator) {
      line = text.substr(sign.size());
      return true;
    }
  }
  return false;
}

/// A quote that is not closed at the end of a cell is an ordinary character, and nothing is taken.
bool Rows::take_quoted(std::string_view& line, Row& row)
{
  constexpr std::size_t most_lines = 50;
  Lines ahead = m_lines;
  std::string_view text = line; // Grows by whole lines, for a cell with line breaks.
  for(std::size_t at = 1;;) {
    const std::size_t quote = text.find('"', at);
    if(quote == std::string_view::npos) {
      std::string_view more;
      if(row.comment || ahead.number() >= m_lines.number() + most_lines || !ahead.next(more))
        return false;
      at = text.size();
      text = {text.data(), static_cast<std::size_t>(more.data() - text.data()) + more.size()};
    } else if(starts_with(text.substr(quote), "\"\"")) {
      at = quote + 2;
    } else {
      std::string_view rest = text.substr(quote + 1);
      if(m_separator != ' ')
        skip_padding(rest);
      if(!rest.empty() && !is_separator(rest[0]))
        return false;
      row.starts_quoted |= row.cells.empty();
      ++row.quoted_cells;
      row.cells.push_back(trimmed(text.substr(1, quote - 1)));
      line = rest;
      m_lines = ahead;
      return true;
    }
  }
}

void Rows::split(std::string_view line, Row& row)
{
  constexpr std::size_t most_cells = 20'000; // More than a spreadsheet holds.
  for(skip_padding(line); row.cells.size() < most_cells; skip_padding(line)) {
    if(m_separator == ' ' && (line.empty() || (!row.cells.empty() && starts_with(line, "# "))))
      return;
    if(!starts_with(line, "\"") || !take_quoted(line, row)) {
      std::size_t end = 0;
      while(end < line.size() && !is_separator(line[end]))
        ++end;
      row.cells.push_back(trimmed(line.substr(0, end)));
      line.remove_prefix(end);
    }
    if(line.empty())
      return;
    line.remove_prefix(1);
  }
}

bool Rows::next(Row& row)
{
  for(std::string_view line; m_lines.next(line);) {
    row.cells.clear();
    row.line = m_lines.number();
    row.starts_quoted = false;
    row.quoted_cells = 0;
    row.comment = take_comment_sign(line);
    split(line, row);
    if(row.width() > 0)
      return true;
  }
  return false;
}

bool Rows::next_data(Row& row)
{
  while(next(row))
    if(!row.comment)
      return true;
  return false;
}

} // namespace sdp::reading
