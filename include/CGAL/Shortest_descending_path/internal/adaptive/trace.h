// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_TRACE_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_TRACE_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Labels.h>
#include <CGAL/Shortest_descending_path/internal/bounds/History.h>
#include <CGAL/Shortest_descending_path/internal/bounds/face_crossing.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Follows an arrival back to its source, taking on each run the point that the value came from. The result is a real
/// descending path.
inline Route trace(const Terrain& terrain, const std::vector<Surface_point>& sources, const History& history,
                   const Surface_point& target, const Arrival& arrival)
{
  std::vector<Surface_point> points = {target};
  if(arrival.via)
    points.push_back(*arrival.via);
  Run run;
  Index origin = arrival.origin;
  while(!history.is_source(origin)) {
    Height at;
    if(history.is_vertex(origin))
      points.push_back(terrain.vertex_point(history.element(origin)));
    else {
      const Edge_line line(terrain, history.element(origin));
      history.restore_run(origin, line, run);
      const Sighting to = sight(terrain, line, points.back());
      at = coordinate_of(depart(run, line, to), line, to);
      points.push_back(terrain.edge_point(line.edge, at));
    }
    origin = history.origin_behind(origin, at);
  }
  points.push_back(sources[origin]);
  std::reverse(points.begin(), points.end());
  return {origin, std::move(points), 0};
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
