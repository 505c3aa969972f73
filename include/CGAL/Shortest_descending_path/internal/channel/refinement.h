// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_REFINEMENT_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_REFINEMENT_H

#include <CGAL/Shortest_descending_path/internal/channel/Head_levels.h>
#include <CGAL/Shortest_descending_path/internal/channel/bed_range.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Adds levels where a line gained by the rounding of heads, so that it cannot gain as much there again.
///
/// Where a line misses the limits, its true head h is short of the head that it needs, by some amount v. Intervals at
/// a distance x from h are halved until they are no wider than max(v, x) / 4. Most of a line's heads lie on steep
/// ground and need no more levels, so this costs far less than halving every interval.
inline void refine_along(const Plan_line& line, const Channel_limits& limits, int depth, Head_levels& levels)
{
  const std::vector<double> lowest = lowest_beds(line, limits);
  std::map<double, double> shortfalls; // By head.
  double distance = 0, head = ground_of(line.front());
  for(std::size_t i = 0; i < line.size(); ++i) {
    distance += i == 0 ? 0 : step_before(line, i);
    const double lost = limits.min_gradient * distance;
    head = (std::min)(head, ground_of(line[i]) + limits.bank + lost);
    if(const double shortfall = lowest[i] + lost - head; shortfall > search_allowance)
      shortfalls[head] = (std::max)(shortfalls[head], shortfall);
  }
  levels.refine(depth, [&](double low, double high) {
    const double reach = 4 * (high - low);
    return std::any_of(shortfalls.lower_bound(low - reach), shortfalls.upper_bound(high + reach),
                       [&](const auto& entry) { return entry.second < reach; });
  });
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
