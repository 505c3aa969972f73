// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/figure.h"
#include "plot/palette.h"
#include "plot/read_back.h"

#include <cpl_minixml.h>

using namespace sdp;
using namespace sdp::plot;
using namespace sdp::test;
using CGAL::Shortest_descending_paths::Reason;

namespace {

/// 200 by 100, and falling by 1 in 2 to the east.
Terrain hillside(int rows = 11)
{
  const double cell = 100.0 / (rows - 1);
  return in_metres(raster_terrain(2 * rows - 1, rows, {-cell / 2, cell, 0, 100 + cell / 2, 0, -cell},
                                  [](double x, double) { return 100 - x / 2; }));
}

Path_results down_the_hillside(const std::string& name = "Orchard")
{
  return one_path({{20, 80, 90}, {180, 20, 10}}, name);
}

void save_picture(const std::string& file, const Terrain& terrain, const Path_results& results)
{
  Staged_outputs outputs;
  plot_paths(outputs, file, terrain, results);
  outputs.commit();
}

/// Only in the upper half of the picture, where there is only map.
std::vector<Xy> pixels_coloured(const std::string& file, const Colour& colour)
{
  return Pixels(file).coloured(colour, 0.5);
}

std::string caption_for(const No_path& why, bool uphill)
{
  Path_results results = down_the_hillside();
  results.answers[0].outcome = why;
  results.uphill = uphill;
  return figure_of(hillside(), results).captions.at(0).text;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(pictures, Output_folder)

BOOST_AUTO_TEST_CASE(the_path_runs_from_the_source_in_its_true_direction)
{
  save_picture(file("a.PNG"), hillside(), down_the_hillside());
  const std::vector<Xy> source = pixels_coloured(file("a.PNG"), palette::source);
  const std::vector<Xy> path = pixels_coloured(file("a.PNG"), palette::paths[0]);
  BOOST_REQUIRE(source.size() > 100 && path.size() > 1000);
  const Xy &start = path.front(), &later = path[path.size() / 2];
  BOOST_TEST(std::hypot(start[0] - source.front()[0], start[1] - source.front()[1]) < 30);
  BOOST_CHECK_CLOSE((later[1] - start[1]) / (later[0] - start[0]), 60.0 / 160, 5);
}

BOOST_AUTO_TEST_CASE(an_obstacle_is_marked)
{
  Path_results results = down_the_hillside();
  results.answers[0].outcome = No_path{Reason::ridge, 2, Xyz{100, 80, 50}};
  save_picture(file("a.png"), hillside(), results);
  BOOST_TEST(pixels_coloured(file("a.png"), palette::obstacle).size() > 50U);
  BOOST_TEST(pixels_coloured(file("a.png"), palette::paths[0]).empty());
}

BOOST_AUTO_TEST_CASE(so_is_a_gap)
{
  Path_results results = down_the_hillside();
  results.answers[0].outcome = No_path();
  results.answers[0].gap = {{100, 80, 50}, 20, Gap::Cause::too_steep};
  const Figure figure = figure_of(hillside(), results);
  BOOST_TEST((figure.markers.back().symbol == Symbol::obstacle && figure.markers.back().position == Xy{100, 80}));
  BOOST_TEST(has(plain(figure.captions.at(0).text), "20 m wide, over ground that is too steep"));
}

BOOST_AUTO_TEST_CASE(a_skipped_target_has_a_caption_and_no_marker)
{
  Path_results results = down_the_hillside();
  results.answers.push_back({{{-1e9, 0}, "Mill", ""}, Off_terrain(), std::nullopt});
  const Figure figure = figure_of(hillside(), results);
  BOOST_TEST(figure.markers.size() == 2U);
  BOOST_TEST(figure.captions.at(1).text == "Mill: skipped, since it is off the terrain.");
}

BOOST_AUTO_TEST_CASE(a_line_or_a_polygon_is_marked_where_the_path_meets_it)
{
  Path_results results = down_the_hillside();
  results.sources[0] = {{20, -1e9}, "River", "", {{{{20, -1e9}, {20, 1e9}}}, {}}};
  results.answers[0].target = {{190, 5}, "Field", "", {{}, {{{{190, 5}, {180, 20}, {195, 30}}}}}};
  const Figure figure = figure_of(hillside(), results);
  BOOST_TEST((figure.markers.at(0).position == Xy{20, 80}));
  BOOST_TEST((figure.markers.at(1).position == Xy{180, 20}));

  // However long the river is, it runs straight down the map, and stops at the frame.
  save_picture(file("a.png"), hillside(), results);
  const std::vector<Xy> river = pixels_coloured(file("a.png"), palette::source);
  BOOST_REQUIRE(!river.empty());
  BOOST_TEST(river.front()[1] > 120);
  BOOST_TEST(river.back()[1] - river.front()[1] > 400);
  BOOST_TEST(std::abs(river.back()[0] - river.front()[0]) < 3);

  results.answers[0].outcome = No_path();
  BOOST_CHECK_SMALL(figure_of(hillside(), results).markers.at(0).position[1] - 50, 1e-3);
}

BOOST_AUTO_TEST_CASE(a_field_runs_through_its_colours_on_reached_ground_only)
{
  const Terrain terrain = grid_terrain(21, 11, {0, 10, 0, 0, 0, 10}, [](double, double) { return 7; });
  Field_results results = {{{{5, 55}, "", ""}}, {}, {}, false};
  for(const Xyz& point : terrain.points)
    results.distance.push_back(point[0] < 180 ? point[0] - 5 : -1);
  Staged_outputs outputs;
  plot_field(outputs, file("a.png"), terrain, results);
  outputs.commit();
  const double near = pixels_coloured(file("a.png"), palette::distances[1]).at(0)[0];
  const double far = pixels_coloured(file("a.png"), palette::distances[4]).at(0)[0];
  const double unreached = pixels_coloured(file("a.png"), palette::heights[1]).at(0)[0];
  // These are at 34, 136 and, a face beyond the last vertex with a distance, 180.
  BOOST_CHECK_CLOSE((unreached - near) / (far - near), (180.0 - 34) / (136 - 34), 3);
}

BOOST_AUTO_TEST_CASE(captions_give_the_measures_and_the_reasons)
{
  const Path_results results = one_path({{0, 0, 100}, {40, 0, 70}, {40, 60, 70}});
  BOOST_TEST(figure_of(hillside(), results).captions.at(0).text ==
             "Orchard: 110\u00A0m from Spring, within 0.1% of the shortest. Drops 30\u00A0m; mean gradient 30%, "
             "steepest 75%.");
  BOOST_TEST(has(caption_for({Reason::target_above_source, 2, {}}, false), "2\u00A0m above the source"));
  BOOST_TEST(has(caption_for({Reason::target_above_source, 2, {}}, true), "2\u00A0m below the source"));
  BOOST_TEST(has(caption_for({Reason::ridge, 2, Xyz{}}, false), "a cut 2\u00A0m deep"));
  BOOST_TEST(has(caption_for({Reason::ridge, 2, Xyz{}}, true), "a bank 2\u00A0m high"));
  BOOST_TEST(has(caption_for({Reason::valley, 2, Xyz{}}, false), "2\u00A0m below the target"));
  BOOST_TEST(has(caption_for({Reason::valley, 2, Xyz{}}, true), "2\u00A0m above the target"));
  BOOST_TEST(has(caption_for({Reason::disconnected, 0, {}}, false), "No ground connects"));
}

BOOST_AUTO_TEST_CASE(changes_to_the_terrain_are_stated)
{
  Terrain terrain = hillside();
  Path_results results = down_the_hillside();
  BOOST_TEST(figure_of(terrain, results).subtitle == "ground.tif");
  terrain.avoided = {"houses.gpkg"};
  results.filled = true;
  BOOST_TEST(has(figure_of(terrain, results).subtitle, "depressions filled"));
  BOOST_TEST(has(figure_of(terrain, results).legend.back().text, "Avoided"));
  terrain.max_slope = 0.15;
  BOOST_TEST(figure_of(terrain, results).legend.back().text == "Avoided, steeper than 15%, or no data");
}

BOOST_AUTO_TEST_CASE(many_targets_are_counted_rather_than_listed)
{
  Path_results results = down_the_hillside();
  results.answers.resize(1200, Answer(results.answers[0]));
  results.answers[500].outcome = No_path();
  const Figure figure = figure_of(hillside(), results);
  BOOST_TEST(figure.captions.size() == 9U);
  BOOST_TEST(has(figure.captions.back().text, "of 1,200 targets, of which 1,199 can be reached"));
}

BOOST_AUTO_TEST_CASE(names_stay_text_in_svg)
{
  const Comma_locale commas;
  save_picture(file("a.svg"), hillside(), down_the_hillside("</desc><script>&\x01\xFF" + std::string(5000, 'w')));
  const CPLXMLTreeCloser svg(CPLParseXMLFile(file("a.svg").c_str()));
  BOOST_REQUIRE(svg != nullptr);
  BOOST_TEST(has(CPLGetXMLValue(svg.get(), "=svg.desc", ""), "</desc><script>& \uFFFDwww"));
  BOOST_TEST(!has(content("a.svg"), "<script"));
}

BOOST_AUTO_TEST_CASE(a_name_in_arabic_is_kept_apart_from_the_numbers)
{
  BOOST_TEST(has(figure_of(hillside(), down_the_hillside("ماء")).captions.at(0).text, "\u2068ماء\u2069: 188.7"));
}

// CTest runs it in a process of its own, which has no fonts.
BOOST_AUTO_TEST_CASE(without_fonts, *boost::unit_test::disabled())
{
  BOOST_TEST(has(refusal_of([&] { save_picture(file("a.png"), hillside(), down_the_hillside()); }), "needs a font"));
  BOOST_TEST(listing() == "");
}

BOOST_AUTO_TEST_CASE(vector_files_do_not_grow_with_the_mesh)
{
  const Terrain fine = hillside(400);
  save_picture(file("a.pdf"), fine, down_the_hillside());
  BOOST_TEST(content("a.pdf").substr(0, 5) == "%PDF-");
  BOOST_TEST(has(content("a.pdf"), "%%EOF"));
  BOOST_TEST(content("a.pdf").size() < fine.count_triangles() / 2);
}

BOOST_AUTO_TEST_CASE(one_level_face_and_one_point_make_a_picture)
{
  Terrain terrain;
  terrain.points = {{0, 0, 0}, {1e-6, 0, 0}, {0, 1e-6, 0}};
  terrain.triangles = {{0, 1, 2}};
  save_picture(file("a.svg"), terrain, one_path({{0, 0, 0}}));
  BOOST_TEST(has(content("a.svg"), "Orchard: at Spring."));
  save_picture(file("a.png"), terrain, one_path({{0, 0, 0}, {0, 1e-6, 0}}));
  BOOST_TEST(pixels_coloured(file("a.png"), palette::heights[1]).size() > 100000U);
}

BOOST_AUTO_TEST_SUITE_END()
