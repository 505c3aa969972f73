// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_SOLVER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_SOLVER_H

#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <cstddef>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// The distance of one vertex, and where its path starts.
struct Vertex_distance
{
  double distance = -1; ///< Negative if there is no path.
  std::size_t source = 0;
};

/// What the query functor asks of a method, for one fixed set of sources that is not empty.
///
/// The functor answers reachability itself, and calls `build()` at most once with success, never beside another call.
/// The const members may run in several threads at once. A call that throws leaves the solver usable.
class Solver
{
public:
  Solver() = default;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  virtual ~Solver() = default;

  /// Whether the const members need `build()` first.
  virtual bool needs_build() const = 0;

  /// Does the work that all queries can share.
  virtual void build() = 0;

  /// The routes to targets that are all reachable.
  virtual std::vector<Route> routes_to(const std::vector<Surface_point>& targets) const = 0;

  /// One entry for each vertex of the terrain.
  virtual std::vector<Vertex_distance> vertex_distances() const = 0;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
