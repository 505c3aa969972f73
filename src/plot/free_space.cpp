// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/free_space.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sdp::plot {

Free_space::Free_space(const Box& frame)
    : m_frame(frame), m_columns(static_cast<int>(frame.width) + 1),
      m_cells(m_columns * (static_cast<std::size_t>(frame.height) + 1))
{
}

std::size_t Free_space::cell_at(double x, double y) const
{
  return static_cast<std::size_t>(std::clamp(y - m_frame.top, 0.0, m_frame.height)) * m_columns +
         static_cast<std::size_t>(std::clamp(x - m_frame.left, 0.0, m_frame.width));
}

void Free_space::take(const Box& box)
{
  for(int down = 0; down <= box.height; ++down)
    for(int right = 0; right <= box.width; ++right)
      m_cells[cell_at(box.left + right, box.top + down)] = std::numeric_limits<double>::infinity();
}

void Free_space::take(const std::vector<Xy>& line)
{
  for(std::size_t i = 1; i < line.size(); ++i) {
    const double dx = line[i][0] - line[i - 1][0], dy = line[i][1] - line[i - 1][1];
    const int steps = 1 + static_cast<int>(std::hypot(dx, dy));
    for(int step = 0; step <= steps; ++step) {
      double& cell = m_cells[cell_at(line[i][0] - dx * step / steps, line[i][1] - dy * step / steps)];
      cell = std::max(cell, 1.0);
    }
  }
}

double Free_space::crowding(const Box& box) const
{
  if(!m_frame.contains({box.left, box.top}) || !m_frame.contains({box.right(), box.bottom()}))
    return std::numeric_limits<double>::infinity();
  double sum = 0;
  for(int down = 0; down <= box.height; ++down)
    for(int right = 0; right <= box.width; ++right)
      sum += m_cells[cell_at(box.left + right, box.top + down)];
  return sum;
}

} // namespace sdp::plot
