// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_FRONT_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_FRONT_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Goal.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Labels.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Work_queue.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Function_merger.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Lowers labels, and queues what changed. The order of the queue affects only the amount of work.
class Front
{
public:
  /// `goal` may be null. With `drops_final_functions`, the labels serve only vertices and the goal's targets.
  Front(const Terrain& terrain, Labels& labels, const Goal* goal, bool drops_final_functions)
      : m_terrain(terrain), m_labels(labels), m_goal(goal), m_drops_final_functions(drops_final_functions),
        m_queue(terrain, goal == nullptr), m_merger(labels.pool)
  {
  }

  bool empty() const { return m_queue.empty(); }
  Index vertices_reached() const { return m_vertices_reached; }

  /// The entry may be out of date.
  Work_queue::Entry pop()
  {
    if(m_drops_final_functions && m_pops_until_drop-- == 0)
      drop_final_functions();
    return m_queue.pop();
  }

  /// Returns whether the value is an improvement. `step` is the scale of its rounding.
  bool lower_vertex(Index v, double value, double slack, Index origin, double step)
  {
    Vertex_label& label = m_labels.vertices[v];
    if(value + rounding_noise(value, step) >= label.value())
      return false;
    m_vertices_reached += label.is_reached ? 0 : 1;
    label = {value, stored_slack(slack), origin, true, true};
    m_queue.push(value + remaining_from(v), m_terrain.position(v), v, false);
    return true;
  }

  /// The part of an edge's function that an offer may have to beat. It starts at the least coordinate of interest.
  Piece_range held_by(const Edge_line& line)
  {
    Edge_label& label = m_labels.edges[line.edge];
    if(!std::exchange(label.is_reached, true))
      label.start = m_goal == nullptr ? line.end[0] : m_goal->floor_of(line, m_terrain.edge(line.edge));
    return {label.start, label.function.begin(), label.function.end()};
  }

  /// Returns whether the offers lowered the function. \pre They are within `held_by()`, or go on from its end.
  bool lower_edge(const Edge_line& line, const std::vector<Offer>& offers)
  {
    Edge_label& label = m_labels.edges[line.edge];
    if(m_drops_final_functions && label.function.size == 0 && (m_goal == nullptr || !m_goal->is_last_edge(line.edge)))
      m_edges_with_function.push_back(line.edge);
    if(!m_merger.merge(label.function, label.start, offers, line.length))
      return false;
    const double key = survey(line, label);
    if(key < (label.is_queued ? label.queued_key : unreached)) {
      label.is_queued = true;
      label.queued_key = key;
      m_key_error = m_goal == nullptr ? 0 : (std::max)(m_key_error, line.length);
      m_queue.push(key, m_terrain.position(line.vertex[0]), line.edge, true);
    }
    return true;
  }

  /// No target is nearer to the vertex.
  double remaining_from(Index v) const { return m_goal == nullptr ? 0 : m_goal->distance_from(m_terrain.position(v)); }

private:
  /// Returns the key, which is the least pending value plus about what remains from there, and notes the greatest such
  /// sum. One remainder for the whole edge would shuffle the order, and cost three times the work on smooth ground.
  double survey(const Edge_line& line, Edge_label& label) const
  {
    const double at_low = remaining_from(line.vertex[0]);
    const double slope = (remaining_from(line.vertex[1]) - at_low) / (line.end[1] - line.end[0]);
    double key = unreached, greatest = 0, at_start = at_low + slope * (label.start - line.end[0]);
    for(const Piece& piece : label.function) {
      const double at_end = at_low + slope * (piece.end - line.end[0]);
      const double least = (std::min)(piece.first + at_start, piece.last + at_end);
      key = (std::min)(key, piece.is_pending != 0 ? least : unreached);
      greatest = (std::max)({greatest, piece.first + at_start, piece.last + at_end});
      at_start = at_end;
    }
    label.greatest = greatest;
    return key;
  }

  /// A function that is below all keys cannot be lowered any more. Dropping it keeps memory in proportion to the front.
  void drop_final_functions()
  {
    const auto drops = [&](Index e) {
      Edge_label& label = m_labels.edges[e];
      if(label.is_queued || !m_queue.is_past(label.greatest + m_key_error))
        return false;
      label.start = label.function.end()[-1].end;
      m_labels.pool.release(label.function);
      return true;
    };
    std::vector<Index>& edges = m_edges_with_function;
    edges.erase(std::remove_if(edges.begin(), edges.end(), drops), edges.end());
    m_pops_until_drop = 16 + edges.size() / 2;
  }

  const Terrain& m_terrain;
  Labels& m_labels;
  const Goal* m_goal;
  bool m_drops_final_functions;
  Work_queue m_queue;
  Function_merger m_merger;
  double m_key_error = 0; ///< Remainders are interpolated along an edge, which may add up to its length.
  Index m_vertices_reached = 0;
  std::vector<Index> m_edges_with_function;
  std::size_t m_pops_until_drop = 0;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
