// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_CONNECTIVITY_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_CONNECTIVITY_H

#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/terrain/elements.h>

#include <boost/core/noinit_adaptor.hpp>

#include <cstddef>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// A vector that leaves new elements unset, so that each page is first touched by the thread that fills it.
template <class Element>
using Unset_vector = std::vector<Element, boost::noinit_adaptor<std::allocator<Element>>>;

/// The edges and incidences of a set of triangles. The faces around a vertex follow from the triangles' corners, so
/// parts that touch at a vertex are connected there, whatever the mesh's halfedges say.
class Connectivity
{
public:
  Connectivity() = default;

  /// Only the faces' vertices need be set. `describe` names a vertex for the error about an edge with three faces.
  template <class Describe>
  Connectivity(std::size_t vertex_count, Unset_vector<Face> faces, const Describe& describe) : m_faces(std::move(faces))
  {
    list_faces_around_vertices(vertex_count);
    make_edges(describe);
  }

  /// Takes the edges as they are given.
  Connectivity(std::size_t vertex_count, Unset_vector<Face> faces, Unset_vector<Edge> edges)
      : m_edges(std::move(edges)), m_faces(std::move(faces))
  {
    list_faces_around_vertices(vertex_count);
  }

  Index vertex_count() const { return static_cast<Index>(m_first_around.size() - 1); }
  Index edge_count() const { return static_cast<Index>(m_edges.size()); }
  Index face_count() const { return static_cast<Index>(m_faces.size()); }

  const Edge& edge(Index e) const { return m_edges[e]; }
  const Face& face(Index f) const { return m_faces[f]; }

  Index_range faces_around_vertex(Index v) const
  {
    return {m_around.data() + m_first_around[v], m_around.data() + m_first_around[v + 1]};
  }

  /// Calls `visit(w)` for each corner of each face at a vertex.
  template <class Visit>
  void for_each_neighbour(Index v, const Visit& visit) const
  {
    for(const Index f : faces_around_vertex(v))
      for(const Index w : m_faces[f].vertices)
        visit(w);
  }

  void reverse_edge_if(bool is_wanted, Index e)
  {
    const Index low = m_edges[e].low, high = m_edges[e].high;
    m_edges[e].low = is_wanted ? high : low;
    m_edges[e].high = is_wanted ? low : high;
  }

private:
  void list_faces_around_vertices(std::size_t vertex_count)
  {
    m_first_around.assign(vertex_count + 1, 0);
    for(const Face& f : m_faces)
      for(const Index v : f.vertices)
        ++m_first_around[v];
    std::partial_sum(m_first_around.begin(), m_first_around.end(), m_first_around.begin());
    m_around.resize(3 * m_faces.size());
    for(Index f = face_count(); f-- > 0;)
      for(const Index v : m_faces[f].vertices)
        m_around[--m_first_around[v]] = f;
  }

  /// Each edge is made at its end with the smaller index, in time linear in that vertex's degree.
  template <class Describe>
  void make_edges(const Describe& describe)
  {
    m_edges.reserve(m_faces.size() + vertex_count());
    std::vector<Index> latest_edge_to(vertex_count(), no_index);
    for(Index v = 0; v < vertex_count(); ++v)
      for(const Index f : faces_around_vertex(v)) {
        Face& around = m_faces[f];
        const int corner = around.corner_of(v);
        for(const int other : {(corner + 1) % 3, (corner + 2) % 3}) {
          const Index w = around.vertices[other];
          if(w < v)
            continue;
          Index& e = latest_edge_to[w];
          if(e == no_index || m_edges[e].low != v) {
            e = edge_count();
            m_edges.push_back({v, w, {f, no_index}});
          } else if(m_edges[e].is_border())
            m_edges[e].faces[1] = f;
          else
            throw Invalid_terrain("three faces meet at the edge from " + describe(v) + " to " + describe(w));
          around.edges[3 - corner - other] = e;
        }
      }
  }

  Unset_vector<Edge> m_edges;
  Unset_vector<Face> m_faces;
  std::vector<Index> m_first_around = {0};
  Unset_vector<Index> m_around;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
