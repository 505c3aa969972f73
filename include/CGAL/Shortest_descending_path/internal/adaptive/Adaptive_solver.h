// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_ADAPTIVE_SOLVER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_ADAPTIVE_SOLVER_H

#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/Solver.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Goal.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Propagation.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/polish.h>
#include <CGAL/Shortest_descending_path/internal/parallel.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Flood.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numeric>
#include <optional>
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
                  const Progress& progress)
      : m_terrain(terrain), m_sources(sources), m_reach(reach), m_epsilon(epsilon), m_progress(progress)
  {
  }

  bool needs_build() const override { return false; }

  void build() override { m_shared = propagate(nullptr, first_eta(8), true); }

  Route route_to(const Surface_point& target) const override { return std::move(routes_to({target}).front()); }

  std::vector<Route> routes_to(const std::vector<Surface_point>& targets) const override
  {
    std::vector<Route> routes(targets.size());
    std::vector<std::size_t> unproven(targets.size());
    std::iota(unproven.begin(), unproven.end(), std::size_t{0});
    double eta = first_eta(m_shared || targets.size() > 1 ? 8 : 20);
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

  /// A vertex's distance is its bound plus its slack, which a real path attains.
  std::vector<Vertex_distance> vertex_distances() const override
  {
    std::vector<Vertex_distance> field(m_terrain.vertex_count());
    for(double eta = first_eta(0.8);;) {
      const auto propagation = propagate(nullptr, eta, false);
      double worst_gap = 0;
      for(Index v = 0; v < m_terrain.vertex_count(); ++v)
        if(const Vertex_label& label = propagation->labels().vertices[v]; label.value != unreached) {
          field[v] = {label.value + label.slack, label.origin};
          worst_gap = (std::max)(worst_gap, gap_of(field[v].distance, label.value * (1 - rounding_margin)));
        }
      if(worst_gap <= m_epsilon)
        return field;
      eta = next_eta(eta, worst_gap);
    }
  }

private:
  static double gap_of(double length, double bound) { return length <= bound ? 0 : (length - bound) / bound; }

  /// The gap that is realised is a small part of η, so η starts well above ε.
  double first_eta(double times_epsilon) const { return (std::min)(0.1, times_epsilon * m_epsilon); }

  double next_eta(double eta, double gap) const { return eta * std::clamp(0.6 * m_epsilon / gap, 0.05, 0.5); }

  std::unique_ptr<Propagation> propagate(const Goal* goal, double eta, bool keeps_history) const
  {
    if(eta < 1e-4 * m_epsilon)
      throw Limit_exceeded("double precision cannot prove this epsilon here; use a larger one");
    auto propagation = std::make_unique<Propagation>(m_terrain, m_sources, goal, eta, keeps_history);
    propagation->run(m_progress, goal != nullptr ? goal->size() : m_reach.vertices_reached());
    return propagation;
  }

  /// Traces the unproven targets, and takes those that pass the proof off the list. Returns the worst gap.
  double improve_routes(const Propagation& propagation, const std::vector<Surface_point>& targets,
                        std::vector<std::size_t>& unproven, std::vector<Route>& routes) const
  {
    for_each_index(unproven.size(), [&](std::size_t i) {
      if(i % 64 == 63)
        m_progress.report(1);
      routes[unproven[i]] = trace(propagation, targets[unproven[i]]);
    });
    double worst_gap = 0;
    const auto is_proven = [&](std::size_t i) {
      const double length = length_of(routes[i].points);
      worst_gap = (std::max)(worst_gap, gap_of(length, routes[i].lower_bound));
      return length <= routes[i].lower_bound * (1 + m_epsilon);
    };
    unproven.erase(std::remove_if(unproven.begin(), unproven.end(), is_proven), unproven.end());
    return worst_gap;
  }

  Route trace(const Propagation& propagation, const Surface_point& target) const
  {
    const Arrival arrival = propagation.labels().arrival_at(target);
    Polyline last_step = {target};
    if(arrival.via)
      last_step.push_back(*arrival.via);
    Route route = propagation.history().trace(std::move(last_step), arrival.origin);
    polish(m_terrain, route.points);
    route.lower_bound = arrival.value * (1 - rounding_margin);
    // A path that is not much longer than the rounding of its own ends has no gap that a smaller η could close.
    const double length = length_of(route.points);
    if(length - arrival.value <= 16 * rounding_noise(0, longest_edge_at(target)))
      route.lower_bound = (std::max)(route.lower_bound, length / (1 + m_epsilon * (1 - 1e-6)));
    return route;
  }

  double longest_edge_at(const Surface_point& point) const
  {
    double longest = 0;
    for(const Index f : m_terrain.faces_of(point))
      for(const Index e : m_terrain.face(f).edges)
        longest = (std::max)(longest, m_terrain.length(e));
    return longest;
  }

  const Terrain& m_terrain;
  const std::vector<Surface_point>& m_sources;
  const Flood& m_reach;
  double m_epsilon;
  const Progress& m_progress;
  std::unique_ptr<Propagation> m_shared; ///< Over all that the sources reach, once built.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
