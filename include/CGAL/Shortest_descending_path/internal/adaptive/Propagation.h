// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_PROPAGATION_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_PROPAGATION_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Front.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Goal.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Labels.h>
#include <CGAL/Shortest_descending_path/internal/bounds/History.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Run.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Tangent_bound.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Tolerance.h>
#include <CGAL/Shortest_descending_path/internal/bounds/face_crossing.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// What a propagation leaves.
struct Bounds
{
  Bounds(const Terrain& terrain, const std::vector<Surface_point>& sources, bool keeps_history)
      : labels(terrain, sources), history(sources.size(), keeps_history)
  {
  }

  Labels labels;
  History history;
};

/// Spreads lower bounds from the sources until no step across a face can lower one.
///
/// With a goal, a value is dropped when it cannot lead to a target, or not at less than the targets' own values.
class Propagation
{
public:
  /// `goal` may be null. With neither a goal nor history, the bounds serve only the vertices.
  Propagation(const Terrain& terrain, const Goal* goal, double eta, Bounds& bounds)
      : m_terrain(terrain), m_goal(goal), m_tolerance(eta), m_labels(bounds.labels), m_history(bounds.history),
        m_front(terrain, bounds.labels, goal, goal != nullptr || !bounds.history.is_kept())
  {
  }

  /// `expected_vertices` scales the progress.
  void run(const std::vector<Surface_point>& sources, const Progress& progress, Index expected_vertices)
  {
    for(Index s = 0; s < sources.size(); ++s)
      leave_source({sources[s], 0, 0, s});
    for(std::size_t pops = 0; !m_front.empty(); ++pops) {
      if(pops % 1024 == 0)
        progress.report(static_cast<double>(m_front.vertices_reached()) / (expected_vertices + 1));
      if(m_goal != nullptr && pops % (32 * m_goal->targets().size()) == 0)
        update_cutoff();
      const Work_queue::Entry entry = m_front.pop();
      if(entry.is_edge)
        leave_edge(entry.element, entry.key);
      else
        leave_vertex(entry.element);
    }
  }

private:
  /// A vertex or a source, as the start of steps.
  struct Start
  {
    const Surface_point& point;
    double value, slack;
    Index origin;
  };

  /// What the steps of a crossing have in common.
  struct Steps
  {
    Index face;
    Height top;         ///< None starts higher.
    double least_value; ///< None starts from less.
    Index origin;
  };

  /// Another edge of one of an edge's faces.
  struct Exit
  {
    Exit(const Terrain& terrain, const Edge_line& from, Index f, Index e)
        : line(terrain, e), corner(from, line), face(f)
    {
    }

    Edge_line line;
    Corner corner;
    Index face;
  };
  using Exits = boost::container::static_vector<Exit, 4>;

  bool is_open(Index f, const Height& height) const
  {
    return f != no_index && (m_goal == nullptr || m_goal->is_open(f, height));
  }

  void update_cutoff()
  {
    m_cutoff = 0;
    for(auto target = m_goal->targets().begin(); target != m_goal->targets().end() && m_cutoff != unreached; ++target)
      m_cutoff = (std::max)(m_cutoff, m_labels.arrival_at(*target).value);
  }

  /// No greater value on the edge matters.
  double cutoff_on(const Edge_line& line) const
  {
    if(m_cutoff == unreached)
      return unreached;
    return m_cutoff -
           (m_front.remaining_from(line.vertex[0]) + m_front.remaining_from(line.vertex[1]) - line.length) / 2;
  }

  void leave_source(const Start& from)
  {
    const Surface_point& source = from.point;
    if(source.on == Surface_point::On::vertex) {
      m_front.lower_vertex(source.element, 0, 0, from.origin, 0);
      return;
    }
    for(const Index f : m_terrain.faces_of(source))
      for(int i = 0; i < 3; ++i) {
        const Face& face = m_terrain.face(f);
        const Surface_point corner = m_terrain.vertex_point(face.vertices[i]);
        if(may_step(source.height, corner.height))
          m_front.lower_vertex(corner.element, distance_between(source.position, corner.position), 0, from.origin, 0);
        if(source.on != Surface_point::On::edge || source.element != face.edges[i])
          fan_out(from, f, face.edges[i]);
      }
  }

  void leave_vertex(Index v)
  {
    Vertex_label& label = m_labels.vertices[v];
    if(!std::exchange(label.is_pending, false) || label.value() + m_front.remaining_from(v) > m_cutoff)
      return;
    const Surface_point point = m_terrain.vertex_point(v);
    const Start from = {point, label.value(), label.slack, m_history.record_vertex(v, label.origin)};
    for(const Index f : m_terrain.faces_around_vertex(v)) {
      if(!is_open(f, point.height))
        continue;
      const Face& face = m_terrain.face(f);
      const int corner = face.corner_of(v);
      for(const int side : {(corner + 1) % 3, (corner + 2) % 3}) {
        const Edge& edge = m_terrain.edge(face.edges[side]);
        const bool is_first_visit = edge.faces[0] == f || !is_open(edge.faces[0], point.height);
        if(is_first_visit && may_step(point.height, m_terrain.height(edge.other_end(v))))
          run_along(from, face.edges[side]);
      }
      fan_out(from, f, face.edges[corner]);
    }
  }

  /// The piece is never pending: the vertex's own fans are no worse than anything that starts from it.
  void run_along(const Start& from, Index e)
  {
    const Edge_line line(m_terrain, e);
    const bool goes_down = line.vertex[1] == from.point.element;
    const double far = from.value + line.length;
    m_front.lower_vertex(line.vertex[goes_down ? 0 : 1], far, slack_after(far, 0, line.length, from.slack), from.origin,
                         line.length);
    const Height start = m_front.held_by(line).start;
    if(m_terrain.edge(e).is_border() || start == line.end[1])
      return;
    Piece piece = {line.end[1],
                   goes_down ? far : from.value,
                   goes_down ? from.value : far,
                   stored_slack(from.slack),
                   from.origin,
                   0};
    piece.first = piece.value_at(line.end[0], start);
    m_offers.assign(1, {start, piece});
    m_front.lower_edge(line, m_offers);
  }

  void fan_out(const Start& from, Index f, Index e)
  {
    if(!may_step(from.point.height, m_terrain.low_height(e)))
      return;
    const Edge_line line(m_terrain, e);
    carry(Point_crossing(m_terrain, from.point, from.value, from.slack, line),
          {f, from.point.height, from.value, from.origin}, line);
  }

  void leave_edge(Index e, double key)
  {
    Edge_label& label = m_labels.edges[e];
    if(!label.is_queued || key != label.queued_key)
      return;
    label.is_queued = false;
    const Edge_line line(m_terrain, e);
    Exits exits;
    Hull_tolerance tolerance = {m_tolerance, line, {1, 1}};
    for(const Index f : m_terrain.faces_of_edge(e))
      for(const Index other : m_terrain.face(f).edges)
        if(other != e) {
          const Corner& corner = exits.emplace_back(m_terrain, line, f, other).corner;
          tolerance.clearance[corner.from_end] = (std::min)(tolerance.clearance[corner.from_end], corner.clearance());
        }
    const auto is_pending = [](const Piece& piece) { return piece.is_pending != 0; };
    Piece *const begin = label.function.begin(), *const end = label.function.end();
    for(Piece *first = begin, *last = begin; (first = std::find_if(last, end, is_pending)) != end;) {
      for(last = first; last != end && is_pending(*last) && m_history.may_share_run(*first, *last); ++last)
        last->is_pending = 0;
      m_splitter.split({first == begin ? label.start : first[-1].end, first, last}, tolerance,
                       [&](const Run& run, const Piece_range& pieces) { leave_run(line, run, pieces, exits); });
    }
  }

  /// A run crosses both its faces, also the one that it came from: what was given away on the way in may hide a path
  /// that arrives from the other side.
  void leave_run(const Edge_line& line, const Run& run, const Piece_range& pieces, const Exits& exits)
  {
    Steps steps = {no_index, line.height_at(run.back().at), least_value(run), m_history.origin_for(pieces)};
    if(steps.least_value > cutoff_on(line))
      return;
    bool is_used = false;
    for(const Exit& exit : exits) {
      steps.face = exit.face;
      if(!may_step(steps.top, exit.line.low_height) || !is_open(exit.face, steps.top))
        continue;
      const Run_crossing crossing(run, line, exit.line, exit.corner);
      if(exit.corner.from_end == 0) // Once for each face.
        is_used |= reach_far_vertex(crossing, steps, exit);
      is_used |= carry(crossing, steps, exit.line);
    }
    if(is_used)
      m_history.record_run(line.edge, run, pieces);
  }

  bool reach_far_vertex(const Run_crossing& crossing, const Steps& steps, const Exit& exit)
  {
    const int far_end = 1 - exit.corner.to_end;
    const Index v = exit.line.vertex[far_end];
    if(m_labels.vertices[v].value() <= steps.least_value || !may_step(steps.top, m_terrain.height(v)))
      return false;
    const Sample end = crossing.sample(exit.line.end[far_end]);
    return m_front.lower_vertex(v, end.value, slack_after(end.value, 0, end.step, end.from->slack), steps.origin,
                                exit.line.length);
  }

  /// Returns whether the crossing lowered the edge. A shortest path crosses only edges that have another face beyond.
  template <class Crossing>
  bool carry(const Crossing& crossing, const Steps& steps, const Edge_line& to)
  {
    const std::optional<Height> top = reach_on(to, steps.top);
    if(!top || !is_open(m_terrain.edge(to.edge).other_face(steps.face), to.height_at(*top)))
      return false;
    Piece_range held = m_front.held_by(to);
    while(!held.empty() && (std::max)(held.first->first, held.first->last) <= steps.least_value)
      held.drop_first();
    if(*top <= held.start)
      return false;
    m_offers.clear();
    Tangent_bound<Crossing>(crossing, m_tolerance, to.length, held, steps.origin, m_offers)
        .cover(crossing.sample(held.start), crossing.sample(*top));
    return !m_offers.empty() && m_front.lower_edge(to, m_offers);
  }

  const Terrain& m_terrain;
  const Goal* m_goal;
  Tolerance m_tolerance;
  Labels& m_labels;
  History& m_history;
  Front m_front;
  double m_cutoff = unreached; ///< The greatest value of a target.
  Run_splitter m_splitter;
  std::vector<Offer> m_offers;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
