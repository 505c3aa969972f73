// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/fixtures.h"

#include <boost/algorithm/string/replace.hpp>

#include <cmath>

namespace read_test {
namespace {

/// A triangle 30 wide and 20 high, and a hidden one beside it.
const std::string landxml_surface = R"(<Surface name="Existing"><Definition surfType="TIN"><Pnts>
<P id="7">4000000 500000 12.5</P>
<P id="3">4000050 500050 99</P>
<P id="10">4000000 500030 11</P>
<P id="2">4000020 500000 10</P>
</Pnts><Faces>
<F n="2 0 0">7 2 10</F>
<F i="1">2 10 3</F>
</Faces></Definition></Surface>)";

const std::vector<Xyz> landxml_points = {{500000, 4000000, 12.5}, {500030, 4000000, 11}, {500000, 4000020, 10}};

std::string landxml(const std::string& surfaces = landxml_surface,
                    const std::string& before = R"(<Units><Metric linearUnit="meter"/></Units>)")
{
  return R"(<?xml version="1.0"?><LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">)" + before + "<Surfaces>" +
         surfaces + "</Surfaces></LandXML>\n";
}

std::string replaced(const std::string& text, const std::string& part, const std::string& by)
{
  return boost::replace_all_copy(text, part, by);
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(landxml_files, Files)

BOOST_AUTO_TEST_CASE(the_northing_comes_first_and_hidden_faces_are_holes)
{
  const std::string prefixed = replaced(replaced(replaced(landxml(), "<", "<x:"), "<x:/", "</x:"), "<x:?", "<?");
  for(const std::string& text :
      {landxml(), prefixed, utf16(landxml(), true), replaced(landxml(), "i=\"1\"", "i='true'"),
       replaced(landxml(), " 5000", "\r\n\t5000"), replaced(landxml(), "12.5", "12,5")}) {
    const Terrain terrain = read("a.xml", text);
    BOOST_TEST((terrain.points == landxml_points));
    BOOST_TEST(plan_area(terrain) == 300);
    BOOST_TEST(terrain.reference.height_unit == "m");
  }
  BOOST_TEST(read("a.xml", replaced(landxml(), "i=\"1\"", "i=\"0\"")).triangles.size() == 2);
  BOOST_TEST(read("a.xml", replaced(landxml(), "Faces>", "Other>")).triangles.size() == 2);
}

BOOST_AUTO_TEST_CASE(the_units_and_the_coordinate_system_are_the_stated_ones)
{
  const auto with = [&](const std::string& before) { return read("a.xml", landxml(landxml_surface, before)); };
  const auto width = [](const Terrain& terrain) { return terrain.measured(1)[0] - terrain.measured(0)[0]; };
  const Terrain feet = with(R"(<Units><Imperial linearUnit="USSurveyFoot"/></Units>)");
  BOOST_TEST(feet.reference.height_scale == 1200.0 / 3937);
  BOOST_TEST(std::abs(width(feet) - 30 * 1200.0 / 3937) < 1e-9);
  BOOST_TEST(with(R"(<Units><Imperial linearUnit="foot" elevationUnit="meter"/></Units>)").reference.height_scale == 1);

  const Terrain mixed = with(R"(<Units><Imperial linearUnit="foot"/></Units><CoordinateSystem epsgCode="32633"/>)");
  BOOST_TEST(std::abs(width(mixed) - 30 * 0.3048) < 1e-9);
  BOOST_TEST(std::abs(converted({500000, 4000000}, mixed.reference.wkt, "EPSG:32633")[0] - 152400) < 1e-6);
  BOOST_TEST(mentions(with(R"(<CoordinateSystem epsgCode="32633"/>)").reference.name, "33N"));
  BOOST_TEST(mentions(message_of([&] { with(R"(<CoordinateSystem epsgCode="9"/>)"); }), "--crs"));
  BOOST_TEST(mentions(message_of([&] { with(R"(<Units><Metric linearUnit="ell"/></Units>)"); }), "\"ell\""));
}

BOOST_AUTO_TEST_CASE(one_of_several_surfaces_is_picked_by_name)
{
  const std::string design = replaced(replaced(landxml_surface, "Existing", "\xC4 &amp; B"), "12.5", "13");
  const std::string file =
      write("a.xml", replaced(landxml(landxml_surface + design), "?>", " encoding='windows-1251'?>"));
  BOOST_TEST(mentions(message_of([&] { read_terrain(file); }), "\"Existing\" and \"Д & B\"; pick one with"));
  BOOST_TEST(read_terrain(file + "|layername=existing").points[0][2] == 12.5);
  BOOST_TEST(read_terrain(file + "|layername=Д & B").points[0][2] == 13);
  BOOST_TEST(read_terrain(file + "|layerid=1").points[0][2] == 13);
  BOOST_TEST(mentions(message_of([&] { read_terrain(file + "|layername=C"); }), "no surface \"C\""));
}

BOOST_AUTO_TEST_CASE(faulty_landxml_is_refused_with_its_line)
{
  const auto fault = [&](const std::string& part, const std::string& by) {
    return refusal("a.xml", replaced(landxml(), part, by));
  };
  BOOST_TEST(mentions(fault(" 12.5", ""), "line 2: a point is"));
  BOOST_TEST(mentions(fault("12.5", "NaN"), "line 2: a point is"));
  BOOST_TEST(mentions(fault("id=\"2\"", "id=\"7\""), "line 5: an earlier point"));
  BOOST_TEST(mentions(fault("7 2 10", "7 2 11"), "line 7: no point of the surface has the id \"11\""));
  BOOST_TEST(mentions(fault("7 2 10", "7 2"), "line 7: the face has fewer"));
  BOOST_TEST(mentions(fault("n=\"2 0 0\"", "i=\"1\""), "hidden"));
  BOOST_TEST(mentions(refusal("a.xml", landxml("")), "no surface"));
  BOOST_TEST(mentions(fault("?><", " encoding='runes'?><!--\xC4--><"), "a.xml: the encoding \"runes\" is unknown"));
  BOOST_TEST(read("a.xml", replaced(landxml(), "?>", " encoding='ASCII\xC4'?>")).triangles.size() == 1);
  for(std::size_t size = 40; size + 1 < landxml().size(); size += 7)
    BOOST_TEST(mentions(refusal("a.xml", landxml().substr(0, size)), "cut short"));

  Read_options options;
  options.max_vertices = 2;
  BOOST_CHECK_THROW(read("a.xml", landxml(), options), Over_limit);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace read_test
