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
  Progress_bar();
  Progress_bar(const Progress_bar&) = delete;
  Progress_bar& operator=(const Progress_bar&) = delete;
  ~Progress_bar() { erase(); }

  /// Starts a stage of the work. The label is short and plain ASCII.
  void start(std::string label);

  /// `done` is the stage's share, in [0, 1].
  void advance(double done);

  /// Makes room for other text. The next `advance()` draws the bar again.
  void erase();

private:
  using Clock = std::chrono::steady_clock;

  void draw(double done);

  bool m_on_terminal;
  Clock::time_point m_next_drawing;
  std::string m_label;
  std::size_t m_drawn_width = 0;
};

} // namespace sdp
