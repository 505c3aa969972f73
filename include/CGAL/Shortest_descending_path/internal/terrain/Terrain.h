// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_TERRAIN_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_TERRAIN_H

#include <CGAL/Shortest_descending_path/internal/terrain/Connectivity.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Height.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Position.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// A point of the terrain, filed under the element of least dimension that holds it.
struct Surface_point
{
  enum class On { vertex, edge, face };

  On on = On::vertex;
  Index element = no_index;
  Height height;
  Height coordinate; ///< On an edge only: see `Terrain::bottom()`.
  Position position;
};

/// What a solver returns: a descending polyline from a source to a target, each step within one face.
struct Route
{
  std::size_t source = 0;
  std::vector<Surface_point> points; ///< At least two: the first is the source and the last is the target.
  double lower_bound = 0;
};

inline double length_of(const std::vector<Surface_point>& points)
{
  double length = 0;
  for(std::size_t i = 1; i < points.size(); ++i)
    length += distance_between(points[i - 1].position, points[i].position);
  return length;
}

/// The mesh as the solvers see it: indices, exactly ordered heights, and positions for measuring. It knows neither
/// the kernel nor the mesh's type.
class Terrain : public Connectivity
{
public:
  Terrain() = default;

  Terrain(Connectivity connectivity, std::vector<Height> heights, std::vector<Vector> positions)
      : Connectivity(std::move(connectivity)), m_heights(std::move(heights)), m_positions(std::move(positions))
  {
    for(Index e = 0; e < edge_count(); ++e)
      if(high_height(e) < low_height(e))
        reverse_edge(e);
    measure_heights();
  }

  const Height& height(Index v) const { return m_heights[v]; }
  const Vector& position(Index v) const { return m_positions[v]; }

  /// The measured length of a difference of 1 between two `Height`s.
  double length_per_height() const { return m_length_per_height; }

  const Height& low_height(Index e) const { return m_heights[edge(e).low]; }
  const Height& high_height(Index e) const { return m_heights[edge(e).high]; }
  bool is_level(Index e) const { return low_height(e) == high_height(e); }
  Vector direction(Index e) const { return position(edge(e).high) - position(edge(e).low); }
  double length(Index e) const { return norm(direction(e)); }

  /// A point of an edge has a coordinate, from `bottom()` at the low end to `top()` at the high end. On a sloping
  /// edge it is the point's height. On a level edge it runs from 0 to 1.
  Height bottom(Index e) const { return is_level(e) ? Height{0, 0} : low_height(e); }
  Height top(Index e) const { return is_level(e) ? Height{1, 0} : high_height(e); }

  Surface_point vertex_point(Index v) const { return {Surface_point::On::vertex, v, height(v), {}, {position(v), {}}}; }

  /// The point of an edge at a coordinate. At either end it is the vertex.
  Surface_point edge_point(Index e, const Height& coordinate) const
  {
    const Edge& ends = edge(e);
    if(coordinate <= bottom(e))
      return vertex_point(ends.low);
    if(coordinate >= top(e))
      return vertex_point(ends.high);
    const double span = top(e) - bottom(e), below = coordinate - bottom(e), above = top(e) - coordinate;
    const Position at = below <= above ? Position{position(ends.low), (below / span) * direction(e)}
                                       : Position{position(ends.high), (-above / span) * direction(e)};
    return {Surface_point::On::edge, e, is_level(e) ? low_height(e) : coordinate, coordinate, at};
  }

  /// The faces that hold a point. The range is valid as long as the point is.
  Index_range faces_of(const Surface_point& point) const
  {
    if(point.on == Surface_point::On::vertex)
      return faces_around_vertex(point.element);
    if(point.on == Surface_point::On::edge)
      return faces_of_edge(point.element);
    return {&point.element, &point.element + 1};
  }

  bool face_holds(Index f, const Surface_point& point) const
  {
    if(point.on == Surface_point::On::face)
      return point.element == f;
    const auto& elements = point.on == Surface_point::On::vertex ? face(f).vertices : face(f).edges;
    return elements[0] == point.element || elements[1] == point.element || elements[2] == point.element;
  }

  /// A face that holds both points, or `no_index`.
  Index common_face(const Surface_point& a, const Surface_point& b) const
  {
    const bool a_has_fewer = faces_of(a).size() <= faces_of(b).size();
    for(const Index f : faces_of(a_has_fewer ? a : b))
      if(face_holds(f, a_has_fewer ? b : a))
        return f;
    return no_index;
  }

private:
  void measure_heights()
  {
    if(m_heights.empty())
      return;
    const auto [lowest, highest] = std::minmax_element(m_heights.begin(), m_heights.end());
    const double rise = m_positions[highest - m_heights.begin()].z - m_positions[lowest - m_heights.begin()].z;
    if(rise != 0)
      m_length_per_height = std::abs(rise) / (*highest - *lowest);
  }

  std::vector<Height> m_heights;
  std::vector<Vector> m_positions;
  double m_length_per_height = 1 / height_magnification;
};

/// Drops each point whose neighbours share a face. Afterwards the polyline crosses every edge that it has a point on.
inline void drop_detours(const Terrain& terrain, std::vector<Surface_point>& points)
{
  std::size_t kept = 1;
  for(std::size_t i = 1; i < points.size(); ++i) {
    while(kept > 1 && terrain.common_face(points[kept - 2], points[i]) != no_index)
      --kept;
    points[kept++] = points[i];
  }
  points.resize(kept);
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
