// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_PROPAGATION_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_PROPAGATION_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Goal.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Schedule.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Stepper.h>
#include <CGAL/Shortest_descending_path/internal/parallel.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Spreads lower bounds from the sources until no step across a face can lower one.
///
/// The threads work in the rounds of a `Schedule`. All that concerns the whole search is done between rounds. Whatever
/// can change a value is timed by counts of work, so that the result does not depend on the threads.
class Propagation
{
public:
  /// `goal` may be null. With neither a goal nor history, the bounds serve only the vertices.
  Propagation(const Terrain& terrain, const std::vector<Surface_point>& sources, const Goal* goal, double eta,
              Workers& workers, Bounds& bounds)
      : m_sources(sources), m_goal(goal), m_workers(workers), m_bounds(bounds),
        m_schedule(sources.front().position.anchor, typical_edge_length(terrain, sources.front()))
  {
    m_steppers.reserve(workers.count());
    for(std::size_t thread = 0; thread < workers.count(); ++thread)
      m_steppers.emplace_back(terrain, goal, eta, bounds, thread);
  }

  /// Returns how much work was taken from the queues. `expected_vertices` scales the progress. With a goal, the history
  /// is thinned each time that it has grown by `history_step` records, which by default take some 50 MB.
  std::size_t run(const Progress& progress, Index expected_vertices, std::size_t history_step = 500'000)
  {
    leave_sources(progress);
    std::size_t done = 0, next_report = 0, next_cutoff = 0, next_drop = 0, history_limit = history_step;
    while(!m_schedule.empty()) {
      if(done >= next_report) {
        progress.report(vertices_reached() / (expected_vertices + 1.0));
        next_report = done + work_per_report;
      }
      if(m_goal != nullptr && done >= next_cutoff) {
        update_cutoff();
        next_cutoff = done + 8 * m_goal->targets().size();
      }
      if(done >= next_drop)
        next_drop = done + drop_final_functions();
      if(m_goal != nullptr && m_bounds.history.size() >= history_limit) {
        forget_dead_ends();
        history_limit = history_step + 3 * m_bounds.history.size(); // Keeps the thinning linear in all.
      }
      done += m_schedule.run_round(
          m_workers, [&](const Work& work, Tile& tile, std::size_t thread) { m_steppers[thread].perform(work, tile); });
    }
    return done;
  }

private:
  static constexpr Index work_per_report = 1024;

  void leave_sources(const Progress& progress)
  {
    m_schedule.start([&](Tile& tile) {
      for(Index s = 0; s < m_sources.size(); ++s) {
        if((s + 1) % work_per_report == 0)
          progress.report(0);
        m_steppers.front().start(m_sources[s], s, tile);
      }
    });
  }

  Index vertices_reached()
  {
    Index count = 0;
    for(Stepper& stepper : m_steppers)
      count += stepper.front().vertices_reached();
    return count;
  }

  /// The cutoff is the value of the furthest target, or of the nearest if one is enough.
  void update_cutoff()
  {
    double least = unreached, greatest = 0;
    for(const Surface_point& target : m_goal->targets()) {
      const double value = m_bounds.labels.arrival_at(target).value;
      least = (std::min)(least, value);
      greatest = (std::max)(greatest, value);
    }
    for(Stepper& stepper : m_steppers)
      stepper.set_cutoff(m_goal->wanted() == Goal::Wanted::nearest ? least : greatest);
  }

  /// Returns the number of functions that it could not drop yet.
  std::size_t drop_final_functions()
  {
    double least_key = unreached, key_error = 0;
    for(Stepper& stepper : m_steppers) {
      least_key = (std::min)(least_key, stepper.front().least_key(m_schedule.least_key()));
      key_error = (std::max)(key_error, stepper.front().key_error());
    }
    const double final_key = least_key - key_error;
    m_workers.for_each_index(m_steppers.size(),
                             [&](std::size_t i) { m_steppers[i].front().drop_final_functions(final_key); });
    std::size_t count = 0;
    for(Stepper& stepper : m_steppers)
      count += stepper.front().droppable_count();
    return count;
  }

  /// Thins the history. A path to a target can only be traced from a value that is still to be carried on, or from one
  /// beside the target. The origins of all other values are never read again.
  void forget_dead_ends()
  {
    std::vector<Index> vertices = m_goal->last_vertices();
    std::vector<Index> edges(m_goal->last_edges().begin(), m_goal->last_edges().end());
    Labels& labels = m_bounds.labels;
    m_schedule.for_each_queued([&](const Work& work) {
      if(work.is_edge ? labels.edges[work.element].is_queued : labels.vertices[work.element].is_pending != 0)
        (work.is_edge ? edges : vertices).push_back(work.element);
    });
    for(std::vector<Index>* const list : {&vertices, &edges}) {
      std::sort(list->begin(), list->end());
      list->erase(std::unique(list->begin(), list->end()), list->end());
    }
    m_bounds.history.keep_only([&](const auto& keep) {
      for(const Index v : vertices)
        labels.vertices[v].origin = keep(labels.vertices[v].origin);
      for(const Index e : edges)
        for(Piece& piece : labels.edges[e].function)
          if(piece.is_pending != 0 || m_goal->is_last_edge(e))
            piece.origin = keep(piece.origin);
    });
  }

  const std::vector<Surface_point>& m_sources;
  const Goal* m_goal;
  Workers& m_workers;
  Bounds& m_bounds;
  Schedule m_schedule;
  std::vector<Stepper> m_steppers; ///< One for each thread.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
