// SPDX-License-Identifier: GPL-3.0-or-later
// The functor on types that offer no more than its documentation asks for.
#include "library/support/paths.h"

#include <CGAL/Polyhedron_3.h>
#include <CGAL/boost/graph/copy_face_graph.h>

#include <boost/test/unit_test.hpp>

#include <map>

namespace library_test {
namespace {

using Polyhedron = CGAL::Polyhedron_3<Inexact>;

/// Exactly the concept `ShortestDescendingPathTraits`.
struct Least_traits
{
  using Triangle_mesh = Polyhedron;
  using FT = double;
  using Exact_FT = CGAL::Exact_rational;
  using Point_2 = Inexact::Point_2;
  using Point_3 = Inexact::Point_3;
  using Barycentric_coordinates = std::array<double, 3>;
  using Compare_height = Traits<Inexact>::Compare_height;

  static Compare_height compare_height_object() { return {}; }
  static Traits<Inexact>::Construct_exact construct_exact_object() { return {}; }
  static Inexact::Orientation_2 orientation_2_object() { return {}; }
  static Inexact::Compare_xy_2 compare_xy_2_object() { return {}; }
};

} // namespace

BOOST_AUTO_TEST_SUITE(other_types)

BOOST_AUTO_TEST_CASE(the_concept_a_polyhedron_and_a_point_map_are_enough)
{
  Polyhedron mesh;
  CGAL::copy_face_graph(star_pyramid().mesh(), mesh);
  std::map<Polyhedron::Vertex_handle, Inexact::Point_3> doubled;
  for(const auto v : vertices(mesh))
    doubled[v] = v->point() + (v->point() - CGAL::ORIGIN);
  const auto points = boost::make_assoc_property_map(doubled);
  using CGAL::Default;
  CGAL::Shortest_descending_path<Least_traits, Default, Default, Default, std::decay_t<decltype(points)>> search(
      mesh, sdp::Options(), points);
  search.add_source_point(Inexact::Point_2(8, 0));
  check_encloses(search(Inexact::Point_2(-8, 0)), 8 * std::sqrt(10.0), 1e-3);
  BOOST_TEST(search.why_no_path(*vertices(mesh).begin()).value().depth == 2);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace library_test
