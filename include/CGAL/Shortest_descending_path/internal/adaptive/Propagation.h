// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_PROPAGATION_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_PROPAGATION_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Edge_function.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Goal.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/History.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Labels.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Run.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Tangent_bound.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/face_crossing.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <queue>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Spreads lower bounds from the sources until no step across a face can lower one.
///
/// The order of the work affects only its amount. With a goal, a value is dropped when it cannot lead to a target, or
/// not at less than that target's own value.
class Propagation
{
public:
  /// Each step gives away about `eta` times its length at most. `goal` may be null, and is used only by `run()`.
  Propagation(const Terrain& terrain, const std::vector<Surface_point>& sources, const Goal* goal, double eta,
              bool keeps_history)
      : m_terrain(terrain), m_sources(sources), m_goal(goal), m_eta(eta), m_labels(terrain, sources),
        m_history(terrain, sources, keeps_history)
  {
  }

  /// `expected_vertices` scales the progress.
  void run(const Progress& progress, Index expected_vertices)
  {
    for(Index s = 0; s < m_sources.size(); ++s)
      start_from(s);
    for(std::size_t pops = 0; !m_queue.empty(); ++pops) {
      if(pops % 1024 == 0)
        progress.report(static_cast<double>(m_labels.vertices.touched()) / (expected_vertices + 1));
      if(m_goal != nullptr && pops % (32 * m_goal->targets().size()) == 0)
        update_cutoff();
      const Entry entry = m_queue.top();
      m_queue.pop();
      if(entry.is_edge)
        leave_edge(entry.element, entry.key);
      else
        leave_vertex(entry.element);
    }
  }

  const Labels& labels() const { return m_labels; }
  const History& history() const { return m_history; }

private:
  struct Entry
  {
    double key;
    Index element;
    bool is_edge;
    bool operator<(const Entry& other) const { return key > other.key; }
  };

  /// Another edge of one of an edge's faces.
  struct Exit
  {
    Edge_line line;
    Corner corner;
    Index face;
  };
  using Exits = boost::container::static_vector<Exit, 4>;

  bool is_open(Index f, const Height& height) const
  {
    return f != no_index && (m_goal == nullptr || m_goal->is_open(f, height));
  }

  double remaining_from_vertex(Index v) const
  {
    return m_goal == nullptr ? 0 : m_goal->distance_from(m_terrain.position(v));
  }

  double remaining_from_edge(const Edge_line& line) const
  {
    if(m_goal == nullptr)
      return 0;
    return m_goal->distance_from(m_terrain.position(line.vertex[0]) + (line.length / 2) * line.direction) -
           line.length / 2;
  }

  void update_cutoff()
  {
    m_cutoff = 0;
    for(const Surface_point& target : m_goal->targets())
      if((m_cutoff = (std::max)(m_cutoff, m_labels.arrival_at(target).value)) == unreached)
        return;
  }

  void start_from(Index s)
  {
    const Surface_point& source = m_sources[s];
    if(source.on == Surface_point::On::vertex)
      lower_vertex(source.element, 0, 0, s, 0);
    else
      for(const Index f : m_terrain.faces_of(source))
        for(int i = 0; i < 3; ++i) {
          const Face& face = m_terrain.face(f);
          step_to_vertex(source, {0, 0, s}, face.vertices[i]);
          if(source.on != Surface_point::On::edge || source.element != face.edges[i])
            fan_out(source, {0, 0, s}, f, face.edges[i]);
        }
  }

  void leave_vertex(Index v)
  {
    Vertex_label& label = m_labels.vertices.touch(v);
    if(!std::exchange(label.is_pending, false) || label.value + remaining_from_vertex(v) > m_cutoff)
      return;
    const Surface_point point = m_terrain.vertex_point(v);
    const Vertex_label from = {label.value, label.slack, m_history.record_vertex(v, label.origin)};
    for(const Index f : m_terrain.faces_around_vertex(v)) {
      if(!is_open(f, point.height))
        continue;
      const Face& face = m_terrain.face(f);
      const int corner = face.corner_of(v);
      for(const int side : {(corner + 1) % 3, (corner + 2) % 3}) {
        const Edge& edge = m_terrain.edge(face.edges[side]);
        if(may_step(point.height, m_terrain.height(edge.other_end(v))) &&
           (edge.faces[0] == f || !is_open(edge.faces[0], point.height)))
          run_along(point, from, face.edges[side]);
      }
      fan_out(point, from, f, face.edges[corner]);
    }
  }

  void step_to_vertex(const Surface_point& point, const Vertex_label& from, Index v)
  {
    const double step = distance_between(point.position, {m_terrain.position(v), {}});
    if(may_step(point.height, m_terrain.height(v)))
      lower_vertex(v, from.value + step, from.slack, from.origin, step);
  }

  /// The piece is never pending: the vertex's own fans are no worse than anything that starts from it.
  void run_along(const Surface_point& point, const Vertex_label& from, Index e)
  {
    const Edge_line line(m_terrain, e);
    const bool goes_down = line.vertex[1] == point.element;
    const double far = from.value + line.length;
    lower_vertex(line.vertex[goes_down ? 0 : 1], far, from.slack, from.origin, line.length);
    if(m_terrain.edge(e).is_border())
      return;
    m_offers.assign(
        1, {line.end[0],
            {line.end[1], goes_down ? far : from.value, goes_down ? from.value : far, from.slack, from.origin, false}});
    m_merger.merge(m_labels.edges.touch(e).function, line.end[0], m_offers, line.length);
  }

  void fan_out(const Surface_point& point, const Vertex_label& from, Index f, Index e)
  {
    if(!may_step(point.height, m_terrain.low_height(e)))
      return;
    const Edge_line line(m_terrain, e);
    carry(Point_crossing(m_terrain, point, from.value, from.slack, line), point.height, f, line, from.origin);
  }

  void leave_edge(Index e, double key)
  {
    Edge_label& label = m_labels.edges.touch(e);
    if(key != label.queued_key)
      return;
    label.queued_key = unreached;
    const Edge_line line(m_terrain, e);
    Exits exits;
    Hull_tolerance tolerance = {{2 * m_eta, 2 * m_eta}};
    for(const Index f : m_terrain.faces_of_edge(e))
      for(const Index other : m_terrain.face(f).edges)
        if(other != e) {
          const Edge_line to(m_terrain, other);
          const Corner& corner = exits.emplace_back(Exit{to, Corner(line, to), f}).corner;
          double& limit = tolerance.per_length[corner.from_end];
          limit = (std::min)(limit, 2 * m_eta * corner.clearance());
        }
    Piece* const begin = label.function.data();
    Piece* const end = begin + label.function.size();
    const double remaining = remaining_from_edge(line);
    const double limit = key - remaining + 1e9 * line.length;
    bool has_more = false;
    for(Piece *first = begin, *last = begin; first != end; first = last) {
      if(!first->is_pending || (std::min)(first->first, first->last) > limit) {
        has_more |= first->is_pending;
        ++last;
        continue;
      }
      for(; last != end && last->is_pending && (m_history.is_kept() || last->origin == first->origin) &&
            (std::min)(last->first, last->last) <= limit;
          ++last)
        last->is_pending = false;
      m_splitter.split(line, tolerance, first == begin ? line.end[0] : first[-1].end, first, last,
                       [&](const Run& run, const Piece* from, const Piece* to) {
                         if(least_value(run) + remaining <= m_cutoff)
                           leave_run(line, run, m_history.record_run(e, run, from, to), exits);
                       });
    }
    if(has_more)
      enqueue(line, label);
  }

  static double least_value(const Run& run)
  {
    return std::min_element(run.begin(), run.end(), [](const Knot& a, const Knot& b) { return a.value < b.value; })
        ->value;
  }

  void leave_run(const Edge_line& line, const Run& run, Index origin, const Exits& exits)
  {
    const Height top = line.height_at(run.back().at);
    bool is_used = false;
    for(const Exit& exit : exits) {
      if(!is_open(exit.face, top) || !may_step(top, exit.line.low_height))
        continue;
      const Run_crossing crossing(run, line, exit.line, exit.corner);
      const int far_end = 1 - exit.corner.to_end;
      if(exit.corner.from_end == 0 && may_step(top, exit.line.height_at(exit.line.end[far_end]))) {
        const Sample at_vertex = crossing.sample(exit.line.end[far_end]);
        is_used |= lower_vertex(exit.line.vertex[far_end], at_vertex.value, at_vertex.from->slack, origin, line.length);
      }
      is_used |= carry(crossing, top, exit.face, exit.line, origin);
    }
    if(!is_used)
      m_history.forget_run();
  }

  /// Takes a crossing of the face `f` from this height to one of its edges. Returns whether that lowered anything.
  template <class Crossing>
  bool carry(const Crossing& crossing, const Height& height, Index f, const Edge_line& to, Index origin)
  {
    const std::optional<Height> top = reach_on(to, height);
    if(!top || !is_open(m_terrain.edge(to.edge).other_face(f), to.height_at(*top)))
      return false;
    Edge_label& label = m_labels.edges.touch(to.edge);
    Tangent_bound<Crossing>(crossing, to, label.function, m_eta, origin, m_offers).offer_up_to(*top);
    if(m_offers.empty() || !m_merger.merge(label.function, to.end[0], m_offers, to.length))
      return false;
    enqueue(to, label);
    return true;
  }

  void enqueue(const Edge_line& line, Edge_label& label)
  {
    double least = unreached;
    for(const Piece& piece : label.function)
      if(piece.is_pending)
        least = (std::min)({least, piece.first, piece.last});
    double greatest = least;
    for(const Piece& piece : label.function)
      if(piece.is_pending)
        greatest = (std::max)({greatest, piece.first, piece.last});
    const double key = least + 0.5 * (std::min)(greatest - least, line.length) + remaining_from_edge(line);
    if(key < label.queued_key) {
      label.queued_key = key;
      m_queue.push({key, line.edge, true});
    }
  }

  bool lower_vertex(Index v, double value, double slack, Index origin, double step)
  {
    Vertex_label& label = m_labels.vertices.touch(v);
    if(value + rounding_noise(value, step) >= label.value)
      return false;
    label = {value, slack, origin, true};
    m_queue.push({value + remaining_from_vertex(v), v, false});
    return true;
  }

  const Terrain& m_terrain;
  const std::vector<Surface_point>& m_sources;
  const Goal* m_goal;
  double m_eta;
  double m_cutoff = unreached; ///< The greatest value of a target.
  Labels m_labels;
  History m_history;
  std::priority_queue<Entry> m_queue;

  Run_splitter m_splitter;
  Function_merger m_merger;
  std::vector<Offer> m_offers;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
