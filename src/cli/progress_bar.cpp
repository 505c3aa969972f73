// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/progress_bar.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace sdp {
namespace {

std::size_t terminal_columns()
{
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

} // namespace

Progress_bar::Progress_bar()
    : m_on_terminal(isatty(STDERR_FILENO) != 0), m_next_drawing(Clock::now() + std::chrono::seconds(1))
{
}

void Progress_bar::start(std::string label)
{
  m_label = std::move(label);
  if(m_drawn_width > 0)
    draw(0);
  else
    advance(0);
}

void Progress_bar::advance(double done)
{
  if(m_on_terminal && Clock::now() >= m_next_drawing)
    draw(std::clamp(done, 0.0, 1.0));
}

void Progress_bar::erase()
{
  if(m_drawn_width > 0)
    std::cerr << '\r' << std::string(m_drawn_width, ' ') << '\r';
  m_drawn_width = 0;
}

void Progress_bar::draw(double done)
{
  constexpr std::size_t cells = 30;
  const auto filled = static_cast<std::size_t>(done * cells);
  std::string line = "[" + std::string(filled, '#') + std::string(cells - filled, '.') + "] " +
                     std::to_string(static_cast<int>(100 * done)) + "% " + m_label;
  // Blanks cover a longer line before it. A line that wrapped could not be drawn over.
  line.resize(std::min(std::max(line.size(), m_drawn_width), terminal_columns() - 1), ' ');
  std::cerr << '\r' + line;
  m_drawn_width = line.size();
  m_next_drawing = Clock::now() + std::chrono::milliseconds(100);
}

} // namespace sdp
