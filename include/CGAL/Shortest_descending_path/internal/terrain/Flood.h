// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_FLOOD_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_FLOOD_H

#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Exact reachability, without distances, in O(n log n).
///
/// A face is convex, so a path that enters it at some height reaches all of it that is no higher. Each face gets the
/// greatest such height, its level. A level is kept across an edge that spans it, and falls only at a vertex, so the
/// only levels are the heights of vertices and seeds, and nothing is ever computed from them.
class Flood
{
public:
  /// `rising` turns the flood round: it then finds where the seeds can be reached from, and the least height at which
  /// that is possible in each face.
  enum class Way { falling, rising };

  /// The flood enters a face at a level only if `admits(face, level)`.
  template <class Admits>
  Flood(const Terrain& terrain, const std::vector<Surface_point>& seeds, Way way, const Admits& admits)
      : m_terrain(terrain), m_way(way), m_origin(terrain.face_count(), no_index),
        m_is_reached(terrain.vertex_count(), false)
  {
    Queue queue;
    for(const Surface_point& seed : seeds) {
      if(seed.on == Surface_point::On::vertex)
        reach(seed.element, queue);
      else
        queue.emplace(oriented(seed.height), terrain.vertex_count() + static_cast<Index>(m_seed_heights.size()));
      m_seed_heights.push_back(seed.height);
    }
    std::vector<Index> stack;
    while(!queue.empty()) {
      const Index origin = queue.top().second;
      queue.pop();
      const bool is_vertex = origin < terrain.vertex_count();
      for(const Index f :
          is_vertex ? terrain.faces_around_vertex(origin) : terrain.faces_of(seeds[origin - terrain.vertex_count()]))
        if(!enters(f))
          stack.push_back(f);
      spread(origin, stack, queue, admits);
    }
  }

  Flood(const Terrain& terrain, const std::vector<Surface_point>& seeds, Way way = Way::falling)
      : Flood(terrain, seeds, way, [](Index, const Height&) { return true; })
  {
  }

  bool enters(Index f) const { return m_origin[f] != no_index; }

  /// \pre `enters(f)`
  const Height& level(Index f) const { return height_of(m_origin[f]); }

  bool reaches_vertex(Index v) const { return m_is_reached[v]; }

  bool reaches(const Surface_point& point) const
  {
    if(point.on == Surface_point::On::vertex)
      return reaches_vertex(point.element);
    const Index_range faces = m_terrain.faces_of(point);
    return std::any_of(faces.begin(), faces.end(),
                       [&](Index f) { return enters(f) && oriented(point.height) <= oriented(level(f)); });
  }

  Index vertices_reached() const { return m_vertices_reached; }

private:
  using Entry = std::pair<Height, Index>;
  struct Is_lower
  {
    bool operator()(const Entry& a, const Entry& b) const { return a.first < b.first; }
  };
  using Queue = std::priority_queue<Entry, std::vector<Entry>, Is_lower>;

  Height oriented(const Height& height) const { return m_way == Way::falling ? height : -height; }

  /// Origins number the vertices first, then the seeds.
  const Height& height_of(Index origin) const
  {
    return origin < m_terrain.vertex_count() ? m_terrain.height(origin)
                                             : m_seed_heights[origin - m_terrain.vertex_count()];
  }

  void reach(Index v, Queue& queue)
  {
    if(m_is_reached[v])
      return;
    m_is_reached[v] = true;
    ++m_vertices_reached;
    queue.emplace(oriented(m_terrain.height(v)), v);
  }

  /// Enters the faces on the stack, and all that follow from them at the same level.
  template <class Admits>
  void spread(Index origin, std::vector<Index>& stack, Queue& queue, const Admits& admits)
  {
    const Height own = height_of(origin), level = oriented(own);
    while(!stack.empty()) {
      const Index f = stack.back();
      stack.pop_back();
      if(enters(f) || !admits(f, own))
        continue;
      m_origin[f] = origin;
      const Face& face = m_terrain.face(f);
      std::array<bool, 3> is_under{};
      for(int i = 0; i < 3; ++i) {
        is_under[i] = oriented(m_terrain.height(face.vertices[i])) <= level;
        if(is_under[i])
          reach(face.vertices[i], queue);
      }
      // An edge that is wholly under the level is no better a way on than its upper end.
      for(int i = 0; i < 3; ++i)
        if(is_under[(i + 1) % 3] != is_under[(i + 2) % 3])
          if(const Index next = m_terrain.edge(face.edges[i]).other_face(f); next != no_index)
            stack.push_back(next);
    }
  }

  const Terrain& m_terrain;
  Way m_way;
  std::vector<Index> m_origin; ///< For each face, where its level comes from.
  std::vector<bool> m_is_reached;
  std::vector<Height> m_seed_heights;
  Index m_vertices_reached = 0;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
