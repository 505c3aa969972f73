// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "plot/drawing.h"

#include <cstddef>
#include <vector>

namespace sdp::plot {

/// What is already drawn on a map, so that labels and the overview can keep out of its way.
class Free_space
{
public:
  explicit Free_space(const Box& frame);

  /// For what must not be covered.
  void take(const Box& box);

  /// For what had better not be.
  void take(const std::vector<Xy>& line);

  /// Zero if the box is free, more the more lines it covers, and infinite if it covers a box or leaves the frame.
  double crowding(const Box& box) const;

private:
  std::size_t cell_at(double x, double y) const;

  Box m_frame;
  int m_columns;
  std::vector<double> m_cells; ///< One for each square point.
};

} // namespace sdp::plot
