// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/fixtures.h"

namespace read_test {
namespace {

boost::test_tools::assertion_result has_shared_files(boost::unit_test::test_unit_id)
{
  return std::filesystem::exists(SDP_SHARED_DIR "/formats");
}

} // namespace

BOOST_AUTO_TEST_CASE(the_example_terrain_is_read_whole)
{
  const Terrain terrain = read_terrain(SDP_SOURCE_DIR "/examples/data/jacksboro.tif");
  BOOST_TEST(terrain.count_vertices() == 403 * 344);
  BOOST_TEST(terrain.count_triangles() == 2 * 402 * 343);
  BOOST_TEST(terrain.reference.geographic);
}

BOOST_AUTO_TEST_CASE(files_from_other_programs_are_read, *boost::unit_test::precondition(has_shared_files))
{
  for(const char* folder : {SDP_SHARED_DIR "/formats", SDP_SHARED_DIR "/terrains"})
    for(const auto& file : std::filesystem::directory_iterator(folder))
      if(const auto type = file.path().extension(); type != ".laz")
        BOOST_TEST(read_terrain(file.path().string() + (type == ".xml" ? "|layerid=2" : "")).count_triangles() > 0,
                   file.path());
}

} // namespace read_test
