// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef SDP_TEST_LIBRARY_SUPPORT_SHAPES_H
#define SDP_TEST_LIBRARY_SUPPORT_SHAPES_H

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shortest_descending_path.h>
#include <CGAL/Shortest_descending_path/Steiner_graph.h>
#include <CGAL/Surface_mesh.h>

#include <boost/mpl/list.hpp>

#include <array>
#include <cmath>
#include <cstdint>
#include <random>
#include <stdexcept>
#include <vector>

namespace library_test {

namespace sdp = CGAL::Shortest_descending_paths;

using Inexact = CGAL::Exact_predicates_inexact_constructions_kernel;
using Exact = CGAL::Exact_predicates_exact_constructions_kernel;
using Kernels = boost::mpl::list<Inexact, Exact>;

template <class K>
using Mesh = CGAL::Surface_mesh<typename K::Point_3>;
template <class K>
using Traits = CGAL::Shortest_descending_path_traits<K, Mesh<K>>;
template <class K>
using Functor = CGAL::Shortest_descending_path<Traits<K>>;
template <class K>
using Graph = sdp::Steiner_graph<Traits<K>>;

using Vertex = CGAL::SM_Vertex_index;
using Node = Graph<Inexact>::vertex_descriptor;
using Xy = std::array<double, 2>;
using Xyz = std::array<double, 3>;

/// A terrain for any kernel.
struct Shape
{
  std::vector<Xyz> points;
  std::vector<std::array<std::uint32_t, 3>> triangles;

  template <class K = Inexact>
  Mesh<K> mesh() const
  {
    Mesh<K> made;
    for(const auto& [x, y, z] : points)
      made.add_vertex({x, y, z});
    for(const auto& [a, b, c] : triangles)
      if(made.add_face(Vertex(a), Vertex(b), Vertex(c)) == Mesh<K>::null_face())
        throw std::logic_error("a Surface_mesh cannot hold this shape");
    return made;
  }
};

/// A square grid with `side` vertices a side, 4 apart, row by row from the origin.
template <class HeightAt>
Shape grid(std::uint32_t side, const HeightAt& height_at)
{
  Shape shape;
  for(std::uint32_t row = 0; row < side; ++row)
    for(std::uint32_t column = 0; column < side; ++column) {
      shape.points.push_back({4.0 * column, 4.0 * row, static_cast<double>(height_at(4.0 * column, 4.0 * row))});
      if(const std::uint32_t v = row * side + column; row > 0 && column > 0) {
        shape.triangles.push_back({v - side - 1, v - side, v});
        shape.triangles.push_back({v - side - 1, v, v - 1});
      }
    }
  return shape;
}

inline Shape tilted_plane(double slope)
{
  return grid(3, [&](double x, double) { return -3 - slope * x; });
}

/// Vertex 0 is the apex. The base goes round it anticlockwise.
inline Shape pyramid(const Xyz& apex, const std::vector<Xyz>& base)
{
  Shape shape = {{apex}, {}};
  const auto count = static_cast<std::uint32_t>(base.size());
  for(std::uint32_t i = 0; i < count; ++i) {
    shape.points.push_back(base[i]);
    shape.triangles.push_back({0, 1 + i, 1 + (i + 1) % count});
  }
  return shape;
}

/// The pyramid of Ahmed et al., round which a level path comes close to the apex again and again.
inline Shape star_pyramid()
{
  return pyramid({0, 0, 2},
                 {{8, 0, 0}, {2, 2, 0}, {0, 8, 0}, {-2, 2, 0}, {-8, 0, 0}, {-2, -2, 0}, {0, -8, 0}, {2, -2, 0}});
}

/// A grid of 3 to 5 vertices a side with heights in [0, 4]. By the seed, it is rough, has whole heights (ties, level
/// edges and level faces), has two terraces, or mixes whole heights with steps of one unit in the last place. Half the
/// seeds shift the inner vertices off the grid.
inline Shape random_shape(unsigned seed)
{
  std::mt19937 random(seed);
  const auto below = [&](unsigned bound) { return static_cast<double>(random() % bound); };
  const std::uint32_t side = 3 + seed % 3;
  Shape shape = grid(side, [&](double, double) {
    switch(seed % 4) {
    case 0:
      return below(4001) / 1000;
    case 1:
      return below(5);
    case 2:
      return below(3) == 0 ? 0.0 : 4.0;
    default:
      const double whole = 2 + below(2);
      return whole + below(3) * 0x1p-51;
    }
  });
  const double extent = 4.0 * (side - 1);
  for(auto& [x, y, z] : shape.points)
    if(seed / 4 % 2 == 1 && x > 0 && y > 0 && x < extent && y < extent) {
      x += below(129) / 64 - 1;
      y += below(97) / 64 - 0.75;
    }
  return shape;
}

/// Places on a shape with whole or half coordinates, or thirds: so at vertices, on edges and inside faces.
template <class K>
std::vector<typename K::Point_2> random_places(const Shape& grid_shape, unsigned count, unsigned seed)
{
  std::mt19937 random(seed);
  const auto extent = static_cast<unsigned>(grid_shape.points.back()[0]);
  std::vector<typename K::Point_2> places;
  while(places.size() < count) {
    const unsigned parts = 1 + random() % 3;
    const auto x = static_cast<double>(random() % (extent * parts + 1));
    const auto y = static_cast<double>(random() % (extent * parts + 1));
    places.emplace_back(x / parts, y / parts);
  }
  return places;
}

/// All four placements with both searches.
inline std::vector<sdp::Options> every_method(double spacing)
{
  std::vector<sdp::Options> all;
  for(const auto method : {sdp::Method::uniform, sdp::Method::geometric, sdp::Method::hybrid, sdp::Method::sliced})
    for(const auto search : {sdp::Search::bushwhack, sdp::Search::dijkstra}) {
      sdp::Options& options = all.emplace_back();
      options.epsilon = 1;
      options.method = method;
      options.search = search;
      options.spacing = spacing;
    }
  return all;
}

inline sdp::Options adaptive(double epsilon)
{
  sdp::Options options;
  options.epsilon = epsilon;
  return options;
}

inline sdp::Options sliced(double spacing)
{
  sdp::Options options;
  options.method = sdp::Method::sliced;
  options.spacing = spacing;
  return options;
}

} // namespace library_test

#endif
