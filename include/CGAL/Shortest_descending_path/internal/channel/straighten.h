// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_STRAIGHTEN_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_STRAIGHTEN_H

#include <CGAL/Shortest_descending_path/internal/channel/bed_range.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Follows a straight line on the map from face to face.
class Straight_walk
{
public:
  Straight_walk(const Plan_view& map, const Surface_point& from, const Surface_point& to)
      : m_map(map), m_from(from), m_to(to), m_length(distance_between(from.position, to.position)),
        m_heading(m_length > 0 ? (1 / m_length) * (to.position - from.position) : Vector{1, 0, 0})
  {
  }

  /// The points after `from`, up to `to`, if the line stays on the terrain and `accepts(before, point)` holds for each.
  template <class Accepts>
  std::optional<Plan_line> points(const Accepts& accepts) const
  {
    Plan_line line;
    for(Surface_point at = m_from;; at = line.back()) {
      const bool is_last = m_length == 0 || m_map.terrain().common_face(at, m_to) != no_index;
      const std::optional<Surface_point> next = is_last ? m_to : point_after(at);
      if(!next || !accepts(at, *next))
        return std::nullopt;
      line.push_back(*next);
      if(is_last)
        return line;
    }
  }

private:
  double along(const Surface_point& point) const { return dot(point.position - m_from.position, m_heading); }

  /// The distance of a vertex to the left of the line. One that only rounding keeps off the line is on it.
  double aside(Index v) const
  {
    const double left = cross(m_heading, Position{m_map.position(v), {}} - m_from.position).z;
    return std::abs(left) <= 1e-12 * m_length ? 0 : left;
  }

  /// The furthest point of the line on the sides of the faces that hold `at`.
  std::optional<Surface_point> point_after(const Surface_point& at) const
  {
    std::optional<Surface_point> best;
    double furthest = along(at);
    const auto consider = [&](const Surface_point& point) {
      if(const double reach = along(point); reach > furthest && reach <= m_length) {
        furthest = reach;
        best = point;
      }
    };
    for(const Index f : m_map.terrain().faces_of(at)) {
      const Face face = m_map.terrain().face(f);
      for(int i = 0; i < 3; ++i) {
        if(aside(face.vertices[i]) == 0)
          consider(m_map.vertex_point(face.vertices[i]));
        const Edge edge = m_map.edge(face.edges[i]);
        if(const double low = aside(edge.low), high = aside(edge.high); low * high < 0)
          consider(m_map.edge_point(face.edges[i], {low / (low - high), 0}));
      }
    }
    return best;
  }

  const Plan_view& m_map;
  const Surface_point& m_from;
  const Surface_point& m_to;
  double m_length;
  Vector m_heading;
};

/// The straight line between two points, if it is a channel.
inline std::optional<Plan_line> straight_channel(const Plan_view& map, const Channel_limits& limits,
                                                 const Surface_point& from, const Surface_point& to)
{
  double bed = ground_of(from);
  std::optional<Plan_line> line =
      Straight_walk(map, from, to).points([&](const Surface_point& before, const Surface_point& point) {
        bed = highest_bed_after(bed, before, point, limits);
        return bed >= (std::max)(ground_of(point) - limits.cut, ground_of(to)) - search_allowance;
      });
  if(line)
    line->insert(line->begin(), from);
  return line;
}

/// Rewrites a line from its start to its end, with changes that miss the limits by no more than it did.
///
/// A part can be replaced if the highest bed, carried over the new part, keeps the cut and arrives no lower than the
/// lowest bed from which the rest of the line works.
class Line_rewriter
{
public:
  Line_rewriter(const Plan_view& map, const Channel_limits& limits, Plan_line line, double least_allowance)
      : m_map(map), m_limits(limits), m_old(std::move(line)), m_lowest(lowest_beds(m_old, limits)),
        m_allowance((std::max)(least_allowance, shortfall_of(m_old, limits))), m_new{m_old.front()},
        m_bed(ground_of(m_old.front()))
  {
  }

  /// Goes straight wherever it can, as far as it can.
  Plan_line straightened() &&
  {
    const std::size_t last = m_old.size() - 1;
    for(std::size_t at = 0; at < last;) {
      std::size_t reached = at + 1, blocked = last + 1;
      Plan_line way = {m_old[reached]};
      // Doubles the reach until the way is blocked, and then halves the doubt.
      while(reached + 1 < blocked) {
        const std::size_t next = blocked > last ? (std::min)(last, 2 * reached - at) : (reached + blocked) / 2;
        std::optional<Plan_line> shortcut = straight_to(next);
        (shortcut ? reached : blocked) = next;
        if(shortcut)
          way = std::move(*shortcut);
      }
      append(way);
      at = reached;
    }
    return std::move(m_new);
  }

  /// Replaces each cluster of points around a vertex by that vertex. `vertex_at(point)` gives a vertex or `no_index`.
  template <class VertexAt>
  Plan_line snapped(const VertexAt& vertex_at) &&
  {
    for(std::size_t first = 1, after = 2; first < m_old.size(); first = after++) {
      const Index v = after < m_old.size() ? vertex_at(m_old[first]) : no_index;
      while(v != no_index && after + 1 < m_old.size() && vertex_at(m_old[after]) == v)
        ++after;
      if(v != no_index && may_pass(m_map.vertex_point(v), after))
        append({m_map.vertex_point(v)});
      else
        append({m_old.begin() + first, m_old.begin() + after});
    }
    return std::move(m_new);
  }

private:
  bool steps_to(double& bed, const Surface_point& before, const Surface_point& point) const
  {
    bed = highest_bed_after(bed, before, point, m_limits);
    return bed >= ground_of(point) - m_limits.cut - m_allowance;
  }

  std::optional<Plan_line> straight_to(std::size_t i) const
  {
    double bed = m_bed;
    return Straight_walk(m_map, m_new.back(), m_old[i])
        .points([&](const Surface_point& before, const Surface_point& point) {
          return steps_to(bed, before, point) && bed >= m_lowest[i] - m_allowance;
        });
  }

  bool may_pass(const Surface_point& via, std::size_t next) const
  {
    double bed = m_bed;
    return steps_to(bed, m_new.back(), via) && steps_to(bed, via, m_old[next]) && bed >= m_lowest[next] - m_allowance;
  }

  void append(const Plan_line& points)
  {
    for(const Surface_point& point : points) {
      m_bed = highest_bed_after(m_bed, m_new.back(), point, m_limits);
      m_new.push_back(point);
    }
  }

  const Plan_view& m_map;
  const Channel_limits& m_limits;
  Plan_line m_old;
  std::vector<double> m_lowest;
  double m_allowance;
  Plan_line m_new;
  double m_bed; ///< The highest at the last new point.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
