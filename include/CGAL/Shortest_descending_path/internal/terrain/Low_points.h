// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_LOW_POINTS_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_LOW_POINTS_H

#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <optional>
#include <queue>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// The lowest point of a route: a vertex, or else a source.
struct Low_point
{
  Height height;
  Index vertex = no_index;
  Index source = 0;
};

/// For each face, the lowest point of the route to it that stays highest, climbing or not. Takes O(n log n).
///
/// Crossing an edge at its upper end never makes a route lower, so it is enough to go from vertex to vertex.
class Low_points
{
public:
  Low_points(const Terrain& terrain, const std::vector<Surface_point>& sources)
      : m_terrain(terrain), m_sources(sources), m_entries(terrain.face_count())
  {
    std::priority_queue<Visit> queue;
    for(Index s = 0; s < sources.size(); ++s)
      queue.push({{sources[s].height, no_index, s}, no_index});
    std::vector<bool> is_queued(terrain.vertex_count(), false);
    while(!queue.empty()) {
      const auto [low, at] = queue.top();
      queue.pop();
      for(const Index f : at == no_index ? terrain.faces_of(sources[low.source]) : terrain.faces_around_vertex(at)) {
        if(m_entries[f].source != no_index)
          continue;
        m_entries[f] = {low.vertex, low.source};
        for(const Index v : terrain.face(f).vertices)
          if(!is_queued[v]) {
            is_queued[v] = true;
            queue.push({terrain.height(v) < low.height ? Low_point{terrain.height(v), v, low.source} : low, v});
          }
      }
    }
  }

  /// None if no route over the surface leads to the target.
  std::optional<Low_point> on_way_to(const Surface_point& target) const
  {
    std::optional<Low_point> best;
    for(const Index f : m_terrain.faces_of(target)) {
      const auto [vertex, source] = m_entries[f];
      if(source == no_index)
        continue;
      const Height& height = vertex == no_index ? m_sources[source].height : m_terrain.height(vertex);
      if(!best || best->height < height)
        best = {height, vertex, source};
    }
    return best;
  }

private:
  struct Visit
  {
    Low_point low;
    Index at; ///< A vertex, or `no_index` for the source itself.

    bool operator<(const Visit& other) const { return low.height < other.low.height; }
  };

  struct Entry
  {
    Index vertex = no_index, source = no_index;
  };

  const Terrain& m_terrain;
  const std::vector<Surface_point>& m_sources;
  std::vector<Entry> m_entries;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
