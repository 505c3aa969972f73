// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "plot/canvas.h"
#include "plot/free_space.h"
#include "plot/ground.h"

namespace sdp::plot {

/// The contour lines of some ground, at a round interval that suits its slopes. Every fifth is bold and labelled.
class Contours
{
public:
  /// `ground` must outlive this.
  explicit Contours(const Ground& ground);

  /// Zero on ground that is level, or too nearly so to have lines.
  double interval() const { return m_interval; }

  /// How much of a pixel the lines darken, from 0 to 1.
  double ink(int column, int row) const;

  /// Writes heights along bold lines, where they run straight and nothing else is.
  void label(Canvas& canvas, const Box& frame, Free_space& space) const;

private:
  bool runs_straight(int column, int row, double level, double pixels) const;

  const Ground& m_ground;
  double m_interval = 0;
};

} // namespace sdp::plot
