// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_ADAPTIVE_SOLVER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_ADAPTIVE_SOLVER_H

#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/Solver.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Goal.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Propagation.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/polish.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/trace.h>
#include <CGAL/Shortest_descending_path/internal/parallel.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Flood.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// A bound is lowered by this share of its value, to cover the rounding of the steps that led to it.
inline constexpr double rounding_margin = 1e-9;

/// The margin must leave most of ε.
inline constexpr double least_adaptive_epsilon = 1e-8;

/// The adaptive method: propagates lower bounds with a tolerance η, finds real paths, and lowers η until each path is
/// within 1+ε of its bound. doc/adaptive-method.md explains it, and defines the words that this folder uses.
class Adaptive_solver : public Solver
{
public:
  /// `reach` is the flood from the sources. `threads` is as in `Workers`.
  Adaptive_solver(const Terrain& terrain, const std::vector<Surface_point>& sources, const Flood& reach, double epsilon,
                  const Progress& progress, std::size_t threads)
      : m_terrain(terrain), m_sources(sources), m_reach(reach), m_epsilon(epsilon), m_progress(progress),
        m_threads(threads)
  {
  }

  /// A build also keeps some 3 kB for each vertex, so a large one has to be earned several times over.
  bool needs_build() const override
  {
    constexpr double work_per_vertex = 10, large = 250'000;
    const double vertices = m_reach.vertices_reached();
    return !m_shared && static_cast<double>(m_work_done) > work_per_vertex * vertices * (1 + vertices / large);
  }

  void build() override { m_shared = propagate(nullptr, first_eta(), true); }

  std::vector<Route> routes_to(const std::vector<Surface_point>& targets) const override
  {
    std::vector<Route> routes(targets.size());
    std::vector<std::size_t> unproven(targets.size());
    std::iota(unproven.begin(), unproven.end(), std::size_t{0});
    double eta = first_eta();
    if(m_shared)
      eta = next_eta(eta, improve_routes(*m_shared, targets, unproven, routes));
    while(!unproven.empty()) {
      std::vector<Surface_point> remaining;
      remaining.reserve(unproven.size());
      for(const std::size_t i : unproven)
        remaining.push_back(targets[i]);
      const Goal goal(m_terrain, m_reach, std::move(remaining), Goal::Wanted::all);
      eta = next_eta(eta, improve_routes(*propagate(&goal, eta, true), targets, unproven, routes));
    }
    return routes;
  }

  Best_route route_to_best(const std::vector<Surface_point>& targets) const override
  {
    if(m_shared)
      if(Best_route best = best_route(*m_shared, targets); is_final(best.route))
        return best;
    const Goal goal(m_terrain, m_reach, targets, Goal::Wanted::nearest);
    for(double eta = first_eta();;) {
      Best_route best = best_route(*propagate(&goal, eta, true), targets);
      if(is_final(best.route))
        return best;
      eta = next_eta(eta, gap_of(best.route));
    }
  }

  /// A vertex's distance is its bound times 1 + its slack, which a real path attains. `Tolerance` keeps the slack below
  /// η, so one pass is enough unless rounding stopped a refinement.
  std::vector<Vertex_distance> vertex_distances() const override
  {
    std::vector<Vertex_distance> field(m_terrain.vertex_count());
    for(double eta = (std::min)(greatest_eta, 0.999 * m_epsilon - 2 * rounding_margin);; eta /= 2) {
      const std::unique_ptr<const Bounds> bounds = propagate(nullptr, eta, false);
      bool all_are_proven = true;
      for(Index v = 0; v < m_terrain.vertex_count(); ++v)
        if(const Vertex_label& label = bounds->labels.vertices[v]; label.is_reached != 0) {
          field[v] = {label.value() * (1.0 + label.slack), label.origin};
          all_are_proven &= field[v].distance <= label.value() * (1 - rounding_margin) * (1 + m_epsilon);
        }
      if(all_are_proven)
        return field;
    }
  }

private:
  static constexpr double greatest_eta = 0.1;

  /// A traced path is about η/10 above its bound, and rarely η/4. A greater η saves less than the second searches cost.
  double first_eta() const { return (std::min)(greatest_eta, 4 * m_epsilon); }

  /// The gap between a path and its bound is about proportional to η. The next search aims at a gap of 0.6 ε.
  double next_eta(double eta, double gap) const
  {
    return eta * std::clamp(0.6 * m_epsilon / (std::max)(gap, m_epsilon), 0.05, 0.5);
  }

  std::unique_ptr<Bounds> propagate(const Goal* goal, double eta, bool keeps_history) const
  {
    if(eta < 1e-3 * m_epsilon)
      throw Limit_exceeded("double precision cannot prove this epsilon here; use a larger one");
    Workers workers(m_threads);
    auto bounds = std::make_unique<Bounds>(m_terrain, m_sources, keeps_history, workers.count());
    const Index vertices = goal != nullptr ? goal->size() : m_reach.vertices_reached();
    const std::size_t work = Propagation(m_terrain, m_sources, goal, eta, workers, *bounds).run(m_progress, vertices);
    if(goal != nullptr) // Its flood, and the start from each source, are work too.
      m_work_done += work + vertices / 8 + m_sources.size();
    return bounds;
  }

  /// Traces the unproven targets, and takes those that pass the proof off the list. Returns the worst gap of the rest.
  double improve_routes(const Bounds& bounds, const std::vector<Surface_point>& targets,
                        std::vector<std::size_t>& unproven, std::vector<Route>& routes) const
  {
    for_each_index(unproven.size(), m_threads, [&](std::size_t i) {
      if(i % 64 == 63)
        m_progress.report(1);
      routes[unproven[i]] = best_route(bounds, {targets[unproven[i]]}).route;
    });
    const auto is_done = [&](std::size_t i) { return is_final(routes[i]); };
    unproven.erase(std::remove_if(unproven.begin(), unproven.end(), is_done), unproven.end());
    double worst_gap = 0;
    for(const std::size_t i : unproven)
      worst_gap = (std::max)(worst_gap, gap_of(routes[i]));
    return worst_gap;
  }

  /// The route to the target with the least bound. That bound holds for all the targets.
  Best_route best_route(const Bounds& bounds, const std::vector<Surface_point>& targets) const
  {
    std::size_t best = 0;
    Arrival arrival;
    for(std::size_t i = 0; i < targets.size(); ++i)
      if(const Arrival other = bounds.labels.arrival_at(targets[i]); other.value < arrival.value) {
        best = i;
        arrival = other;
      }
    Route route = trace(m_terrain, m_sources, bounds.history, targets[best], arrival);
    polish(m_terrain, route.points, m_progress);
    route.lower_bound = (std::max)(0.0, arrival.value * (1 - rounding_margin) - noise_at(targets[best]));
    if(!is_proven(route))
      route.lower_bound = at_least_straight(route.lower_bound, targets);
    return {best, std::move(route)};
  }

  static double gap_of(const Route& route) { return 1 - route.lower_bound / length_of(route.points); }

  bool is_proven(const Route& route) const { return length_of(route.points) <= route.lower_bound * (1 + m_epsilon); }

  /// Whether a route is proven, or its gap is only the rounding of positions on edges, which no smaller η would close.
  bool is_final(const Route& route) const
  {
    return is_proven(route) || length_of(route.points) - route.lower_bound <= 2 * noise_at(route.points.back());
  }

  /// The greater of a bound and the least straight distance from a source to a target that is no higher.
  double at_least_straight(double bound, const std::vector<Surface_point>& targets) const
  {
    double least = unreached;
    for(auto target = targets.begin(); target != targets.end() && least > bound; ++target)
      for(const Surface_point& source : m_sources)
        if(may_step(source.height, target->height))
          least = (std::min)(least, distance_between(source.position, target->position) * (1 - rounding_margin));
    return (std::max)(bound, least);
  }

  /// How far rounding may move a value near a point, whatever the value's size.
  double noise_at(const Surface_point& point) const
  {
    double longest = 0;
    for(const Index f : m_terrain.faces_of(point))
      for(const Index e : m_terrain.face(f).edges)
        longest = (std::max)(longest, m_terrain.length(e));
    return 4 * rounding_noise(0, longest);
  }

  const Terrain& m_terrain;
  const std::vector<Surface_point>& m_sources;
  const Flood& m_reach;
  double m_epsilon;
  const Progress& m_progress;
  std::size_t m_threads;
  std::unique_ptr<Bounds> m_shared;                 ///< Over all that the sources reach, once built.
  mutable std::atomic<std::size_t> m_work_done = 0; ///< By searches for targets.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
