// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/text/lines.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace sdp::reading {

/// A row of a table, as views into its text.
struct Row
{
  std::vector<std::string_view> cells; ///< Trimmed and without their quotes; those inside are still doubled.
  std::size_t line = 0;
  bool comment = false; ///< Its cells are then those after the comment sign.
  bool starts_quoted = false;
  std::size_t quoted_cells = 0;

  /// Without the empty cells at the end.
  std::size_t width() const;
  std::size_t numeric_cells() const;
};

/// A cell's text, with its doubled quotes single.
std::string text_of(std::string_view cell);

/// Splits a text into rows, and skips those with nothing in them. A blank as the separator is any run of blanks.
class Rows
{
public:
  Rows(const Lines& lines, char separator) : m_lines(lines), m_separator(separator) {}

  bool next(Row& row);

  /// The next row that is no comment.
  bool next_data(Row& row);

  /// The lines that are still to come.
  const Lines& lines() const { return m_lines; }

private:
  bool is_separator(char c) const;
  void skip_padding(std::string_view& line) const;
  bool take_comment_sign(std::string_view& line) const;
  bool take_quoted(std::string_view& line, Row& row);
  void split(std::string_view line, Row& row);

  Lines m_lines;
  char m_separator;
};

} // namespace sdp::reading
