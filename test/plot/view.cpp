// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/view.h"
#include "io/write/fixtures.h"

#include <boost/test/unit_test.hpp>

using namespace sdp;
using namespace sdp::plot;

namespace {

Terrain level_grid(int columns, int rows, const std::array<double, 6>& to_world = {0, 1, 0, 0, 0, 1})
{
  return test::grid_terrain(columns, rows, to_world, [](double, double) { return 0; });
}

View usual_view(const Terrain& terrain, const std::vector<Xy>& subject)
{
  Bounds bounds = no_bounds;
  for(const Xy& point : subject)
    include(bounds, point);
  return view_of(terrain, bounds, {40, 50}, {400, 100}, {600, 500});
}

} // namespace

BOOST_AUTO_TEST_SUITE(framing)

BOOST_AUTO_TEST_CASE(degrees_are_drawn_at_their_true_lengths)
{
  // At 60° a degree of longitude is half as long as one of latitude. The projection's grid is turned, as it is far
  // from its centre.
  Terrain terrain = level_grid(20, 20, {10, 0.01, 0, 60.1, 0, -0.01});
  for(const Xyz& point : terrain.points) {
    const double east = point[0] * 55500, north = point[1] * 111000;
    terrain.measured_plan.push_back({0.8 * east - 0.6 * north, 0.6 * east + 0.8 * north});
  }
  const View view = usual_view(terrain, {{10.05, 60}, {10.15, 60.05}});
  const Xy origin = view.to_page(10, 60);
  BOOST_CHECK_CLOSE(view.to_page(11, 60)[0] - origin[0], 55500 * view.scale, 1e-6);
  BOOST_CHECK_CLOSE(origin[1] - view.to_page(10, 61)[1], 111000 * view.scale, 1e-6);
}

BOOST_AUTO_TEST_CASE(the_subject_is_clear_of_the_frame_and_undistorted)
{
  for(const Terrain& terrain : {level_grid(2, 2), level_grid(500, 2), level_grid(2, 500), level_grid(90, 100),
                                level_grid(30, 40, {5e5, 8, 6, 4e6, 6, -8})}) {
    const Xyz &first = terrain.points.front(), &last = terrain.points.back();
    for(const double share : {0.0, 1e-12, 0.01, 0.5, 1.0}) {
      const Xy end = {first[0] + share * (last[0] - first[0]), first[1] + share * (last[1] - first[1])};
      const View view = usual_view(terrain, {{first[0], first[1]}, end});
      BOOST_TEST(view.frame.grown(-5).contains(view.to_page(first)));
      BOOST_TEST(view.frame.grown(-5).contains(view.to_page(end)));
      BOOST_TEST((view.frame.width >= 400 && view.frame.width <= 600));
      BOOST_TEST((view.frame.height >= 100 && view.frame.height <= 500));
      BOOST_CHECK_CLOSE(view.frame.width / (view.bounds.xmax - view.bounds.xmin), view.scale, 1e-4);
      BOOST_CHECK_CLOSE(view.frame.height / (view.bounds.ymax - view.bounds.ymin), view.scale, 1e-4);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_short_path_is_still_seen)
{
  const Terrain terrain = level_grid(400, 400);
  for(const double length : {0.05, 3.0, 40.0})
    BOOST_TEST(length * usual_view(terrain, {{200, 200}, {200 + length, 200}}).scale > 50);
}

BOOST_AUTO_TEST_CASE(vertices_without_faces_do_not_widen_the_view)
{
  Terrain terrain = level_grid(3, 3);
  terrain.points.push_back({1e6, 0, 0});
  BOOST_TEST(bounds_of(terrain).xmax == 2.5);
}

BOOST_AUTO_TEST_CASE(nor_do_cells_with_no_data)
{
  const auto diamond = [](double x, double y) { return std::abs(x - 4) + std::abs(y - 5) <= 2 ? 0.0 : NAN; };
  const Bounds bounds = bounds_of(test::raster_terrain(10, 10, {-0.5, 1, 0, -0.5, 0, 1}, diamond));
  BOOST_TEST((bounds.xmin == 2 && bounds.xmax == 6 && bounds.ymin == 3 && bounds.ymax == 7));
}

BOOST_AUTO_TEST_SUITE_END()
