// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace sdp::reading {

/// In bytes. An ASCII grid, which may be one long line, has no such limit.
constexpr std::size_t longest_line = std::size_t(16) << 20;

/// Goes through a text's lines, however they end, and names the current one in errors.
class Lines
{
public:
  /// Keeps views of both.
  Lines(std::string_view text, std::string_view file, std::size_t longest = longest_line)
      : m_rest(text), m_file(file), m_longest(longest)
  {
  }

  bool next(std::string_view& line);

  /// The next line that holds more than blanks and a comment from `#` on, without those.
  bool next_filled(std::string_view& line);

  std::size_t number() const { return m_number; }
  std::string_view rest() const { return m_rest; }
  std::string file() const { return std::string(m_file); }

  /// "FILE, line N".
  std::string place() const { return file() + ", line " + std::to_string(m_number); }

  /// Throws `Bad_input`.
  [[noreturn]] void fail(const std::string& cause) const;

  /// Takes the next word of `line`, which must be a finite number.
  double take_coordinate(std::string_view& line) const;

private:
  std::string_view m_rest, m_file;
  std::size_t m_longest;
  std::size_t m_number = 0;
};

} // namespace sdp::reading
