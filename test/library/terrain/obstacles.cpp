// SPDX-License-Identifier: GPL-3.0-or-later
#include "library/support/paths.h"
#include "library/support/random_case.h"

#include <boost/test/unit_test.hpp>

#include <limits>

namespace library_test {
namespace {

/// Ground that has these heights at x = 0, 4, 8, 12 and 16, whatever y is.
Shape section(const std::array<double, 5>& heights)
{
  return grid(5, [&](double x, double) { return heights[static_cast<std::size_t>(x / 4)]; });
}

/// By the definition, and the slow way: whether a channel up to `depth` deep leads from one vertex to another.
bool channel_reaches(const Shape& shape, std::uint32_t from, std::uint32_t to, double depth)
{
  const auto z = [&](std::uint32_t v) { return shape.points[v][2]; };
  const auto has = [&](std::size_t t, std::uint32_t v) {
    return std::count(shape.triangles[t].begin(), shape.triangles[t].end(), v) != 0;
  };
  const std::size_t count = shape.triangles.size();
  std::vector<double> level(count);
  for(std::size_t t = 0; t < count; ++t)
    level[t] = has(t, from) ? z(from) : -std::numeric_limits<double>::infinity();
  for(std::vector<double> before; level != std::exchange(before, level);)
    for(std::size_t t = 0; t < count; ++t)
      for(const std::uint32_t low : shape.triangles[t])
        for(const std::uint32_t high : shape.triangles[t])
          for(std::size_t next = 0; next < count && z(low) <= level[t] + depth; ++next)
            if(has(next, low) && has(next, high))
              level[next] = std::max(level[next], std::min(level[t], z(high)));
  for(std::size_t t = 0; t < count; ++t)
    if(has(t, to) && level[t] >= z(to))
      return true;
  return false;
}

} // namespace

BOOST_AUTO_TEST_SUITE(obstacles)

BOOST_AUTO_TEST_CASE_TEMPLATE(the_first_reason_that_applies_is_given, K, Kernels)
{
  const auto why = [](const Shape& shape) {
    const Mesh<K> mesh = shape.mesh<K>();
    return functor<K>(mesh, {{0, 5}}).why_no_path(place<K>({16, 7}));
  };
  BOOST_TEST(!why(section({9, 7, 7, 6, 5})));

  const auto above = why(section({3, 2, 1, 2, 5})).value();
  BOOST_TEST((above.reason == sdp::Reason::target_above_source && above.depth == 2));

  const auto valley = why(section({9, 2, 11, 4, 5})).value();
  BOOST_TEST((valley.reason == sdp::Reason::valley && valley.depth == 3 && valley.obstacle.value().x() == 4));

  // The channel has sunk to 6 before the ridge, so the cut is 2 deep though the ridge is below the source.
  const auto ridge = why(section({9, 6, 7, 8, 5})).value();
  BOOST_TEST((ridge.reason == sdp::Reason::ridge && ridge.depth == 2 && ridge.obstacle.value().x() == 12));

  const auto hair = why(section({9, 6, std::nextafter(6.0, 7.0), 6, 5})).value();
  BOOST_TEST((hair.reason == sdp::Reason::ridge && hair.depth == 0x1p-50));

  const auto apart =
      why({{{0, 0, 1}, {4, 0, 1}, {0, 8, 1}, {16, 0, 0}, {16, 8, 0}, {12, 0, 0}}, {{0, 1, 2}, {3, 4, 5}}});
  BOOST_TEST((apart.value().reason == sdp::Reason::disconnected));
}

BOOST_AUTO_TEST_CASE(the_depth_of_a_ridge_is_the_least_that_opens_a_way)
{
  int ridges = 0;
  for(unsigned seed = 3; seed < 600; seed += 8) { // These seeds have whole heights.
    const Shape shape = Case_maker(seed).make().shape;
    const Mesh<Inexact> mesh = shape.mesh();
    const std::uint32_t from = shape.triangles[0][0];
    Functor<Inexact> search(mesh);
    search.add_source_point(Vertex(from));
    for(const Vertex v : mesh.vertices()) {
      const auto why = search.why_no_path(v);
      const bool is_ridge = why && why->reason == sdp::Reason::ridge;
      BOOST_TEST(channel_reaches(shape, from, v, !why ? 0 : is_ridge ? why->depth : 1000) == (!why || is_ridge));
      if(is_ridge)
        BOOST_TEST(!channel_reaches(shape, from, v, why->depth - 0.5));
      ridges += is_ridge ? 1 : 0;
    }
  }
  BOOST_TEST(ridges > 20);
}

BOOST_AUTO_TEST_CASE(a_rim_matters_only_if_a_path_could_leave_and_return)
{
  const Mesh<Inexact> mesh = section({9, 6, 8, 5, 1}).mesh();
  const auto search = functor<Inexact>(mesh, {{0, 8}});
  const auto rim_where = [&](const auto& holds) {
    std::vector<Vertex> rim;
    std::copy_if(mesh.vertices().begin(), mesh.vertices().end(), std::back_inserter(rim),
                 [&](Vertex v) { return holds(mesh.point(v)); });
    return rim;
  };
  const auto target = place<Inexact>({12, 8});
  BOOST_TEST(search.could_pass_through(rim_where([](const auto& p) { return p.y() == 0; }), target));
  BOOST_TEST(!search.could_pass_through(rim_where([](const auto& p) { return p.x() == 16; }), target));
  BOOST_TEST(!search.could_pass_through(rim_where([](const auto& p) { return p.x() == 0; }), target));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace library_test
