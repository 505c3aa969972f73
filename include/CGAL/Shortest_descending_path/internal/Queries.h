// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_QUERIES_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_QUERIES_H

#include <CGAL/Shortest_descending_path/Options.h>
#include <CGAL/Shortest_descending_path/internal/Solver.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Adaptive_solver.h>
#include <CGAL/Shortest_descending_path/internal/steiner/Steiner_solver.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Flood.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Obstacle.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Throws `std::invalid_argument` for options that no search can use.
inline const Options& checked(const Options& options)
{
  if(!(options.epsilon > 0 && options.epsilon <= 1))
    throw std::invalid_argument("epsilon must be above 0 and at most 1");
  if(!(options.spacing >= 0 && std::isfinite(options.spacing)))
    throw std::invalid_argument("the spacing must be a finite number that is not negative");
  if(options.method == Method::adaptive && options.epsilon < least_adaptive_epsilon)
    throw Limit_exceeded("the adaptive method cannot prove an epsilon below 1e-8 in double precision");
  return options;
}

/// The current sources, and the floods and the solver that are made for them when a query first needs them. The const
/// members may run in several threads at once.
class Queries
{
public:
  Queries(const Terrain& terrain, Options options)
      : m_terrain(terrain), m_options(std::move(options)), m_progress(m_options.progress)
  {
  }

  const Options& options() const { return m_options; }
  const Progress& progress() const { return m_progress; }
  const std::vector<Surface_point>& sources() const { return m_sources; }

  /// For changing the sources: drops all that was computed from them.
  std::vector<Surface_point>& change_sources()
  {
    m_solver.reset();
    m_flood.reset();
    m_low_points.reset();
    m_is_built = false;
    return m_sources;
  }

  void build()
  {
    if(!m_sources.empty())
      solver(true);
    m_is_built = true;
  }

  bool is_built() const
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    return m_is_built;
  }

  const Flood& flood() const
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_flood)
      m_flood.emplace(m_terrain, m_sources);
    return *m_flood;
  }

  /// \pre The flood does not reach the target.
  Obstacle obstacle_to(const Surface_point& target) const
  {
    if(!m_sources.empty() && highest_source() < target.height)
      return {Reason::target_above_source, target.height - highest_source(), no_index, 0};
    return find_obstacle(m_terrain, m_sources, low_points(), target);
  }

  std::vector<std::optional<Route>> routes_to(const std::vector<Surface_point>& targets) const
  {
    std::vector<std::size_t> places;
    std::vector<Surface_point> reachable;
    for(std::size_t i = 0; i < targets.size(); ++i)
      if(flood().reaches(targets[i])) {
        places.push_back(i);
        reachable.push_back(targets[i]);
      }
    std::vector<std::optional<Route>> answers(targets.size());
    if(!reachable.empty()) {
      std::vector<Route> routes = solver().routes_to(reachable);
      for(std::size_t i = 0; i < routes.size(); ++i)
        answers[places[i]] = std::move(routes[i]);
    }
    return answers;
  }

  std::vector<Vertex_distance> vertex_distances() const
  {
    return m_sources.empty() ? std::vector<Vertex_distance>(m_terrain.vertex_count()) : solver().vertex_distances();
  }

  /// A path that leaves through the rim must get there no lower than the target, and come back no higher than a source.
  bool could_pass_through(const std::vector<bool>& is_on_rim, const Surface_point& target) const
  {
    if(m_sources.empty())
      return false;
    const Height top = highest_source();
    const auto leaves = [&](const Height& level, const Height& low, const Height& high) {
      return low <= level && target.height <= (std::min)(level, high);
    };
    const auto returns = [&](const Height& level, const Height& low, const Height& high) {
      return level <= high && (std::max)(level, low) <= top;
    };
    return meets_rim(flood(), is_on_rim, leaves) &&
           meets_rim(Flood(m_terrain, {target}, Flood::Way::rising), is_on_rim, returns);
  }

private:
  /// \pre There is a source.
  const Height& highest_source() const
  {
    const auto is_lower = [](const Surface_point& a, const Surface_point& b) { return a.height < b.height; };
    return std::max_element(m_sources.begin(), m_sources.end(), is_lower)->height;
  }

  const Low_points& low_points() const
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_low_points)
      m_low_points.emplace(m_terrain, m_sources);
    return *m_low_points;
  }

  const Solver& solver(bool is_asked_to_build = false) const
  {
    const Flood& reach = flood();
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_solver && m_options.method == Method::adaptive)
      m_solver = std::make_unique<Adaptive_solver>(m_terrain, m_sources, reach, m_options.epsilon, m_progress);
    else if(!m_solver)
      m_solver = std::make_unique<Steiner_solver>(m_terrain, m_sources, m_options, m_progress);
    if(!m_is_built && (is_asked_to_build || m_solver->needs_build())) {
      m_solver->build();
      m_is_built = true;
    }
    return *m_solver;
  }

  /// `meets(level, low, high)` says whether a flood at that level counts on ground that spans those heights.
  template <class Meets>
  bool meets_rim(const Flood& from, const std::vector<bool>& is_on_rim, const Meets& meets) const
  {
    for(Index v = 0; v < m_terrain.vertex_count(); ++v)
      if(const Height& own = m_terrain.height(v); is_on_rim[v] && from.reaches_vertex(v) && meets(own, own, own))
        return true;
    for(Index e = 0; e < m_terrain.edge_count(); ++e) {
      const Edge& edge = m_terrain.edge(e);
      if(edge.is_border() && is_on_rim[edge.low] && is_on_rim[edge.high] && from.enters(edge.faces[0]) &&
         meets(from.level(edge.faces[0]), m_terrain.low_height(e), m_terrain.high_height(e)))
        return true;
    }
    return false;
  }

  const Terrain& m_terrain;
  Options m_options;
  Progress m_progress;
  std::vector<Surface_point> m_sources;

  mutable std::mutex m_mutex;
  mutable std::optional<Flood> m_flood;
  mutable std::optional<Low_points> m_low_points;
  mutable std::unique_ptr<Solver> m_solver;
  mutable bool m_is_built = false;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
