// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_MEASURES_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_MEASURES_H

#include <CGAL/Shortest_descending_path/Terrain_measures.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <set>
#include <tuple>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// An order in which two points are equivalent if they are the same point of the terrain.
struct Place_order
{
  bool operator()(const Surface_point& a, const Surface_point& b) const
  {
    if(a.on != Surface_point::On::face || b.on != Surface_point::On::face)
      return std::tie(a.on, a.element, a.coordinate) < std::tie(b.on, b.element, b.coordinate);
    const auto key = [](const Surface_point& point) {
      const auto& [anchor, offset] = point.position;
      return std::tie(point.element, point.height, anchor.x, anchor.y, offset.x, offset.y);
    };
    return key(a) < key(b);
  }
};

/// The sources that are not vertices, each once, in `Place_order`.
inline std::vector<Surface_point> added_vertices(const std::vector<Surface_point>& sources)
{
  std::set<Surface_point, Place_order> added;
  for(const Surface_point& source : sources)
    if(source.on != Surface_point::On::vertex)
      added.insert(source);
  return {added.begin(), added.end()};
}

/// The extremes of a terrain's triangles, with each source in place as a vertex.
///
/// A path has one source, so each source splits the faces that hold it as if it were the only one.
class Terrain_extremes
{
public:
  Terrain_extremes(const Terrain& terrain, const std::vector<Surface_point>& sources)
      : m_vertices(terrain.vertex_count())
  {
    for(Index f = 0; f < terrain.face_count(); ++f) {
      const auto [a, b, c] = terrain.face(f).vertices;
      add_triangle(terrain.vertex_point(a), terrain.vertex_point(b), terrain.vertex_point(c));
    }
    for(const Surface_point& source : added_vertices(sources)) {
      ++m_vertices;
      for(const Index f : terrain.faces_of(source))
        for(const Index e : terrain.face(f).edges)
          if(source.on == Surface_point::On::face || source.element != e)
            add_triangle(source, terrain.vertex_point(terrain.edge(e).low), terrain.vertex_point(terrain.edge(e).high));
    }
  }

  std::size_t vertices() const { return m_vertices; }
  double longest_edge() const { return m_longest_edge; }

  /// Infinite without faces.
  double least_altitude() const { return m_least_altitude; }

  /// cos θ as a difference of `Height`s per length, which does not underflow. Infinite if every edge is level.
  double least_rise_per_length() const { return m_least_rise_per_length; }

private:
  void add_triangle(const Surface_point& a, const Surface_point& b, const Surface_point& c)
  {
    const double longest = (std::max)({add_side(a, b), add_side(b, c), add_side(c, a)});
    const double twice_area = norm(cross(a.position - b.position, c.position - b.position));
    m_longest_edge = (std::max)(m_longest_edge, longest);
    m_least_altitude = (std::min)(m_least_altitude, longest > 0 ? twice_area / longest : 0);
  }

  /// Returns its length.
  double add_side(const Surface_point& a, const Surface_point& b)
  {
    const double length = distance_between(a.position, b.position);
    if(a.height != b.height)
      m_least_rise_per_length = (std::min)(m_least_rise_per_length, std::abs(a.height - b.height) / length);
    return length;
  }

  std::size_t m_vertices;
  double m_longest_edge = 0;
  double m_least_altitude = std::numeric_limits<double>::infinity();
  double m_least_rise_per_length = std::numeric_limits<double>::infinity();
};

inline Terrain_measures measure_terrain(const Terrain& terrain, const std::vector<Surface_point>& sources)
{
  const Terrain_extremes extremes(terrain, sources);
  if(terrain.face_count() == 0)
    return {extremes.vertices(), 0, 0, 0, 0};
  const double cosine = (std::min)(1.0, extremes.least_rise_per_length() * terrain.length_per_height());
  const double longest = extremes.longest_edge(), altitude = extremes.least_altitude();
  const double x = altitude * cosine > 0 ? longest / (altitude * cosine) : std::numeric_limits<double>::infinity();
  return {extremes.vertices(), longest, altitude, std::acos(cosine), x};
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
