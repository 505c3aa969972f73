// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/fixtures.h"

#include "io/read/avoid.h"
#include "io/read/raster.h"

#include <cmath>
#include <random>

namespace read_test {
namespace {

/// With cells whose sizes no double holds: in metres, in longitude and latitude far north, and turned, in feet.
std::vector<Raster_recipe> awkward_rasters()
{
  std::vector<Raster_recipe> recipes(3);
  recipes[0].geotransform = {429252.31337, 0.7, 0, 5150885.42494, 0, -1.1};
  recipes[1].geotransform = {-84.41375, 1.0 / 12, 0, 76.73291, 0, -1.0 / 12};
  recipes[1].crs = "EPSG:4326";
  recipes[2].geotransform = {1000000.1, 1.3, -4.7, 200000.3, -5.1, -1.9};
  recipes[2].crs = "EPSG:2263";
  for(Raster_recipe& recipe : recipes) {
    recipe.columns = 90;
    recipe.rows = 70;
  }
  return recipes;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(windows, Files)

BOOST_AUTO_TEST_CASE(a_vertex_is_the_same_in_every_window)
{
  for(const Raster_recipe& recipe : awkward_rasters()) {
    const Raster raster(write("a.tif", recipe));
    const Terrain all = raster.read(raster.whole()), part = raster.read({13, 21, 9, 7});
    BOOST_REQUIRE(part.count_vertices() == 63);
    for(std::size_t i = 0; i < part.count_vertices(); ++i) {
      const std::size_t same = (21 + i / 9) * 90 + 13 + i % 9;
      BOOST_TEST((part.point(i) == all.point(same)));
      BOOST_TEST((part.measured(i) == all.measured(same)));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_rim_is_where_the_raster_goes_on)
{
  const Raster raster(write("a.tif", Raster_recipe()));
  BOOST_TEST(raster.rim(raster.whole(), raster.read(raster.whole())).empty());
  const Window corner = {0, 0, 3, 2};
  Terrain terrain = raster.read(corner);
  BOOST_TEST((raster.rim(corner, terrain) == std::vector<std::uint32_t>{2, 3, 4, 5}));

  avoid(terrain, {write_shapes("a.gpkg", "GPKG", "", {"LINESTRING(500024 4000022,500040 4000022)"})});
  const std::vector<std::uint32_t> rim = raster.rim(corner, terrain);
  BOOST_REQUIRE(rim.size() == 6);
  BOOST_TEST(terrain.point(rim.back())[0] == 500025);
}

BOOST_AUTO_TEST_CASE(windows_around_boxes_hold_them_and_stop_at_the_edge)
{
  const Raster raster(write("a.tif", Raster_recipe()));
  const Window square = raster.window_around({500017, 4000018, 500018, 4000019});
  BOOST_TEST((square.column == 1 && square.row == 0 && square.columns == 2 && square.rows == 2));
  BOOST_TEST(raster.bounds(square).xmax == 500025);
  BOOST_TEST(raster.widened(square, 2'000'000'000).cells() == 12);
  BOOST_TEST(raster.window_around({0, 0, 1, 1}, 5).cells() == 0);
  BOOST_TEST(join(square, {3, 2, 1, 1}).cells() == 9);
  BOOST_TEST(!square.contains(raster.whole()));
}

BOOST_AUTO_TEST_CASE(an_ellipse_lies_in_its_window_which_is_not_much_larger)
{
  std::mt19937 random(1);
  for(const Raster_recipe& recipe : awkward_rasters()) {
    const Raster raster(write("a.tif", recipe));
    const Terrain all = raster.read(raster.whole());
    const auto plan = [&](std::size_t v) { return Xy{all.point(v)[0], all.point(v)[1]}; };
    const auto apart = [&](std::size_t v, std::size_t w) {
      const Xyz p = all.measured(v), q = all.measured(w);
      return std::hypot(p[0] - q[0], p[1] - q[1]);
    };
    const auto cells_within = [&](std::size_t a, std::size_t b, double major_axis) {
      Window box;
      for(int v = 0; v < 90 * 70; ++v)
        if(apart(v, a) + apart(v, b) <= major_axis)
          box = join(box, {v % 90, v / 90, 1, 1});
      return box;
    };
    for(int trial = 0; trial < 20; ++trial) {
      const std::size_t a = random() % (90 * 60), b = a + 90 * (random() % 10);
      const double major_axis = apart(a, b) * (1 + trial / 10.0);
      const Window window = raster.window_for_ellipse(plan(a), plan(b), major_axis);
      BOOST_TEST(window.contains(cells_within(a, b, major_axis)));
      BOOST_TEST(raster.widened(cells_within(a, b, major_axis + 6 * apart(0, 91)), 2).contains(window));
    }
    BOOST_TEST(raster.window_for_ellipse(plan(0), plan(90 * 69), apart(0, 90 * 60)).cells() == 0);
  }
}

BOOST_AUTO_TEST_CASE(bounds_and_resolution_pick_cells)
{
  Raster_recipe recipe;
  recipe.columns = recipe.rows = 10;
  const std::string file = write("a.tif", recipe);
  Read_options options;
  options.bounds = Bounds{500015, 3999990, 500049, 4000020};
  const Terrain cut = read_terrain(file, options);
  BOOST_TEST((cut.point(0) == Xyz{500015, 4000015, 11}));
  BOOST_TEST((points_of(cut).back() == Xyz{500045, 3999995, 34}));
  BOOST_TEST((cut.grid->geotransform == std::array<double, 6>{500010, 10, 0, 4000020, 0, -10}));
  BOOST_TEST(cut.reference.extent.xmax == 500095);

  options = {};
  options.resolution = 31;
  const Terrain thin = read_terrain(file, options);
  BOOST_TEST(thin.count_vertices() == 16);
  BOOST_TEST((thin.point(5) == Xyz{500035, 3999995, 33}));
  BOOST_TEST((thin.grid->geotransform == std::array<double, 6>{499990, 30, 0, 4000040, 0, -30}));

  options.bounds = Bounds{500010, 0, 1e9, 4000020};
  BOOST_TEST((read_terrain(file, options).point(0) == thin.point(5)));
  options.bounds = Bounds{0, 0, 1, 1};
  BOOST_TEST(mentions(message_of([&] { read_terrain(file, options); }), "x 500005 to 500095"));
}

BOOST_AUTO_TEST_CASE(the_projection_follows_the_places_in_a_raster_of_the_world)
{
  Raster raster(write("world.vrt", R"(<VRTDataset rasterXSize="360000" rasterYSize="120000"><SRS>EPSG:4326</SRS>
    <GeoTransform>-180,0.001,0,60,0,-0.001</GeoTransform><VRTRasterBand dataType="Float32"/></VRTDataset>)"));
  const Xy a = {120.0005, 15.0005}, b = {120.0005, 15.0105};
  BOOST_TEST(raster.centre_on({a, b}, 1e-3));
  BOOST_TEST(!raster.centre_on({a, b}, 1e-3));

  const Terrain part = raster.read(raster.window_around({a[0], a[1], b[0], b[1]}, 1));
  const Xy expected =
      converted(b, "+proj=longlat +ellps=WGS84", "+proj=aeqd +ellps=WGS84 +lon_0=120.0005 +lat_0=15.0005");
  BOOST_TEST(part.measure(b)[1] - part.measure(a)[1] == expected[1], boost::test_tools::tolerance(1e-7));
  BOOST_TEST(part.reference.length_error < 1e-8);
  BOOST_TEST(raster.window_for_ellipse(a, b, 2 * expected[1]).cells() < 1000);

  // Near the file's own centre, that serves again.
  BOOST_TEST(raster.centre_on({{0.5, 0.5}}, 1e-3));
  BOOST_TEST(std::abs(raster.measure()({0, 0})[0]) < 1e-6);
  BOOST_TEST(mentions(message_of([&] { raster.centre_on({{179.9, 0}, {-179.9, 0}}, 1e-3); }), "longitude 180"));
}

BOOST_AUTO_TEST_CASE(a_window_of_a_vast_raster_costs_only_itself)
{
  const std::string file = write("a.vrt", R"(<VRTDataset rasterXSize="2000000000" rasterYSize="2000000000">
    <GeoTransform>0,1,0,0,0,-1</GeoTransform><VRTRasterBand dataType="Float32"/></VRTDataset>)");
  const Raster raster(file);
  const Window window = raster.window_for_ellipse({1e9, -1e9}, {1e9 + 30, -1e9}, 50);
  BOOST_TEST((window.columns >= 50 && window.rows >= 40 && window.cells() < 4000));
  BOOST_TEST(raster.read(window).count_vertices() == window.cells());
  BOOST_TEST(mentions(message_of<Over_limit>([&] { read_terrain(file); }), "--bounds"));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace read_test
