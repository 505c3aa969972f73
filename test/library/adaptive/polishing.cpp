// SPDX-License-Identifier: GPL-3.0-or-later
#include "library/support/paths.h"
#include "library/support/random_case.h"

#include <boost/test/unit_test.hpp>

namespace library_test {

BOOST_AUTO_TEST_SUITE(polishing)

BOOST_AUTO_TEST_CASE(a_path_over_a_plane_is_straight_at_any_epsilon)
{
  std::mt19937 random(1);
  for(const double slope : {0.0, 0.01, 1.0}) {
    const Mesh<Inexact> mesh = grid(50, [&](double x, double) { return -slope * x; }).mesh();
    for(int trial = 0; trial < 20; ++trial) {
      const auto below = [&](unsigned bound) { return static_cast<double>(random() % (8 * bound)) / 8; };
      const Xy from = {below(20), below(196)}, to = {20 + below(trial % 2 == 0 ? 176 : 2), below(196)};
      const auto path = functor<Inexact>(mesh, {from}, adaptive(trial % 4 < 2 ? 1 : 1e-3))(place<Inexact>(to));
      const Inexact::Line_3 line(path.value().points.front(), path->points.back());
      for(const Inexact::Point_3& point : path->points)
        BOOST_TEST(CGAL::squared_distance(line, point) < 1e-10);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_path_along_a_contour_has_one_point_on_each_edge_and_one_height)
{
  const Mesh<Inexact> mesh = star_pyramid().mesh();
  const auto path = functor<Inexact>(mesh, {{4, 0}}, adaptive(1))(place<Inexact>({-4, 0}));
  BOOST_TEST(path.value().points.size() == 5U);
  for(const Inexact::Point_3& point : path->points)
    BOOST_TEST(point.z() == 1);
  BOOST_TEST(sdp::measure(path->profile).level_length == 4 * std::sqrt(10.0), boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(it_never_lengthens_a_path_or_makes_it_climb)
{
  namespace internal = sdp::internal;
  using Points = Mesh<Inexact>::Property_map<Vertex, Inexact::Point_3>;
  int shortened = 0;
  for(unsigned seed = 0; seed < 300; ++seed) {
    const Case given = Case_maker(seed).make();
    const Mesh<Inexact> mesh = given.shape.mesh();
    internal::Mesh_terrain<Traits<Inexact>, Points> land(mesh, mesh.points(), {}, {});
    const sdp::Options coarse = sliced(100);
    const internal::Progress silent;
    const internal::Queries crooked(land.terrain(), {land.as_source(land.site(place<Inexact>(given.sources[0]))).point},
                                    coarse, silent);
    for(const Xy& target : given.targets) {
      std::optional<internal::Route> route = crooked.routes_to({land.site(place<Inexact>(target)).point}).front();
      if(!route || route->points.size() < 3)
        continue;
      const double before = length_of(route->points);
      polish(land.terrain(), route->points);
      BOOST_TEST(length_of(route->points) <= before * (1 + 1e-14));
      shortened += length_of(route->points) < 0.99 * before ? 1 : 0;
      for(std::size_t i = 1; i < route->points.size(); ++i) {
        BOOST_TEST((route->points[i].height <= route->points[i - 1].height));
        BOOST_TEST(land.terrain().common_face(route->points[i], route->points[i - 1]) != internal::no_index);
      }
    }
  }
  BOOST_TEST(shortened > 100);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace library_test
