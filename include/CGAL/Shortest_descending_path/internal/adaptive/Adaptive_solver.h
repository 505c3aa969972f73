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
#include <cstddef>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Bounds give up this share of their value to cover rounding. Below ten times it, little would be left of ε.
inline constexpr double rounding_margin = 1e-9;
inline constexpr double least_adaptive_epsilon = 1e-8;

/// The adaptive method: propagates lower bounds with a tolerance η, finds real paths, and lowers η until each path is
/// within 1+ε of its bound.
class Adaptive_solver : public Solver
{
public:
  /// `reach` is the flood from the sources.
  Adaptive_solver(const Terrain& terrain, const std::vector<Surface_point>& sources, const Flood& reach, double epsilon,
                  const Progress& progress, std::size_t threads = 0)
      : m_terrain(terrain), m_sources(sources), m_reach(reach), m_epsilon(epsilon), m_progress(progress),
        m_threads(threads)
  {
  }

  bool needs_build() const override { return false; }

  void build() override { m_shared = propagate(nullptr, first_eta(for_many_paths), true); }

  std::vector<Route> routes_to(const std::vector<Surface_point>& targets) const override
  {
    std::vector<Route> routes(targets.size());
    std::vector<std::size_t> unproven(targets.size());
    std::iota(unproven.begin(), unproven.end(), std::size_t{0});
    double eta = first_eta(m_shared || targets.size() > 1 ? for_many_paths : for_one_path);
    if(m_shared)
      eta = next_eta(eta, improve_routes(*m_shared, targets, unproven, routes));
    while(!unproven.empty()) {
      std::vector<Surface_point> remaining;
      remaining.reserve(unproven.size());
      for(const std::size_t i : unproven)
        remaining.push_back(targets[i]);
      const Goal goal(m_terrain, m_reach, std::move(remaining));
      eta = next_eta(eta, improve_routes(*propagate(&goal, eta, true), targets, unproven, routes));
    }
    return routes;
  }

  /// A vertex's distance is its bound with its slack, which a real path attains. The slack is below η by construction,
  /// except where rounding stopped a refinement.
  std::vector<Vertex_distance> vertex_distances() const override
  {
    std::vector<Vertex_distance> field(m_terrain.vertex_count());
    for(double eta = (std::min)(greatest_eta, 0.999 * m_epsilon - 2 * rounding_margin);; eta /= 2) {
      const std::unique_ptr<Bounds> bounds = propagate(nullptr, eta, false);
      bool all_are_proven = true;
      for(Index v = 0; v < m_terrain.vertex_count(); ++v)
        if(const Vertex_label& label = bounds->labels.vertices[v]; label.is_reached) {
          field[v] = {label.value() * (1.0 + label.slack), label.origin};
          all_are_proven &= field[v].distance <= label.value() * (1 - rounding_margin) * (1 + m_epsilon);
        }
      if(all_are_proven)
        return field;
    }
  }

private:
  /// A traced path is about η/15 above its bound, and rarely η/4, so η starts at these multiples of ε.
  static constexpr double for_one_path = 7, for_many_paths = 4;
  static constexpr double greatest_eta = 0.1;

  double first_eta(double times_epsilon) const { return (std::min)(greatest_eta, times_epsilon * m_epsilon); }

  double next_eta(double eta, double gap) const
  {
    return eta * std::clamp(0.6 * m_epsilon / (std::max)(gap, m_epsilon), 0.05, 0.5);
  }

  std::unique_ptr<Bounds> propagate(const Goal* goal, double eta, bool keeps_history) const
  {
    if(eta < 1e-3 * m_epsilon)
      throw Limit_exceeded("double precision cannot prove this epsilon here; use a larger one");
    auto bounds = std::make_unique<Bounds>(m_terrain, m_sources, keeps_history);
    Propagation(m_terrain, goal, eta, *bounds)
        .run(m_sources, m_progress, goal != nullptr ? goal->size() : m_reach.vertices_reached());
    return bounds;
  }

  /// Traces the unproven targets, and takes those that pass the proof off the list. Returns the worst gap of the rest.
  double improve_routes(const Bounds& bounds, const std::vector<Surface_point>& targets,
                        std::vector<std::size_t>& unproven, std::vector<Route>& routes) const
  {
    for_each_index(unproven.size(), m_threads, [&](std::size_t i) {
      if(i % 64 == 63)
        m_progress.report(1);
      routes[unproven[i]] = route_from(bounds, targets[unproven[i]]);
    });
    double worst_gap = 0;
    const auto is_done = [&](std::size_t i) {
      if(is_proven(routes[i]) || is_beyond_proof(routes[i]))
        return true;
      worst_gap = (std::max)(worst_gap, 1 - routes[i].lower_bound / length_of(routes[i].points));
      return false;
    };
    unproven.erase(std::remove_if(unproven.begin(), unproven.end(), is_done), unproven.end());
    return worst_gap;
  }

  Route route_from(const Bounds& bounds, const Surface_point& target) const
  {
    const Arrival arrival = bounds.labels.arrival_at(target);
    Route route = trace(m_terrain, m_sources, bounds.history, target, arrival);
    polish(m_terrain, route.points);
    route.lower_bound = (std::max)(0.0, arrival.value * (1 - rounding_margin) - noise_at(target));
    if(!is_proven(route))
      route.lower_bound = (std::max)(route.lower_bound, straight_distance(target) * (1 - rounding_margin));
    return route;
  }

  bool is_proven(const Route& route) const { return length_of(route.points) <= route.lower_bound * (1 + m_epsilon); }

  /// Whether the gap is no more than the rounding of positions on edges, which no smaller η would close.
  bool is_beyond_proof(const Route& route) const
  {
    return length_of(route.points) - route.lower_bound <= 2 * noise_at(route.points.back());
  }

  double straight_distance(const Surface_point& target) const
  {
    double least = unreached;
    for(const Surface_point& source : m_sources)
      if(may_step(source.height, target.height))
        least = (std::min)(least, distance_between(source.position, target.position));
    return least;
  }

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
  std::unique_ptr<Bounds> m_shared; ///< Over all that the sources reach, once built.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
