// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_TOLERANCE_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_TOLERANCE_H

#include <algorithm>

namespace CGAL::Shortest_descending_paths::internal {

/// Differences between distances that are no greater than this are rounding. Acting on them would never end.
inline double rounding_noise(double distance, double edge_length) { return 0x1p-48 * (distance + edge_length); }

/// The slack of a bound that is `gap` below the cost of a step. That of the step's start thins out over the step.
inline double slack_after(double bound, double gap, double step, double start_slack)
{
  return (gap + start_slack * (bound + gap - step)) / (std::max)(bound, 1e-200);
}

/// How much a bound may give away.
///
/// Each value has a *slack*: a real path to its point is at most 1 + slack times as long as the value. The slack stays
/// below η, because no step spends more than a share of the room that is left. A step that is exact leaves more room
/// for the next. The shares are the fastest that were measured; any below 1 would be right.
class Tolerance
{
public:
  explicit Tolerance(double eta) : m_eta(eta), m_per_step((std::min)(30 * eta, 0.25)) {}

  /// For the tangents under a step of this length, from a value with this slack. It is less than the step, so values
  /// grow along every chain of steps.
  double for_step(double step, double start_value, double start_slack) const
  {
    const double room = m_eta * step + (std::max)(0.0, m_eta - start_slack) * start_value;
    return (std::min)(m_per_step * step, 0.08 * room);
  }

  /// For the convex hull under a value, whose next step is at least `clearance` long. It vanishes at the ends of an
  /// edge, or values would spiral down around a vertex for ever.
  double for_hull(double clearance, double value, double slack) const
  {
    return (std::min)(2 * m_per_step * clearance, 0.8 * (std::max)(0.0, m_eta - slack) * value);
  }

private:
  double m_eta;
  double m_per_step;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
