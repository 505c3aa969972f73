// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_TRACE_BACK_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_TRACE_BACK_H

#include <CGAL/Shortest_descending_path/internal/bounds/History.h>
#include <CGAL/Shortest_descending_path/internal/bounds/face_crossing.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Follows the value at the last of `points` back from its `origin`, and appends the point that it came from on each
/// run and vertex on the way. Returns the number of the source where that ends, whose point is not appended.
template <class Ground>
Index trace_back(const Ground& ground, const History& history, Index origin, std::vector<Surface_point>& points)
{
  Run run;
  while(!history.is_source(origin)) {
    Height at;
    if(history.is_vertex(origin))
      points.push_back(ground.vertex_point(history.element(origin)));
    else {
      const Edge_line line(ground, history.element(origin));
      history.restore_run(origin, line, run);
      const Sighting to = sight(ground, line, points.back());
      at = coordinate_of(depart(run, line, to), line, to);
      points.push_back(ground.edge_point(line.edge, at));
    }
    origin = history.origin_behind(origin, at);
  }
  return origin;
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
