// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_QUERIES_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_QUERIES_H

#include <CGAL/Shortest_descending_path/Options.h>
#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/channel/Adviser.h>
#include <CGAL/Shortest_descending_path/internal/channel/Channel_field.h>
#include <CGAL/Shortest_descending_path/internal/channel/Channel_solver.h>
#include <CGAL/Shortest_descending_path/internal/parallel.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Bottlenecks.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Below this, little of ε would be left beside the rounding of lengths and the tolerance of the limits.
inline constexpr double least_channel_epsilon = 1e-7;

/// A channel in the terrain's terms.
struct Channel_route
{
  std::size_t source = 0, target = 0;
  Plan_line line; ///< The way that the water runs: from the target with `Direction::uphill`.
  double lower_bound = 0;
  bool is_proven = true;
};

/// Turns questions about sources and targets into tasks, whose starts are where the water comes from.
class Channel_queries
{
public:
  using Points = std::vector<Surface_point>;

  /// Throws for limits or an ε that no search can use.
  Channel_queries(const Terrain& terrain, const Points& sources, const Options& options, const Progress& progress,
                  const Channel_limits& limits, double epsilon)
      : m_map(terrain, 1), m_sources(sources), m_is_uphill(options.direction == Direction::uphill),
        m_threads(options.threads), m_progress(progress), m_limits(limits), m_epsilon(epsilon)
  {
    check_channel_settings(limits, epsilon);
    if(epsilon < least_channel_epsilon)
      throw Limit_exceeded("a channel cannot be proven to an epsilon below 1e-7 in double precision");
  }

  /// For each of some sets of targets, the shortest channel to any target of the set.
  std::vector<std::variant<Channel_route, Channel_reason>> routes_to(const std::vector<Points>& sets) const
  {
    std::vector<std::variant<Channel_route, Channel_reason>> answers(sets.size());
    in_parallel(sets.size(),
                [&](std::size_t i, const Progress& progress) { answers[i] = route_to(sets[i], progress); });
    return answers;
  }

  Channel_advice advice_for(const Points& targets) const
  {
    const Channel_task task = pair_up(targets).task;
    if(task.starts.empty() || task.ends.empty())
      return {};
    const std::array limits = {&Channel_limits::cut, &Channel_limits::bank, &Channel_limits::min_gradient};
    std::array<std::optional<double>, 3> values;
    in_parallel(3,
                [&](std::size_t i, const Progress& progress) { values[i] = Adviser(task, limits[i], progress).run(); });
    return {values[0], values[1], values[2]};
  }

  /// Calls `use(field)`. \pre There is a source.
  template <class Use>
  void with_field(const Use& use) const
  {
    const auto may_end = [&](Index source, Index v) { return m_map.terrain().height(v) <= m_sources[source].height; };
    const Channel_task task = from_sources(task_for(m_sources, {}));
    use(Channel_field(task, m_epsilon, may_end, m_progress));
  }

  /// Whether a channel might go from the sources to a face with a vertex on the rim, and from such a face to the
  /// target.
  bool could_pass_through(const std::vector<Index>& rim, const Surface_point& target) const
  {
    const Channel_task task = from_sources(task_for(m_sources, {target})), back = task.reversed();
    return meets_rim(task, task.foot(), rim) && meets_rim(back, back.foot(), rim);
  }

  bool could_enter(const std::vector<Index>& rim, const Surface_point& target) const
  {
    return meets_rim(from_sources(task_for({}, {target})).reversed(), -unlimited, rim);
  }

private:
  /// A task, and which source or target each of its points is.
  struct Pairing
  {
    Channel_task task;
    std::vector<std::size_t> sources, targets;
  };

  Channel_task task_for(Points sources, Points targets) const
  {
    for(Points* points : {&sources, &targets})
      for(Surface_point& point : *points)
        point = m_map.flattened(point);
    return m_is_uphill ? Channel_task{m_map, m_limits, std::move(targets), std::move(sources)}
                       : Channel_task{m_map, m_limits, std::move(sources), std::move(targets)};
  }

  Channel_task from_sources(const Channel_task& task) const { return m_is_uphill ? task.reversed() : task; }

  /// Leaves out sources that are below all targets, and targets that are above all sources. That is decided exactly.
  Pairing pair_up(const Points& targets) const
  {
    const auto is_lower = [](const Surface_point& a, const Surface_point& b) { return a.height < b.height; };
    const auto top = std::max_element(m_sources.begin(), m_sources.end(), is_lower);
    const auto foot = std::min_element(targets.begin(), targets.end(), is_lower);
    std::array<Points, 2> points;
    std::array<std::vector<std::size_t>, 2> numbers;
    for(const std::size_t side : {0, 1}) {
      const Points& all = side == 0 ? m_sources : targets;
      for(std::size_t i = 0; i < all.size() && !m_sources.empty() && !targets.empty(); ++i)
        if(side == 0 ? !is_lower(all[i], *foot) : !is_lower(*top, all[i])) {
          points[side].push_back(all[i]);
          numbers[side].push_back(i);
        }
    }
    return {task_for(points[0], points[1]), numbers[0], numbers[1]};
  }

  std::variant<Channel_route, Channel_reason> route_to(const Points& targets, const Progress& progress) const
  {
    if(m_sources.empty() || targets.empty())
      return Channel_reason::disconnected;
    const Pairing pairing = pair_up(targets);
    if(pairing.sources.empty())
      return Channel_reason::target_above_source;
    Channel_findings found = Channel_solver(pairing.task, m_epsilon, progress).run();
    if(found.proves_none())
      return is_connected(targets) ? Channel_reason::limits : Channel_reason::disconnected;
    if(!found.course)
      return Channel_reason::marginal;
    Course& course = *found.course;
    const std::size_t source = pairing.sources[m_is_uphill ? course.end : course.start];
    const std::size_t target = pairing.targets[m_is_uphill ? course.start : course.end];
    if(m_sources[source].height < targets[target].height) // By less than the tolerance, but a bed never rises.
      return Channel_reason::marginal;
    return Channel_route{source, target, std::move(course.points), found.lower_bound,
                         found.length <= found.lower_bound * (1 + m_epsilon)};
  }

  bool is_connected(const Points& targets) const
  {
    const Bottlenecks routes(m_map.terrain(), m_sources, Flood_way::falling);
    return std::any_of(targets.begin(), targets.end(),
                       [&](const Surface_point& target) { return routes.on_way_to(target) != no_index; });
  }

  bool meets_rim(const Channel_task& task, double floor, const std::vector<Index>& rim) const
  {
    const Bed_flood flood(task, floor, m_progress);
    return std::any_of(rim.begin(), rim.end(), [&](Index v) {
      const Index_range faces = m_map.terrain().faces_around_vertex(v);
      return std::any_of(faces.begin(), faces.end(), [&](Index f) { return flood.level(f) != -unlimited; });
    });
  }

  /// Calls `job(i, progress)` for each i below `count`. The user hears of the mean of the jobs' progress.
  template <class Job>
  void in_parallel(std::size_t count, const Job& job) const
  {
    std::atomic<std::size_t> thousandths = 0;
    for_each_index(count, m_threads, [&](std::size_t i) {
      std::size_t own = 0;
      const auto advance = [&](double share) {
        const std::size_t now = (std::max)(own, static_cast<std::size_t>(1000 * share));
        const std::size_t all = thousandths += now - std::exchange(own, now);
        m_progress.report(static_cast<double>(all) / (1000.0 * static_cast<double>(count)));
        return true;
      };
      job(i, Progress(advance));
      advance(1);
    });
  }

  Plan_view m_map;
  const Points& m_sources;
  bool m_is_uphill;
  std::size_t m_threads;
  const Progress& m_progress;
  Channel_limits m_limits;
  double m_epsilon;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
