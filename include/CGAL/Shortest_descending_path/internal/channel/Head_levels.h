// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_HEAD_LEVELS_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_HEAD_LEVELS_H

#include <CGAL/Shortest_descending_path/internal/channel/Channel_task.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// The heads that a sweep can tell apart.
///
/// The *head* of a channel at a point is bed + g × distance from its start, where g is the least gradient. It stays the
/// same while the bed falls as little as it may, and it never rises. A sweep rounds each head to one of these levels.
class Head_levels
{
public:
  /// Evenly spaced from `foot` to `top`, at most `step` apart.
  Head_levels(double foot, double top, double step)
  {
    foot = (std::min)(foot, top) - 2 * search_allowance;
    const auto count = static_cast<std::size_t>(std::clamp(std::ceil((top - foot) / step), 1.0, most_at_first));
    for(std::size_t i = 0; i < count; ++i)
      m_levels.push_back(foot + (top - foot) * (static_cast<double>(i) / static_cast<double>(count)));
    m_levels.push_back(top);
  }

  std::size_t size() const { return m_levels.size(); }
  double foot() const { return m_levels.front(); }
  double top() const { return m_levels.back(); }

  /// The least level that is no lower, or the top. Minus infinity for a head that is too low to reach any end.
  double rounded_up(double head) const
  {
    return head < foot() ? -unlimited : *std::lower_bound(m_levels.begin(), m_levels.end() - 1, head);
  }

  /// The greatest level that is no higher. Minus infinity if there is none.
  double rounded_down(double head) const
  {
    return head < foot() ? -unlimited : std::upper_bound(m_levels.begin(), m_levels.end(), head)[-1];
  }

  /// The greatest level that is lower. Minus infinity if there is none.
  double below(double head) const { return rounded_down(std::nextafter(head, -unlimited)); }

  /// Halves each interval between levels for which `is_too_wide(low, high)`, and so on with its halves, at most `depth`
  /// times over.
  template <class IsTooWide>
  void refine(int depth, const IsTooWide& is_too_wide)
  {
    for(; depth > 0; --depth) {
      std::vector<double> finer = {foot()};
      for(std::size_t i = 1; i < m_levels.size(); ++i) {
        const double low = m_levels[i - 1], high = m_levels[i];
        if(high - low > search_allowance && is_too_wide(low, high))
          finer.push_back((low + high) / 2);
        finer.push_back(high);
      }
      m_levels = std::move(finer);
    }
  }

private:
  static constexpr double most_at_first = 16384;

  std::vector<double> m_levels; ///< Rising.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
