// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_FILL_DEPRESSIONS_H
#define CGAL_SHORTEST_DESCENDING_PATH_FILL_DEPRESSIONS_H

#include <CGAL/Shortest_descending_path/Fill_report.h>
#include <CGAL/Shortest_descending_path/Options.h>
#include <CGAL/Shortest_descending_path/internal/mesh_types.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Mesh_terrain.h>

#include <CGAL/boost/graph/properties.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths {

namespace internal {

/// For each vertex, the one whose height water on it must reach to flow off the terrain: itself if it drains.
inline std::vector<Index> spill_vertices(const Terrain& terrain)
{
  std::vector<Index> spill(terrain.vertex_count(), no_index);
  using Entry = std::pair<Height, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  const auto drain = [&](Index v, Index over) {
    if(spill[v] != no_index)
      return;
    spill[v] = terrain.height(v) < terrain.height(over) ? over : v;
    queue.emplace(terrain.height(spill[v]), v);
  };
  for(Index e = 0; e < terrain.edge_count(); ++e)
    if(const Edge& edge = terrain.edge(e); edge.is_border())
      for(const Index v : {edge.low, edge.high})
        drain(v, v);
  while(!queue.empty()) {
    const Index v = queue.top().second;
    queue.pop();
    for(const Index f : terrain.faces_around_vertex(v))
      for(const Index neighbour : terrain.face(f).vertices)
        drain(neighbour, spill[v]);
  }
  return spill;
}

inline Fill_report report_fill(const Terrain& terrain, const std::vector<Index>& spill)
{
  Fill_report report;
  for(Index v = 0; v < terrain.vertex_count(); ++v) {
    if(spill[v] == no_index || spill[v] == v)
      continue;
    double share = 0;
    for(const Index f : terrain.faces_around_vertex(v)) {
      const auto& edges = terrain.face(f).edges;
      share += std::abs(cross(terrain.direction(edges[0]), terrain.direction(edges[1])).z) / 6;
    }
    const double depth = terrain.height(spill[v]) - terrain.height(v);
    ++report.raised_vertices;
    report.greatest_depth = (std::max)(report.greatest_depth, depth / height_magnification);
    report.area += share;
    report.volume += share * depth * terrain.length_per_height();
  }
  return report;
}

} // namespace internal

/// \ingroup PkgShortestDescendingPathRef
/// Fills the depressions of a terrain as water would: each vertex rises to the least height from which a descending
/// path leaves the terrain, over its outer border or a hole's. Lakes come out exactly level. Takes O(n log n) time.
///
/// \param mesh a terrain, whose points are changed in place
/// \param options only `Options::measured_position` is used, for the area and the volume
/// \throws Invalid_terrain if the mesh is no terrain. It is then unchanged.
template <class TriangleMesh>
Fill_report fill_depressions(TriangleMesh& mesh, Options options = {})
{
  using Traits = internal::Traits_of_mesh<TriangleMesh>;
  using Point_3 = typename Traits::Point_3;
  using Point_map = typename boost::property_map<TriangleMesh, vertex_point_t>::type;

  Point_map points = get(CGAL::vertex_point, mesh);
  options.direction = Direction::downhill;
  const internal::Mesh_terrain<Traits, Point_map> before(mesh, points, options, Traits());
  const std::vector<internal::Index> spill = internal::spill_vertices(before.terrain());
  for(internal::Index v = 0; v < spill.size(); ++v)
    if(const internal::Index over = spill[before.welded(v)]; over != internal::no_index && over != before.welded(v)) {
      const Point_3 old = before.view().point(v);
      put(points, before.view().vertex_numbers()[v], Point_3(old.x(), old.y(), before.view().point(over).z()));
    }
  return internal::report_fill(before.terrain(), spill);
}

} // namespace CGAL::Shortest_descending_paths

#endif
