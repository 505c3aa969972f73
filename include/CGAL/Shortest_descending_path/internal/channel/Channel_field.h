// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_FIELD_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_FIELD_H

#include <CGAL/Shortest_descending_path/internal/channel/Bed_flood.h>
#include <CGAL/Shortest_descending_path/internal/channel/Channel_polisher.h>
#include <CGAL/Shortest_descending_path/internal/channel/Sweep.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// The length of a real channel from a task's starts to each vertex. The task has no ends.
///
/// One sweep with heads rounded down does nearly all. Rounding lowers a head by less than the spacing of the levels,
/// and a value's slack by at most g × slack × distance, so the sum of those is the step that the field states.
class Channel_field
{
public:
  struct Entry
  {
    double distance = unlimited;
    Index start = 0;
  };

  /// `may_end(start, vertex)` says exactly whether the vertex is no higher than the start.
  Channel_field(const Channel_task& task, double epsilon, std::function<bool(Index, Index)> may_end,
                const Progress& progress)
      : m_task(task), m_terrain(task.map.terrain()), m_may_end(std::move(may_end)), m_progress(progress),
        m_levels(affordable_levels()), m_eta(eta_for(epsilon)), m_entries(m_terrain.vertex_count())
  {
    for(const Surface_point& start : task.starts)
      m_lowest_start = (std::min)(m_lowest_start, ground_of(start));
    sweep();
    settle_doubts();
    run_down_edges();
  }

  const Entry& operator[](Index v) const { return m_entries[v]; }

  double step() const { return (m_task.limits.bank == unlimited ? 0 : spacing()) + m_greatest_loss; }

private:
  double spacing() const { return (m_levels.top() - m_levels.foot()) / static_cast<double>(m_levels.size() - 1); }

  /// No channel falls by more than from the top to the foot, so this share of its fall is about one spacing.
  double eta_for(double epsilon) const
  {
    const double even = m_task.limits.min_gradient == 0 ? 1 : 1 / static_cast<double>(m_levels.size());
    return (std::min)({epsilon / 2, 0.03, (std::max)(even, 0.002)});
  }

  /// The work is about one visit to a face for each level at which the band lies on it. The levels are as close as a
  /// fixed amount of work allows, between a 4th and a 16th of the band's depth.
  Head_levels affordable_levels() const
  {
    constexpr double visits = 2e6;
    const Bed_flood flood(m_task, -unlimited, m_progress);
    const double top = m_task.top();
    double foot = top, rises = 0, faces = 0;
    for(const Index f : m_terrain.faces())
      if(flood.level(f) != -unlimited) {
        const auto [a, b, c] = m_terrain.face(f).vertices;
        const auto [low, high] = std::minmax({m_task.map.ground(a), m_task.map.ground(b), m_task.map.ground(c)});
        foot = (std::min)(foot, low);
        rises += high - low;
        ++faces;
      }
    const double band = (std::max)((std::min)(m_task.limits.cut + m_task.limits.bank, top - foot), channel_tolerance);
    return {foot, top, std::clamp((rises + faces * band) / visits, band / 16, band / 4)};
  }

  void lower(Index v, double distance, Index start)
  {
    if(distance < m_entries[v].distance && m_may_end(start, v))
      m_entries[v] = {distance, start};
  }

  Sweep_settings settings() const
  {
    Sweep_settings made;
    made.rounding = Rounding::down;
    made.slack_share = 1;
    made.eta = m_eta;
    return made;
  }

  /// A value that still has its start's head has lost nothing by rounding. Yet it may be in *doubt*: it has the fall to
  /// reach the vertex, but would not if the channel were longer by all its slack.
  bool is_in_doubt(const Vertex_arrival& arrival) const
  {
    return !arrival.is_certain && arrival.head >= m_lowest_start &&
           arrival.value * (1 + 2 * m_eta) < m_entries[arrival.vertex].distance;
  }

  void sweep()
  {
    Sweep_settings all = settings();
    all.keeps_history = false;
    all.on_vertex = [&](const Vertex_arrival& arrival) {
      if(arrival.is_certain)
        lower(arrival.vertex, arrival.value * (1 + arrival.slack), arrival.origin);
      m_has_doubts |= is_in_doubt(arrival);
      m_greatest_loss = (std::max)(m_greatest_loss, m_task.limits.min_gradient * m_eta * arrival.value);
      return false;
    };
    Sweep(m_task, m_levels, all).run([&](double share) { m_progress.report(0.95 * share); });
  }

  /// Sweeps the starts' own heads again, this time with history, and measures the line of each value in doubt.
  void settle_doubts()
  {
    if(!m_has_doubts)
      return;
    std::map<Index, Vertex_arrival> doubts;
    Sweep_settings first_heads = settings();
    first_heads.least_head = m_lowest_start;
    first_heads.on_vertex = [&](const Vertex_arrival& arrival) {
      if(!is_in_doubt(arrival))
        return false;
      Vertex_arrival& held = doubts.emplace(arrival.vertex, arrival).first->second;
      held = arrival.value < held.value ? arrival : held;
      return true;
    };
    Sweep again(m_task, m_levels, first_heads);
    again.run([&](double) { m_progress.report(0.95); });
    const Channel_polisher polisher(m_task.map, m_task.limits, [] {});
    for(const auto& [v, arrival] : doubts) {
      m_progress.report(0.95);
      Course course = again.trace(m_task.map.vertex_point(v), arrival.origin);
      if(!is_channel(course.points, m_task.limits))
        course.points = polisher.polish(std::move(course.points), 0.5);
      if(is_channel(course.points, m_task.limits))
        lower(v, length_of(course.points), static_cast<Index>(course.start));
    }
  }

  /// A channel that ends on the ground at a vertex can go on down any edge that is steep enough. With no bank, this
  /// fills the specks that rounding leaves on gentle ground, where a rounded bed passes just under a vertex.
  void run_down_edges()
  {
    using Visit = std::pair<double, Index>;
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
    const auto leave = [&](Index v) {
      const Entry from = m_entries[v];
      for(const Index f : m_terrain.faces_around_vertex(v))
        for(const Index next : Face(m_terrain.face(f)).vertices) {
          const double step = norm(m_task.map.position(next) - m_task.map.position(v)),
                       before = m_entries[next].distance;
          if(m_task.map.ground(v) - m_task.map.ground(next) >= m_task.limits.min_gradient * step)
            lower(next, from.distance + step, from.start);
          if(m_entries[next].distance < before)
            queue.emplace(m_entries[next].distance, next);
        }
    };
    for(Index v = 0; v < m_entries.size(); ++v)
      if(m_entries[v].distance != unlimited)
        leave(v);
    while(!queue.empty()) {
      const auto [distance, v] = queue.top();
      queue.pop();
      if(distance == m_entries[v].distance)
        leave(v);
    }
  }

  const Channel_task& m_task;
  const Terrain& m_terrain;
  std::function<bool(Index, Index)> m_may_end;
  const Progress& m_progress;
  Head_levels m_levels;
  double m_eta;
  std::vector<Entry> m_entries;
  double m_lowest_start = unlimited, m_greatest_loss = 0;
  bool m_has_doubts = false;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
