// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/write/datum.h"
#include "io/write/read_back.h"

using namespace sdp;
using namespace sdp::test;

namespace {

/// Each has a point of the International ellipsoid at 0° N, 0° E for its origin, and a datum whose centre lies 300 m
/// to the east of that of WGS 84. So that point is 300 m east of WGS 84's own 0° N, 0° E.
constexpr const char* shifted_systems[] = {"+proj=tmerc +ellps=intl +towgs84=0,300,0",
                                           "+proj=tmerc +ellps=intl +towgs84=0,300,0 +units=ft",
                                           "+proj=longlat +ellps=intl +towgs84=0,300,0"};

double metres_east_of_greenwich(const Xyz& point, const OGRSpatialReference& crs)
{
  return on_earth(point, crs)[0] * M_PI / 180 * 6378388;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(datums, Output_folder)

BOOST_AUTO_TEST_CASE(lines_keep_the_shift_of_their_datum)
{
  for(const char* crs : shifted_systems) {
    for(const std::string name : {"a.geojson", "a.gpkg", "a.shp", "a.kml", "a.gpx"}) {
      BOOST_TEST_CONTEXT(name << " in " << crs)
      {
        BOOST_TEST(save_paths(file(name), one_path({{0, 0, 9}, {1, 0, 8}}), reference_for(crs)) == "");
        const Read_layer layer = read_lines(file(name));
        BOOST_REQUIRE(layer.features.size() == 1);
        BOOST_CHECK_CLOSE(metres_east_of_greenwich(layer.features[0].parts.at(0).at(0), layer.crs), 300, 0.01);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(so_does_a_field)
{
  for(const char* crs : shifted_systems) {
    Terrain terrain = raster_terrain(2, 2, {-0.5, 1, 0, 0.5, 0, -1}, [](double, double) { return 0; });
    terrain.reference = reference_for(crs);
    BOOST_TEST(save_field(file("a.tif"), terrain, {{{}}, {0, 1, 1, 2}, {0, 0, 0, 0}}).empty());
    const GDALDatasetUniquePtr read(GDALDataset::Open(file("a.tif").c_str(), GDAL_OF_RASTER));
    BOOST_CHECK_CLOSE(metres_east_of_greenwich({0, 0, 0}, *read->GetSpatialRef()), 300, 0.01);
  }
}

BOOST_AUTO_TEST_CASE(a_file_that_cannot_hold_the_shift_says_so)
{
  // Only Esri's dialect of a .prj file has this projection, and only GDAL's has the shift.
  const Reference reference = reference_for("+proj=eqearth +ellps=intl +towgs84=0,300,0");
  const std::string note = save_paths(file("a.shp"), one_path({{0, 0, 9}}), reference);
  const bool is_in_place = std::abs(metres_east_of_greenwich({0, 0, 0}, read_lines(file("a.shp")).crs) - 300) < 0.1;
  BOOST_TEST(has(note, "wrong place") == !is_in_place);
  BOOST_TEST(misplaces("", reference));
  BOOST_TEST(!misplaces(reference.wkt, Reference()));
}

BOOST_AUTO_TEST_SUITE_END()
