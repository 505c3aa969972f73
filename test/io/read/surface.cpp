// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/fixtures.h"

#include "io/read/avoid.h"
#include "io/read/faces.h"
#include "io/read/from_memory.h"
#include "io/read/gaps.h"
#include "io/read/placing.h"
#include "io/read/surface/face.h"

#include <cmath>
#include <random>
#include <set>

namespace read_test {

struct Surfaces : Files
{
  /// Vertices 10 apart, from 1000,1000 to 1100,1100.
  Terrain raster(const std::function<double(int, int)>& height, const Read_options& options = {}) const
  {
    Raster_recipe recipe;
    recipe.columns = recipe.rows = 11;
    recipe.crs = "";
    recipe.geotransform = {995, 10, 0, 1105, 0, -10};
    recipe.height = height;
    return read_terrain(write("a.tif", recipe), options);
  }

  /// A triangulation of random points in the same square, on the plane z = x + 2y.
  Terrain scattered(int count)
  {
    std::vector<Xyz> points;
    for(int i = 0; i < count; ++i) {
      const auto [x, y] = somewhere(0);
      points.push_back({x, y, x + 2 * y});
    }
    return terrain_from_mesh("tin", points, {});
  }

  Xy somewhere(double beyond)
  {
    std::uniform_real_distribution<double> along(1000 - beyond, 1100 + beyond);
    return {along(random), along(random)};
  }

  static bool some_face_holds(const Terrain& terrain, const Xy& point)
  {
    const std::vector<Triangle> all = triangles_of(terrain);
    return std::any_of(all.begin(), all.end(),
                       [&](const Triangle& t) { return reading::face_holds(reading::plan_face(terrain, t), point); });
  }

  static std::set<std::array<Xy, 2>> edges_of(const Terrain& terrain)
  {
    std::set<std::array<Xy, 2>> edges;
    for(const Triangle& corners : triangles_of(terrain)) {
      const reading::Plan_face face = reading::plan_face(terrain, corners);
      for(std::size_t i = 0; i < 3; ++i)
        edges.insert({std::min(face[i], face[(i + 1) % 3]), std::max(face[i], face[(i + 1) % 3])});
    }
    return edges;
  }

  void cut_out(Terrain& terrain, const std::string& wkt) const
  {
    avoid(terrain, {write_shapes("a.gpkg", "GPKG", "", {wkt})});
  }

  static double ramp(int column, int) { return 50 + column; }
  std::mt19937 random{1};
};

BOOST_FIXTURE_TEST_SUITE(surface, Surfaces)

BOOST_AUTO_TEST_CASE(points_snap_to_centres_and_onto_the_border_of_a_raster)
{
  const Terrain terrain = raster(ramp);
  const Placer placer(terrain);
  BOOST_TEST((placer.on_terrain({1010.000005, 1009.999995}) == Xy{1010, 1010}));
  BOOST_TEST((placer.on_terrain({1010.00002, 1010}) == Xy{1010.00002, 1010}));
  BOOST_TEST((placer.on_terrain({999.999999, 1015}) == Xy{1000, 1015}));
  for(const Xy& off : {Xy{999.99, 1015}, Xy{1e300, -1e300}, Xy{NAN, 1010}})
    BOOST_TEST(!placer.on_terrain(off));

  // The border from (1, 2) to (4, 3) slants, and the terrain lies below it.
  Raster_recipe recipe;
  recipe.geotransform = {-1, 3, 1, 3, 1, -3};
  const Terrain turned = read_terrain(write("a.tif", recipe));
  for(int i = 1; i < 30; ++i) {
    const Xy point = Placer(turned).on_terrain({1 + i / 10.0, 2 + i / 30.0 + 1e-9}).value();
    BOOST_TEST(std::fma(3, point[1] - 2, 1 - point[0]) <= 0);
    BOOST_TEST(std::abs(point[0] - 1 - i / 10.0) < 1e-8);
  }
}

BOOST_AUTO_TEST_CASE(a_point_of_a_border_that_is_rounded_to_millimetres_is_on_the_mesh)
{
  const Xyz a = {500000.123, 4000000.456, 1}, b = {500100.5, 4000010.5, 2};
  const Terrain terrain = terrain_from_mesh("tin", {a, b, {500050.5, 4000100.5, 3}}, {});
  const Placer placer(terrain);
  for(int i = 0; i <= 50; ++i) {
    const auto [x, y] = reading::between(reading::plan_of(a), reading::plan_of(b), i / 50.0);
    const Xy typed = {std::round(x * 1e3) / 1e3, std::round(y * 1e3) / 1e3}, placed = placer.on_terrain(typed).value();
    BOOST_TEST(some_face_holds(terrain, placed));
    BOOST_TEST(reading::distance(typed, placed) < 1e-3);
    BOOST_TEST(!placer.on_terrain({x, y - 0.01}));
  }
}

BOOST_AUTO_TEST_CASE(rounding_picks_no_side_of_a_fence)
{
  Terrain terrain = raster(ramp);
  cut_out(terrain, "LINESTRING(1055 900,1055 1200)");
  BOOST_TEST(!Placer(terrain).on_terrain({1055, 1033}));
  BOOST_TEST(Placer(terrain).on_terrain({1055.001, 1033}).has_value());
}

BOOST_AUTO_TEST_CASE(the_nearest_ground_is_that_of_the_nearest_edge)
{
  Terrain holed = raster([](int column, int row) { return std::hypot(column - 4, row - 5) < 3 ? NAN : 5; }),
          cut = raster(ramp);
  cut_out(cut, "POLYGON((1013 1011,1088 1024,1047 1093,1013 1011))");
  for(const Terrain& terrain : {holed, cut, scattered(300)}) {
    const Placer placer(terrain);
    const auto edges = edges_of(terrain);
    for(int trial = 0; trial < 100; ++trial) {
      const Xy point = somewhere(trial % 2 == 0 ? 0 : 300);
      double least = some_face_holds(terrain, point) ? 0 : HUGE_VAL;
      for(const auto& [a, b] : edges)
        least = std::min(least, reading::distance_to_segment(a, b, point));
      const Placer::Moved moved = placer.nearest_ground(point, trial % 3 == 0 ? HUGE_VAL : least + 1e-6).value();
      BOOST_TEST(std::abs(moved.distance - least) < 1e-9);
      BOOST_TEST(std::abs(reading::distance(moved.position, point) - least) < 1e-9);
      BOOST_TEST(some_face_holds(terrain, moved.position));
      BOOST_TEST((least == 0 || !placer.nearest_ground(point, 0.99 * least)));
    }
  }
}

BOOST_AUTO_TEST_CASE(nearness_is_in_metres_under_longitude_and_latitude)
{
  // At 70° north, the ground two cells to the east is nearer than that one cell to the north.
  Raster_recipe recipe;
  recipe.columns = recipe.rows = 9;
  recipe.crs = "EPSG:4326";
  recipe.geotransform = {9.9955, 0.001, 0, 70.0045, 0, -0.001};
  recipe.height = [](int column, int row) { return column >= 6 || row <= 3 ? 5 : NAN; };
  const Terrain terrain = read_terrain(write("a.tif", recipe));
  const Placer::Moved moved = Placer(terrain).nearest_ground({10, 69.999}, 100).value();
  const Xy expected =
      converted({10.002, 69.999}, "+proj=longlat +ellps=WGS84", "+proj=aeqd +ellps=WGS84 +lon_0=10 +lat_0=69.999");
  BOOST_TEST(moved.distance == expected[0], boost::test_tools::tolerance(1e-6));
}

BOOST_AUTO_TEST_CASE(the_height_of_the_ground_is_that_of_its_plane)
{
  const Terrain terrain = scattered(200);
  const Placer placer(terrain);
  for(int trial = 0; trial < 50; ++trial) {
    const auto [x, y] = somewhere(-20);
    BOOST_TEST(placer.height_at({x, y}).value() == x + 2 * y, boost::test_tools::tolerance(1e-12));
  }
  BOOST_TEST(placer.height_at(reading::plan_of(terrain.point(7))).value() == terrain.height(7));
  BOOST_TEST(!placer.height_at({0, 0}));
}

BOOST_AUTO_TEST_CASE(a_line_stands_for_its_vertices_and_its_crossings)
{
  const Terrain terrain = raster(ramp);
  const Placer placer(terrain);
  // It crosses a column, a diagonal and a column. The second runs along a column from far outside.
  BOOST_TEST((placer.points_of({{{{1008, 1025}, {1022, 1025}}}, {}}) ==
              std::vector<Xy>{{1008, 1025}, {1010, 1025}, {1015, 1025}, {1020, 1025}, {1022, 1025}}));
  BOOST_TEST((placer.points_of({{{{1030, -1e9}, {1030, 1015}}}, {}}) ==
              std::vector<Xy>{{1030, 1000}, {1030, 1010}, {1030, 1015}}));
  BOOST_TEST(placer.points_of({{{{0, 0}, {10, 10}}}, {}}).empty());

  const Terrain tin = scattered(2000);
  const auto edges = edges_of(tin);
  for(int trial = 0; trial < 10; ++trial) {
    const Xy a = somewhere(50), b = somewhere(50);
    const auto is_crossed = [&](const std::array<Xy, 2>& e) {
      using reading::turn;
      return turn(a, b, e[0]) != turn(a, b, e[1]) && turn(e[0], e[1], a) != turn(e[0], e[1], b);
    };
    const std::vector<Xy> points = Placer(tin).points_of({{{a, b}}, {}});
    BOOST_TEST(static_cast<int>(points.size()) == std::count_if(edges.begin(), edges.end(), is_crossed) +
                                                      some_face_holds(tin, a) + some_face_holds(tin, b));
    for(const Xy& point : points)
      BOOST_TEST((reading::distance_to_segment(a, b, point) < 1e-9 && some_face_holds(tin, point)));
  }
}

BOOST_AUTO_TEST_CASE(a_polygon_stands_for_the_vertices_inside_it_too)
{
  const Terrain terrain = raster([](int column, int row) { return column == 2 && row == 8 ? NAN : 5; });
  const Shape::Line outer = {{1005, 1005}, {1075, 1005}, {1075, 1075}, {1005, 1075}};
  const Shape::Line hole = {{1035, 1035}, {1055, 1035}, {1055, 1055}, {1035, 1055}, {1035, 1035}};
  const std::vector<Xy> points = Placer(terrain).points_of({{}, {{outer, hole}}});
  const auto is_vertex = [](const Xy& p) { return std::fmod(p[0], 10) == 0 && std::fmod(p[1], 10) == 0; };
  BOOST_TEST(std::count_if(points.begin(), points.end(), is_vertex) == 7 * 7 - 2 * 2 - 1);
  BOOST_TEST(std::count(points.begin(), points.end(), Xy{1005, 1040}) == 1); // On the side that closes the ring.
}

BOOST_AUTO_TEST_CASE(steep_faces_go_and_those_at_the_limit_stay)
{
  Read_options in_feet;
  in_feet.z_unit = "ft";
  Terrain terrain = raster([](int column, int) { return column < 5 ? column : 2 * column; }, in_feet);
  drop_steep_faces(terrain, 0.2 * 0.3048);
  BOOST_TEST(plan_area(terrain) == 90 * 100);
  BOOST_TEST(mentions(off_terrain_message(terrain, {{1045, 1052}, "", "--to"}), "--max-slope"));
  drop_steep_faces(terrain, 0.199 * 0.3048);
  BOOST_TEST(plan_area(terrain) == 40 * 100);

  Terrain tin = scattered(20);
  const std::size_t faces = tin.count_triangles();
  drop_steep_faces(tin, std::sqrt(5));
  BOOST_TEST(tin.count_triangles() == faces);
  drop_steep_faces(tin, 2.2);
  BOOST_TEST(tin.count_triangles() == 0);
}

BOOST_AUTO_TEST_CASE(valleys_split_a_ditch_along_its_bed)
{
  const auto ditch = [](int column, int row) { return column + row == 10 ? 1 : 2; };
  const std::array<Xy, 2> bed = {{{1000, 1000}, {1010, 1010}}}, level_diagonal = {{{1000, 1100}, {1010, 1090}}};
  Terrain fixed = raster(ditch);
  BOOST_TEST(edges_of(fixed).count(bed) == 0);
  Read_options options;
  options.diagonals = Diagonals::valleys;
  const auto edges = edges_of(raster(ditch, options));
  BOOST_TEST(edges.count(bed) + edges.count(level_diagonal) == 2);

  std::string table;
  for(const auto& [x, y, z] : points_of(fixed))
    table += std::to_string(x) + ' ' + std::to_string(y) + ' ' + std::to_string(z) + '\n';
  BOOST_TEST((edges_of(read("a.xyz", table, options)) == edges));
  BOOST_TEST(split_along_valleys(fixed));
  BOOST_TEST((edges_of(fixed) == edges));
  Terrain plane = raster(ramp);
  BOOST_TEST(!split_along_valleys(plane));
}

BOOST_AUTO_TEST_CASE(a_gap_is_blamed_on_what_first_made_it)
{
  // From west to east: a fence, a cliff, and a column with no data.
  const Terrain uncut = raster([](int column, int) { return column == 8 ? NAN : column < 5 ? 90 : 10; });
  Terrain searched = uncut;
  drop_steep_faces(searched, 1);
  cut_out(searched, "LINESTRING(1025 900,1025 1200)");
  Gap_causes causes(searched, uncut, {{1003, 1052}});
  BOOST_TEST((causes.of({{1033, 1052}}) == Gap::Cause::avoided));
  BOOST_TEST((causes.of({{1063, 1052}}) == Gap::Cause::too_steep));
  BOOST_TEST((causes.of({{1093, 1052}}) == Gap::Cause::no_data));
  BOOST_TEST((causes.of({{1093, 1052}, {1033, 1052}}) == Gap::Cause::avoided));
  BOOST_TEST((Gap_causes(uncut, uncut, {{1003, 1052}}).of({{1093, 1052}}) == Gap::Cause::no_data));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace read_test
