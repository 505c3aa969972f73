// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/figure.h"
#include "plot/long_section.h"
#include "plot/palette.h"
#include "plot/read_back.h"

using namespace sdp;
using namespace sdp::plot;
using namespace sdp::test;
using CGAL::Shortest_descending_paths::Channel_reason;

namespace {

/// Falls 700 m in 30 km. It has a cut of 3 m from 6 to 12 km, and a bank of 1 m from 18 to 21 km.
Path_results long_canal()
{
  std::vector<Xyz> bed;
  std::vector<double> ground;
  for(int x = 0; x <= 30000; x += 100) {
    bed.push_back({1.0 * x, 5000, 1000 - x * 7.0 / 300});
    ground.push_back(bed.back()[2] + (x >= 6000 && x <= 12000 ? 3 : x >= 18000 && x <= 21000 ? -1 : 0));
  }
  return one_channel(bed, ground, {0.0005, 3, 1});
}

Terrain long_slope()
{
  return in_metres(
      raster_terrain(31, 11, {-500, 1000, 0, 10500, 0, -1000}, [](double x, double) { return 1000 - x * 7 / 300; }));
}

std::string first_caption(const Path_results& results)
{
  return plain(figure_of(long_slope(), results).captions.at(0).text);
}

std::string caption_for(const No_channel& why)
{
  Path_results results = long_canal();
  results.answers[0].outcome = why;
  return first_caption(results);
}

std::vector<Xy> marked(const Path_results& results, Symbol symbol)
{
  std::vector<Xy> places;
  for(const Marker& marker : figure_of(long_slope(), results).markers)
    if(marker.symbol == symbol)
      places.push_back(marker.position);
  return places;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(channel_pictures, Output_folder)

BOOST_AUTO_TEST_CASE(a_small_cut_can_be_read_on_a_long_canal)
{
  const Pixels picture(put("a.png", picture_of(long_slope(), long_canal(), Format::png)));
  const auto cut = static_cast<double>(picture.coloured(palette::cut).size());
  const auto bank = static_cast<double>(picture.coloured(palette::bank).size());
  // The cut is a fifth of a chart that is over 1,200 pixels wide. At the profile's scale it would be a pixel deep.
  BOOST_TEST(cut / (1200 / 5.0) > 50);
  BOOST_CHECK_CLOSE(cut / bank, 6, 15);
}

BOOST_AUTO_TEST_CASE(a_section_is_split_where_cut_turns_into_bank)
{
  const Path path = path_through({{0, 0, 10}, {40, 0, 6}});
  const Long_section section = long_section_of({&path, {}, "", {13, 5}});
  BOOST_REQUIRE(section.size() == 3);
  BOOST_TEST((section[1].distance == 30 && section[1].bed == 7 && section[1].ground == 7));
  BOOST_TEST(measured_from_bed(section, 0.5).back().ground == -0.5);
}

BOOST_AUTO_TEST_CASE(the_map_marks_the_deepest_cut_and_a_bank_that_is_larger)
{
  const std::vector<Xyz> bed = {{0, 0, 9}, {10, 0, 8}, {20, 0, 7}, {30, 0, 6}, {40, 0, 5}};
  const Path_results canal = one_channel(bed, {9, 9, 9, 5, 5}, {0, 3, 1});
  BOOST_TEST((marked(canal, Symbol::deepest_cut) == std::vector<Xy>{{20, 0}}));
  BOOST_TEST(marked(canal, Symbol::highest_bank).empty());
  const Path_results pipe = one_channel(bed, {9, 7, 6, 1, 5}, {0, 0, HUGE_VAL});
  BOOST_TEST(marked(pipe, Symbol::deepest_cut).empty());
  BOOST_TEST((marked(pipe, Symbol::highest_bank) == std::vector<Xy>{{30, 0}}));
  BOOST_TEST(has(first_caption(pipe), "mean gradient 10%. A pipe on the ground is under a head of up to 5 m."));
  BOOST_TEST(plain(figure_of(long_slope(), pipe).captions.back().text) ==
             "Limits: no least gradient, no cuts, banks without limit.");
}

BOOST_AUTO_TEST_CASE(captions_give_the_limits_and_the_earthworks)
{
  Path_results results = long_canal();
  BOOST_TEST(has(first_caption(results), "30 km in plan from Spring"));
  BOOST_TEST(has(first_caption(results), "Cuts up to 3 m (18,300 m² of the long section). Banks up to 1 m (3,100 m²"));
  BOOST_TEST(plain(figure_of(long_slope(), results).captions.back().text) ==
             "Limits: a gradient of at least 0.05% (1:2,000), cuts up to 3 m, banks up to 1 m.");
  BOOST_TEST(!has(first_caption(results), "not proven"));
  std::get<Channel>(results.answers[0].outcome).proven = false;
  BOOST_TEST(has(first_caption(results), "not proven"));
}

BOOST_AUTO_TEST_CASE(advice_is_rounded_so_that_it_still_opens_a_way)
{
  BOOST_TEST(has(caption_for({Channel_reason::limits, {4.561, 12, 0.00012399}}),
                 "A way opens with cuts up to 4.57 m, banks up to 12 m or a least gradient of 0.0123%."));
  BOOST_TEST(has(caption_for({Channel_reason::limits, {{}, {}, 0}}), "A way opens with a least gradient of 0%."));
  BOOST_TEST(has(caption_for({Channel_reason::limits, {}}), "No change to one of them alone"));
  BOOST_TEST(has(caption_for({Channel_reason::marginal, {}}), "none is ruled out"));
  BOOST_TEST(has(caption_for({Channel_reason::target_above_source, {}}), "It lies above the source."));
}

BOOST_AUTO_TEST_CASE(a_field_states_its_limits_and_its_step)
{
  const Terrain terrain = long_slope();
  Field_results results = {{{{0, 5000}, "", ""}}, std::vector<double>(terrain.vertex_limit(), 1), {}};
  results.limits = {0.005, 2, 0};
  results.step = 0.25;
  const std::string svg = plain(picture_of(terrain, results, Format::svg));
  BOOST_TEST(has(svg, "Channels reach 341 of the 341 vertices. Channels that come within 0.25 m of the limit"));
  BOOST_TEST(has(svg, "0.5% (1:200), cuts up to 2 m, no banks."));
}

BOOST_AUTO_TEST_CASE(a_path_over_a_filled_depression_shows_the_real_ground)
{
  Path_results results = one_path({{0, 5000, 1000}, {15000, 5000, 650}, {30000, 5000, 300}});
  const auto filled_pixels = [&] {
    return Pixels(put("a.png", picture_of(long_slope(), results, Format::png))).coloured(palette::bank).size();
  };
  results.answers[0].unfilled_ground = {1000, 650, 300};
  BOOST_TEST(filled_pixels() == 0U);
  results.answers[0].unfilled_ground[1] = 648;
  BOOST_TEST(filled_pixels() > 50000U);
  BOOST_TEST(has(first_caption(results), "up to 2 m above the real ground"));
}

BOOST_AUTO_TEST_SUITE_END()
