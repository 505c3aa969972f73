// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_OBSTACLE_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_OBSTACLE_H

#include <CGAL/Shortest_descending_path/No_path.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Low_points.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <queue>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Why a target is not reached, in the terrain's terms.
struct Obstacle
{
  Reason reason = Reason::disconnected;
  double depth = 0; ///< A difference of `Height`s.
  Index vertex = no_index;
  std::size_t source = 0; ///< Where the obstacle is if it has no vertex: a valley may be a source's own ground.
};

/// Finds the least depth of a channel that reaches the target.
///
/// It floods like `Flood`, but may pass an edge or a vertex that stands above the level by up to the depth allowed so
/// far. When it stops, the depth rises to that of the cheapest blocked crossing.
class Channel_search
{
public:
  Channel_search(const Terrain& terrain, const Surface_point& target)
      : m_terrain(terrain), m_target(target), m_level(std::size_t{terrain.face_count()} + terrain.vertex_count())
  {
  }

  /// \pre Some route from a source is nowhere lower than the target.
  Obstacle run(const std::vector<Surface_point>& sources)
  {
    for(const Surface_point& source : sources)
      for(const Index f : m_terrain.faces_of(source))
        offer({f, source.height, 0, no_index});
    for(;;) {
      if(m_open.empty())
        deepen();
      const Step step = m_open.top();
      m_open.pop();
      if(!improves(step))
        continue;
      m_level[step.place] = step.level;
      if(step.place >= m_terrain.face_count())
        leave_vertex(step);
      else if(m_terrain.face_holds(step.place, m_target))
        return {Reason::ridge, step.depth, step.deepest, 0};
      else
        leave_face(step);
    }
  }

private:
  struct Step
  {
    Index place; ///< Faces are numbered first, then vertices.
    Height level;
    double depth;  ///< Of the deepest cut on the way here.
    Index deepest; ///< The vertex at that cut.
  };
  struct Is_lower
  {
    bool operator()(const Step& a, const Step& b) const { return a.level < b.level; }
  };
  struct Is_deeper
  {
    bool operator()(const Step& a, const Step& b) const { return a.depth > b.depth; }
  };

  bool improves(const Step& step) const
  {
    return step.level >= m_target.height && (!m_level[step.place] || *m_level[step.place] < step.level);
  }

  void offer(const Step& step)
  {
    if(!improves(step))
      return;
    if(step.depth <= m_allowed)
      m_open.push(step);
    else
      m_blocked.push(step);
  }

  void deepen()
  {
    m_allowed = m_blocked.top().depth;
    for(; !m_blocked.empty() && m_blocked.top().depth <= m_allowed; m_blocked.pop())
      m_open.push(m_blocked.top());
  }

  /// Goes on to `place` over ground that spans the heights of the vertices `low` to `high`.
  void pass(const Step& from, Index place, Index low, Index high)
  {
    const double cut = m_terrain.height(low) - from.level;
    const Height level = (std::min)(from.level, m_terrain.height(high));
    offer(cut > from.depth ? Step{place, level, cut, low} : Step{place, level, from.depth, from.deepest});
  }

  void leave_face(const Step& step)
  {
    const Face& face = m_terrain.face(step.place);
    for(const Index e : face.edges) {
      const Edge& edge = m_terrain.edge(e);
      if(!edge.is_border()) {
        pass(step, edge.other_face(step.place), edge.low, edge.high);
        continue;
      }
      // Only at the border does a vertex lead where the edges around it do not.
      for(const Index v : {edge.low, edge.high})
        pass(step, m_terrain.face_count() + v, v, v);
    }
  }

  void leave_vertex(const Step& step)
  {
    for(const Index f : m_terrain.faces_around_vertex(step.place - m_terrain.face_count()))
      offer({f, step.level, step.depth, step.deepest});
  }

  const Terrain& m_terrain;
  const Surface_point& m_target;
  std::vector<std::optional<Height>> m_level;
  std::priority_queue<Step, std::vector<Step>, Is_lower> m_open;
  std::priority_queue<Step, std::vector<Step>, Is_deeper> m_blocked;
  double m_allowed = 0;
};

/// \pre No descending path reaches the target, and it is not above every source.
inline Obstacle find_obstacle(const Terrain& terrain, const std::vector<Surface_point>& sources,
                              const Low_points& low_points, const Surface_point& target)
{
  const std::optional<Low_point> low = low_points.on_way_to(target);
  if(!low)
    return {Reason::disconnected, 0, no_index, 0};
  if(low->height < target.height)
    return {Reason::valley, target.height - low->height, low->vertex, low->source};
  return Channel_search(terrain, target).run(sources);
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
