// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/geometry/triangulation.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>
#include <limits>
#include <utility>

namespace sdp::reading {

constexpr std::uint32_t unnumbered = std::numeric_limits<std::uint32_t>::max();

struct Vertex_number
{
  std::uint32_t value = unnumbered;
};

struct Face_marks
{
  bool seen = false, inside = false;
};

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Cdt_face =
    CGAL::Constrained_triangulation_face_base_2<Epick, CGAL::Triangulation_face_base_with_info_2<Face_marks, Epick>>;
using Cdt_vertex = CGAL::Triangulation_vertex_base_with_info_2<Vertex_number, Epick>;
using Cdt =
    CGAL::Constrained_Delaunay_triangulation_2<Epick, CGAL::Triangulation_data_structure_2<Cdt_vertex, Cdt_face>,
                                               CGAL::Exact_predicates_tag>;

namespace {

Epick::Point_2 cgal_point(const Xy& p) { return {p[0], p[1]}; }

Triangle numbers_of(Cdt::Face_handle face)
{
  return {face->vertex(0)->info().value, face->vertex(1)->info().value, face->vertex(2)->info().value};
}

/// Inserts in a spatial order, which is what makes it fast. Equal points share a vertex.
/// Points that all lie on one line are not inserted.
template <class Points>
std::vector<Cdt::Vertex_handle> insert_numbered(Cdt& cdt, const Points& points)
{
  std::vector<std::pair<Epick::Point_2, Vertex_number>> numbered;
  numbered.reserve(points.size());
  for(const auto& p : points)
    numbered.emplace_back(Epick::Point_2(p[0], p[1]), Vertex_number{static_cast<std::uint32_t>(numbered.size())});

  // While a triangulation has no face, each insertion searches all of it.
  const auto first = numbered.begin(), end = numbered.end();
  const auto second = std::find_if(first, end, [&](const auto& p) { return p.first != first->first; });
  const auto third =
      std::find_if(second, end, [&](const auto& p) { return !CGAL::collinear(first->first, second->first, p.first); });
  if(third == end)
    return {};
  for(const auto& corner : {first, second, third})
    cdt.insert(corner->first);
  cdt.insert(first, end);

  std::vector<Cdt::Vertex_handle> vertices(points.size());
  for(const Cdt::Vertex_handle vertex : cdt.finite_vertex_handles())
    vertices[vertex->info().value] = vertex;
  for(std::size_t i = 0; i < vertices.size(); ++i)
    if(vertices[i] == Cdt::Vertex_handle())
      vertices[i] = cdt.insert(numbered[i].first);
  return vertices;
}

/// Marks the faces that are parted from infinity by an odd number of the edges that `is_wall` picks.
template <class Is_wall>
void mark_inside(Cdt& cdt, Is_wall is_wall)
{
  std::vector<Cdt::Face_handle> open = {cdt.infinite_face()};
  open[0]->info().seen = true;
  while(!open.empty()) {
    const Cdt::Face_handle face = open.back();
    open.pop_back();
    for(int i = 0; i < 3; ++i) {
      const Cdt::Face_handle next = face->neighbor(i);
      if(!next->info().seen) {
        next->info() = {true, face->info().inside != (face->is_constrained(i) && is_wall(face, i))};
        open.push_back(next);
      }
    }
  }
}

std::vector<Triangle> all_triangles(const Cdt& cdt)
{
  std::vector<Triangle> triangles;
  triangles.reserve(cdt.number_of_faces());
  for(const Cdt::Face_handle face : cdt.finite_face_handles())
    triangles.push_back(numbers_of(face));
  return triangles;
}

Index_pair sorted_numbers(Cdt::Vertex_handle a, Cdt::Vertex_handle b)
{
  return {std::min(a->info().value, b->info().value), std::max(a->info().value, b->info().value)};
}

} // namespace

int turn(const Xy& a, const Xy& b, const Xy& c)
{
  return static_cast<int>(CGAL::orientation(cgal_point(a), cgal_point(b), cgal_point(c)));
}

std::vector<Triangle> delaunay_triangles(const std::vector<Xyz>& points)
{
  Cdt cdt;
  insert_numbered(cdt, points);
  return all_triangles(cdt);
}

std::optional<std::vector<Triangle>> constrained_triangles(const std::vector<Xyz>& points,
                                                           const std::vector<Index_pair>& segments)
{
  Cdt cdt;
  const std::vector<Cdt::Vertex_handle> vertices = insert_numbered(cdt, points);
  if(vertices.empty())
    return std::vector<Triangle>();
  for(const auto& [a, b] : segments) {
    cdt.insert_constraint(vertices[a], vertices[b]);
    if(cdt.number_of_vertices() != points.size())
      return std::nullopt;
  }
  return all_triangles(cdt);
}

std::optional<std::vector<Triangle>> fill_polygon(std::vector<Xy>& points, std::uint32_t corners,
                                                  const std::vector<Index_pair>& chords)
{
  Cdt cdt;
  const std::vector<Cdt::Vertex_handle> vertices = insert_numbered(cdt, points);
  if(cdt.dimension() < 2)
    return std::nullopt;

  const std::size_t distinct = cdt.number_of_vertices();
  std::vector<std::pair<Cdt::Vertex_handle, Cdt::Vertex_handle>> sides;
  for(std::uint32_t i = 0; i < corners; ++i) {
    const auto [a, b] = sides.emplace_back(vertices[i], vertices[(i + 1) % corners]);
    if(a == b)
      return std::nullopt;
    cdt.insert_constraint(a, b);
    if(cdt.number_of_vertices() != distinct)
      return std::nullopt;
  }
  for(const auto& [a, b] : chords)
    if(vertices[a] != vertices[b])
      cdt.insert_constraint(vertices[a], vertices[b]);

  std::vector<Index_pair> walls;
  for(const auto& [a, b] : sides) {
    if(!cdt.is_edge(a, b))
      return std::nullopt;
    walls.push_back(sorted_numbers(a, b));
  }
  std::sort(walls.begin(), walls.end());
  mark_inside(cdt, [&](Cdt::Face_handle face, int i) {
    // A side that is walked twice is the bridge to a hole, and has the polygon on both hands.
    const auto [first, last] = std::equal_range(walls.begin(), walls.end(),
                                                sorted_numbers(face->vertex(Cdt::cw(i)), face->vertex(Cdt::ccw(i))));
    return (last - first) % 2 == 1;
  });

  for(const Cdt::Vertex_handle vertex : cdt.finite_vertex_handles()) {
    if(vertex->info().value == unnumbered) {
      vertex->info().value = static_cast<std::uint32_t>(points.size());
      points.push_back({vertex->point().x(), vertex->point().y()});
    }
  }
  std::vector<Triangle> triangles;
  for(const Cdt::Face_handle face : cdt.finite_face_handles())
    if(face->info().inside)
      triangles.push_back(numbers_of(face));
  if(triangles.empty())
    return std::nullopt;
  return triangles;
}

struct Region::Mesh
{
  Cdt cdt;
  Cdt::Face_handle last_found;
};

Region::Region(const std::vector<std::vector<Xy>>& rings) : m_mesh(std::make_unique<Mesh>())
{
  std::vector<Xy> points;
  for(const auto& ring : rings)
    points.insert(points.end(), ring.begin(), ring.end());
  const std::vector<Cdt::Vertex_handle> vertices = insert_numbered(m_mesh->cdt, points);

  if(vertices.empty())
    return;

  std::size_t first = 0;
  for(const auto& ring : rings) {
    for(std::size_t i = 0; i < ring.size(); ++i) {
      const Cdt::Vertex_handle a = vertices[first + i], b = vertices[first + (i + 1) % ring.size()];
      if(a != b)
        m_mesh->cdt.insert_constraint(a, b);
    }
    first += ring.size();
  }
  mark_inside(m_mesh->cdt, [](Cdt::Face_handle, int) { return true; });
}

Region::~Region() = default;

bool Region::contains(const Xy& point)
{
  if(m_mesh->cdt.dimension() < 2)
    return false;
  m_mesh->last_found = m_mesh->cdt.locate(cgal_point(point), m_mesh->last_found);
  return m_mesh->last_found->info().inside;
}

} // namespace sdp::reading
