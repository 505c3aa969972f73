// SPDX-License-Identifier: GPL-3.0-or-later
// What files say beyond a plain path: channels, the real ground, gaps and skipped targets.
#include "io/write/read_back.h"

using namespace sdp;
using namespace sdp::test;
using CGAL::Shortest_descending_paths::Channel_reason;

namespace {

/// The bed falls 1 m in each 10 m. It lies 2 m below the ground at 10 m, and 1 m above it at 30 m.
Path_results short_canal(const Channel_limits& limits = {0.05, 3, 1.5})
{
  std::vector<Xyz> bed;
  for(const double step : {0, 1, 2, 3, 4})
    bed.push_back({500000 + 10 * step, 4000000, 100 - step});
  return one_channel(bed, {100, 101, 98, 96, 96}, limits);
}

Read_feature saved_feature(const std::string& file, const Path_results& results, double height_scale = 1)
{
  Reference reference = reference_for("EPSG:32616");
  reference.height_scale = height_scale;
  save_paths(file, results, reference);
  return read_lines(file).features.at(0);
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(channels, Output_folder)

BOOST_AUTO_TEST_CASE(carry_their_bed_limits_and_earthworks)
{
  for(const std::string name : {"a.geojson", "a.gpkg", "a.shp", "a.kml", "a.gpx"}) {
    BOOST_TEST_CONTEXT(name)
    {
      const Read_feature line = saved_feature(file(name), short_canal());
      const bool shortened = name == "a.shp";
      BOOST_TEST(line.parts.at(0).at(1)[2] == 99);
      BOOST_TEST(line.number("length") == 40);
      BOOST_TEST(line.number(shortened ? "min_grad" : "min_gradient") == 0.05);
      BOOST_TEST(line.number("cut") == 3);
      BOOST_TEST(line.number("bank") == 1.5);
      BOOST_TEST(line.number("proven") == 1);
      BOOST_TEST(line.number(shortened ? "max_cut" : "greatest_cut") == 2);
      BOOST_TEST(line.number(shortened ? "max_bank" : "greatest_bank") == 1);
      BOOST_TEST(line.number("cut_area") == 20);
      BOOST_TEST(line.number("bank_area") == 10);
      BOOST_TEST(line.fields.count("unlimited") + line.fields.count("reason") == 0U);
    }
  }
  const Read_feature drawn = saved_feature(file("a.dxf"), short_canal());
  BOOST_TEST(drawn.fields.at("layer") == "CHANNEL_1_Orchard");
  BOOST_TEST(has(drawn.fields.at("rawcodevalues"), "1000 cut_area;1040 20;"));
}

BOOST_AUTO_TEST_CASE(an_infinite_limit_is_named_and_has_no_number)
{
  for(const std::string name : {"a.geojson", "a.gpkg", "a.shp", "a.kml", "a.gpx"}) {
    const Read_feature pipe = saved_feature(file(name), short_canal({0.05, 3, HUGE_VAL}));
    BOOST_TEST((pipe.fields.at("unlimited") == "bank" && pipe.fields.count("bank") == 0 && pipe.number("cut") == 3),
               name);
  }
  const std::string data =
      saved_feature(file("a.dxf"), short_canal({0, HUGE_VAL, HUGE_VAL})).fields.at("rawcodevalues");
  BOOST_TEST(has(data, "1000 unlimited;1000 cut and bank;"));
  BOOST_TEST(!has(data, "inf"));
}

BOOST_AUTO_TEST_CASE(a_missing_one_says_what_would_open_a_way)
{
  Path_results results = short_canal();
  results.answers[0].outcome = No_channel{Channel_reason::limits, {4.5, std::nullopt, 0.03125}};
  for(const std::string name : {"a.geojson", "a.gpkg", "a.shp", "a.kml"}) {
    BOOST_TEST_CONTEXT(name)
    {
      const Read_feature row = saved_feature(file(name), results);
      const bool shortened = name == "a.shp";
      BOOST_TEST(row.parts.empty());
      BOOST_TEST(row.fields.at("reason") == "limits");
      BOOST_TEST(row.number("cut") == 3);
      BOOST_TEST(row.number(shortened ? "open_cut" : "would_open_cut") == 4.5);
      BOOST_TEST(row.number(shortened ? "open_grad" : "would_open_min_gradient") == 0.03125);
      BOOST_TEST(row.fields.count(shortened ? "open_bank" : "would_open_bank") + row.fields.count("proven") == 0U);
    }
  }
  BOOST_TEST(has(save_paths(file("a.csv"), results, {}), "leaves out the target without a channel"));
}

BOOST_AUTO_TEST_CASE(the_long_section_has_ground_bed_and_depth_in_the_unit_of_lengths)
{
  Reference reference;
  reference.lengths_in_metres = true;
  reference.height_scale = 0.5;
  save_paths(file("a.csv"), short_canal(), reference);
  BOOST_TEST(has(content("a.csv"), "distance,x,y,z,gradient,plan_distance,target,name,height,ground,unit,bed,depth\n"));
  BOOST_TEST(has(content("a.csv"), ",500010,4000000,99,0.1,10,1,\"Orchard\",49.5,50.5,m,49.5,1\n"));
  BOOST_TEST(has(content("a.csv"), ",500030,4000000,97,0.1,30,1,\"Orchard\",48.5,48,m,48.5,-0.5\n"));
}

BOOST_AUTO_TEST_CASE(a_path_over_a_filled_depression_gives_the_real_ground)
{
  Path_results results = one_path({{500000, 4000000, 100}, {500010, 4000000, 100}, {500020, 4000000, 100}});
  BOOST_TEST(saved_feature(file("a.gpkg"), results).fields.count("greatest_above_ground") == 0U);
  results.answers[0].unfilled_ground = {100, 80, 100};
  // The first turns heights into metres and the second does not. The measure is the same.
  for(const char* name : {"a.geojson", "a.gpkg"})
    BOOST_TEST(saved_feature(file(name), results, 0.25).number("greatest_above_ground") == 5);
  save_paths(file("a.csv"), results, {});
  BOOST_TEST(has(content("a.csv"), "\n10,500010,4000000,100,0,10,1,\"Orchard\",100,80,\n"));
}

BOOST_AUTO_TEST_CASE(a_gap_is_an_obstacle_in_the_coordinates_of_the_lines)
{
  Path_results results = short_canal();
  results.answers[0].outcome = No_channel();
  results.answers[0].gap = {{500000, 4000000, 90}, 12.5, Gap::Cause::avoided};
  const Read_feature row = saved_feature(file("a.geojson"), results);
  BOOST_TEST(row.fields.at("reason") == "disconnected");
  BOOST_TEST(row.fields.at("gap_cause") == "avoided");
  BOOST_TEST(row.number("gap_width") == 12.5);
  BOOST_CHECK_CLOSE(row.number("obstacle_x"), -87, 1e-9);
  BOOST_TEST(saved_feature(file("a.shp"), results).number("obstacle_x") == 500000);
}

BOOST_AUTO_TEST_CASE(a_skipped_target_needs_no_place_on_earth)
{
  Path_results results = one_path({{1e300, 1e300, 0}});
  results.answers[0].outcome = Off_terrain();
  for(const char* name : {"a.geojson", "a.gpkg", "a.shp", "a.kml"})
    BOOST_TEST(saved_feature(file(name), results).fields.at("reason") == "off_terrain");
}

BOOST_AUTO_TEST_SUITE_END()
