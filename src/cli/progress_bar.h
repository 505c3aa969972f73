// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <chrono>
#include <string>

namespace sdp {

/// One line on standard error, if that is a terminal and the run has lasted a second. It leaves no trace.
/// It hides no cursor and sets no colour, so Ctrl-C has nothing to restore.
class Progress_bar
{
public:
  /// `as_lines` is for programs: each drawing is then a line of its own, from the start and on any kind of file.
  explicit Progress_bar(bool as_lines);
  Progress_bar(const Progress_bar&) = delete;
  Progress_bar& operator=(const Progress_bar&) = delete;
  ~Progress_bar() { erase(); }

  /// `stage` is short and plain ASCII, and `done` is its share, in [0, 1]. Draws at most ten times a second.
  void show(const std::string& stage, double done);

  /// Makes room for other text. The next `show()` draws the bar again.
  void erase();

private:
  using Clock = std::chrono::steady_clock;

  void draw(const std::string& stage, double done);

  bool m_as_lines, m_is_shown;
  Clock::time_point m_next_drawing;
  std::size_t m_drawn_width = 0;
};

} // namespace sdp
