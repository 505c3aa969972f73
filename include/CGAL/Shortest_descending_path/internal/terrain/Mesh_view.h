// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_MESH_VIEW_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_MESH_VIEW_H

#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/mesh_types.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Connectivity.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Element_numbers.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Height_scale.h>
#include <CGAL/Shortest_descending_path/internal/terrain/for_each_element.h>

#include <CGAL/Surface_mesh/Surface_mesh_fwd.h>
#include <CGAL/boost/graph/iterator.h>
#include <CGAL/boost/graph/properties.h>
#include <CGAL/enum.h>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// "(x, y, z)", for messages.
inline std::string coordinates_text(std::initializer_list<double> coordinates)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(15);
  const char* separator = "(";
  for(const double coordinate : coordinates) {
    text << separator << coordinate;
    separator = ", ";
  }
  return text.str() + ")";
}

template <class Mesh>
inline constexpr bool is_surface_mesh = false;

template <class Point>
inline constexpr bool is_surface_mesh<Surface_mesh<Point>> = true;

template <class Mesh, class Map>
inline constexpr bool is_own_map_of_surface_mesh = false;

template <class Point, class Map>
inline constexpr bool is_own_map_of_surface_mesh<Surface_mesh<Point>, Map> =
    std::is_same_v<Map, typename Own_point_map<Surface_mesh<Point>>::type>;

/// The user's mesh or grid by numbers: its points, its triangles, and their names for messages.
template <class Traits, class VertexPointMap>
class Mesh_view
{
public:
  using Mesh = typename Traits::Triangle_mesh;
  using vertex_descriptor = typename Graph_traits_of<Mesh>::vertex_descriptor;
  using face_descriptor = typename Graph_traits_of<Mesh>::face_descriptor;
  using FT = typename Traits::FT;
  using Point_2 = typename Traits::Point_2;
  using Point_3 = typename Traits::Point_3;

  Mesh_view(const Height_grid& grid, VertexPointMap points, const Traits& traits)
      : m_mesh(grid), m_points(points), m_traits(traits), m_vertices(grid), m_faces(grid)
  {
  }

  template <class FaceGraph>
  Mesh_view(const FaceGraph& mesh, VertexPointMap points, const Traits& traits)
      : m_mesh(within_limit(mesh)), m_points(points), m_traits(traits), m_vertices(vertices(mesh)), m_faces(faces(mesh))
  {
    for(Index v = 0; v < m_vertices.size(); ++v)
      for(const double coordinate : rounded_point(v))
        if(!(std::abs(coordinate) <= max_coordinate))
          throw Invalid_terrain(describe_vertex(v) + " has a coordinate that is " +
                                (std::isfinite(coordinate) ? "beyond 1e50" : "not finite"));
    if constexpr(keeps_plan)
      for(Index v = 0; v < m_vertices.size(); ++v)
        m_exact_plan.emplace_back(point(v).x(), point(v).y());
  }

  const Mesh& mesh() const { return m_mesh; }
  const Traits& traits() const { return m_traits; }
  const Element_numbers<vertex_descriptor>& vertex_numbers() const { return m_vertices; }
  const Element_numbers<face_descriptor>& face_numbers() const { return m_faces; }

  Point_3 point(Index v) const { return get(m_points, m_vertices[v]); }

  Point_2 plan(Index v) const
  {
    if constexpr(keeps_plan)
      return m_exact_plan[v];
    const Point_3 p = point(v);
    return Point_2(p.x(), p.y());
  }

  /// The nearest double. `CGAL::to_double` promises only five digits of a lazy number.
  double rounded(const FT& number) const
  {
    const auto [lower, upper] = CGAL::to_interval(number);
    if constexpr(!std::is_floating_point_v<FT>)
      if(lower != upper)
        return split_in_two(m_traits.construct_exact_object()(number)).base;
    return upper;
  }

  std::array<double, 3> rounded_point(Index v) const
  {
    const Point_3 p = point(v);
    return {rounded(p.x()), rounded(p.y()), rounded(p.z())};
  }

  /// The turn of three vertices, seen from above.
  Orientation turn(Index a, Index b, Index c) const { return turn(a, b, plan(c)); }
  Orientation turn(Index a, Index b, const Point_2& c) const
  {
    return m_traits.orientation_2_object()(plan(a), plan(b), c);
  }

  /// The faces, with their corners in the order of a `Face_location`'s weights. Only those of a `Surface_mesh` have
  /// their edges, by the mesh's own numbers.
  Unset_vector<Face> triangles(std::size_t threads) const
  {
    Unset_vector<Face> all(m_faces.size());
    for_each_element(m_faces.size(), threads, [&](Index f) {
      const auto first = halfedge(m_faces[f], m_mesh), second = next(first, m_mesh), third = next(second, m_mesh);
      const auto end_of = [&](const auto& side) { return m_vertices.number_of(target(side, m_mesh)); };
      const Index a = end_of(third), b = end_of(first), c = end_of(second);
      if(next(third, m_mesh) != first || a == b || b == c || c == a || a == no_index || b == no_index || c == no_index)
        throw Invalid_terrain("face " + std::to_string(m_faces.label(f)) + " is not a triangle");
      all[f] = {{a, b, c}, {}};
      if constexpr(is_surface_mesh<Mesh>)
        all[f].edges = {m_mesh.edge(second).idx(), m_mesh.edge(third).idx(), m_mesh.edge(first).idx()};
    });
    return all;
  }

  /// The mesh's own edges, which spare us finding them, if it is a `Surface_mesh` without removed elements.
  std::optional<Unset_vector<Edge>> own_edges([[maybe_unused]] std::size_t threads) const
  {
    if constexpr(is_surface_mesh<Mesh>)
      if(!m_mesh.has_garbage()) {
        Unset_vector<Edge> all(m_mesh.number_of_edges());
        for_each_element(m_mesh.number_of_edges(), threads, [&](Index e) {
          const auto side = m_mesh.halfedge(typename Mesh::Edge_index(e)), other = m_mesh.opposite(side);
          const Index f = m_faces.number_of(m_mesh.face(side)), g = m_faces.number_of(m_mesh.face(other));
          all[e] = {m_mesh.target(other).idx(), m_mesh.target(side).idx(), {(std::min)(f, g), (std::max)(f, g)}};
        });
        return all;
      }
    return std::nullopt;
  }

  std::string describe_vertex(Index v) const
  {
    const auto [x, y, z] = rounded_point(v);
    return "vertex " + std::to_string(m_vertices.label(v)) + " " + coordinates_text({x, y, z});
  }

  std::string describe_face(Index f) const
  {
    const Index corner = m_vertices.number_of(corners_of(m_faces[f], m_mesh)[0]);
    return "face " + std::to_string(m_faces.label(f)) + " at " + describe_vertex(corner);
  }

private:
  static constexpr bool keeps_plan = !std::is_floating_point_v<FT> && !is_grid<Mesh>;

  static const Mesh& within_limit(const Mesh& mesh)
  {
    if(num_vertices(mesh) > max_elements || num_faces(mesh) > max_elements)
      throw Limit_exceeded("the mesh has more than " + std::to_string(max_elements) +
                           " vertices or faces; cut it down to the part that matters");
    return mesh;
  }

  const Mesh& m_mesh;
  VertexPointMap m_points;
  Traits m_traits;
  Element_numbers<vertex_descriptor> m_vertices;
  Element_numbers<face_descriptor> m_faces;
  std::vector<Point_2> m_exact_plan; ///< Only for exact numbers, whose points are slow to make.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
