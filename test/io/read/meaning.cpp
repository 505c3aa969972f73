// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/fixtures.h"

#include "io/gdal_support.h"
#include "io/read/centring.h"
#include "io/read/from_memory.h"
#include "io/read/raster.h"

#include <gdal_priv.h>

#include <cmath>
#include <map>

namespace read_test {

struct Meaning : Files
{
  using Attributes = std::map<std::string, std::string>;

  /// A netCDF file with no grid mapping. Its 3 × 3 cells are `step` apart from 10,45 on, and z counts them from 1.
  Terrain read_netcdf(const std::string& x_name, const Attributes& of_x, const Attributes& of_z,
                      double step = 0.001) const
  {
    const Gdal_errors quiet;
    GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("netCDF")->CreateMultiDimensional(
        path("a.nc").c_str(), nullptr, nullptr));
    {
      const auto root = file->GetRootGroup();
      const auto add = [&](const std::string& name, const std::vector<std::shared_ptr<GDALDimension>>& axes,
                           const std::vector<double>& values, const Attributes& attributes) {
        const auto type = GDALExtendedDataType::Create(GDT_Float64);
        const auto array = root->CreateMDArray(name, axes, type);
        for(const auto& [key, value] : attributes)
          array->CreateAttribute(key, {}, GDALExtendedDataType::CreateString())->Write(value.c_str());
        const std::array<GUInt64, 2> start = {0, 0};
        const std::array<std::size_t, 2> count = {3, 3};
        BOOST_REQUIRE(array->Write(start.data(), count.data(), nullptr, nullptr, type, values.data()));
      };
      const std::string y_name = x_name == "lon" ? "lat" : "y";
      const auto y = root->CreateDimension(y_name, "", "", 3), x = root->CreateDimension(x_name, "", "", 3);
      Attributes of_y = of_x;
      of_y["axis"] = "Y";
      if(of_y["units"] == "degrees_east")
        of_y["units"] = "degrees_north";
      Attributes all_of_x = of_x;
      all_of_x["axis"] = "X";
      add(x_name, {x}, {10, 10 + step, 10 + 2 * step}, all_of_x);
      add(y_name, {y}, {45 + 2 * step, 45 + step, 45}, of_y);
      add("z", {y, x}, {1, 2, 3, 4, 5, 6, 7, 8, 9}, of_z);
    }
    file.reset();
    return read_terrain(path("a.nc"));
  }

  Terrain read_raster() const { return read_terrain(write("a.tif", recipe), options); }
  std::string refusal_of_raster() const
  {
    return message_of([this] { read_raster(); });
  }

  static double across_a_cell(const Terrain& terrain) { return terrain.measured(1)[0] - terrain.measured(0)[0]; }

  /// A thousandth of a degree of longitude at 45° on WGS 84.
  static constexpr double thousandth = 78.847;
  static constexpr std::array<double, 6> in_degrees = {10, 0.001, 0, 45.0015, 0, -0.001};
  const std::string wgs84 = R"(GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],)"
                            R"(PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]])";
  Raster_recipe recipe;
  Read_options options;
};

BOOST_FIXTURE_TEST_SUITE(meaning, Meaning)

BOOST_AUTO_TEST_CASE(the_axes_of_netcdf_give_its_units, *boost::unit_test::tolerance(1e-4))
{
  const Terrain degrees = read_netcdf("lon", {{"units", "degrees_east"}}, {{"units", "metres above sea level"}});
  BOOST_TEST(across_a_cell(degrees) == thousandth);
  BOOST_TEST(mentions(notes_of(degrees), "WGS 84"));
  BOOST_TEST(!mentions(notes_of(degrees), "no known length"));
  BOOST_TEST(across_a_cell(read_netcdf("x", {{"units", "degrees_east"}}, {})) == thousandth);
  BOOST_TEST(across_a_cell(read_netcdf("lon", {}, {})) == thousandth);

  const Terrain kilometres = read_netcdf("x", {{"units", "km"}}, {{"units", "ft"}}, 2);
  BOOST_TEST(across_a_cell(kilometres) == 2000.0);
  BOOST_TEST(kilometres.reference.height_scale == 0.3048);
}

BOOST_AUTO_TEST_CASE(depths_become_heights)
{
  const Attributes metres = {{"units", "m"}};
  BOOST_TEST(read_netcdf("x", metres, {{"positive", "DOWN"}}, 10).height(4) == -5);
  BOOST_TEST(read_netcdf("x", metres, {{"standard_name", "sea_floor_depth_below_geoid"}}, 10).height(4) == -5);
  BOOST_TEST(read_netcdf("x", metres, {{"standard_name", "depth"}, {"positive", "up"}}, 10).height(4) == 5);

  recipe.crs = "EPSG:32633+5715";
  recipe.options = {"GEOTIFF_VERSION=1.0"};
  const Terrain sea = read_raster();
  BOOST_TEST(sea.height(1) == -1);
  BOOST_TEST(!std::signbit(sea.height(0)));
  BOOST_TEST(mentions(notes_of(sea), "depth"));
  BOOST_TEST(!mentions(sea.reference.wkt, "depth"));
  options.crs = "EPSG:32634";
  BOOST_TEST(read_raster().height(1) == -1);
  options.crs = "EPSG:32633+5714";
  BOOST_TEST(read_raster().height(1) == 1);

  options.crs = "EPSG:32633+5715";
  const std::string table = "x,y,z\n500000,0,-1\n500009,0,-2\n500000,9,-3\n";
  BOOST_TEST(read("a.csv", table, options).height(2) == 3);
  BOOST_TEST(mentions(notes_of(read("a.csv", table, options)), "may be heights"));
}

BOOST_AUTO_TEST_CASE(degrees_are_not_taken_for_metres)
{
  recipe.geotransform = in_degrees;
  for(const char* crs : {"", "EPSG:32633"}) {
    recipe.crs = crs;
    BOOST_TEST(mentions(refusal_of_raster(), "--crs EPSG:4326"));
  }
  const std::string table = "x,y,z\n10,45,100\n10.01,45,90\n10,45.02,95\n";
  BOOST_TEST(mentions(refusal("a.csv", table), "100000%"));
  options.crs = "4326";
  BOOST_TEST(across_a_cell(read_raster()) == thousandth, boost::test_tools::tolerance(1e-4));
  options.crs = "m";
  BOOST_TEST(across_a_cell(read_raster()) == 0.001, boost::test_tools::tolerance(1e-9));
  BOOST_TEST(read_raster().notes.empty());

  // A lake has no gradient to tell by, and a steep model at the origin is no map.
  options = {};
  recipe.height = [](int, int) { return 75; };
  BOOST_TEST(mentions(notes_of(read_raster()), "could be longitude"));
  BOOST_TEST(read("a.csv", "x,y,z\n0,0,1\n1,0,5000\n0,2,1\n").notes.empty());
}

BOOST_AUTO_TEST_CASE(a_prj_file_counts_beside_any_raster_that_has_no_crs)
{
  write("a.prj", wgs84);
  BOOST_TEST(!read_raster().reference.geographic);
  recipe.crs = "";
  recipe.geotransform = in_degrees;
  BOOST_TEST(across_a_cell(read_raster()) == thousandth, boost::test_tools::tolerance(1e-4));
  BOOST_TEST(mentions(Raster(path("a.tif")).files().back(), "a.prj"));

  write("a.prj", "nonsense");
  BOOST_TEST(mentions(refusal_of_raster(), "a.prj"));
  options.crs = "EPSG:4326";
  BOOST_TEST(read_raster().reference.geographic);
}

BOOST_AUTO_TEST_CASE(old_prj_files_give_the_unit_of_heights_and_seconds_of_arc)
{
  write("a.prj", "Projection UTM\nZone 10\nDatum NAD83\nZunits FEET\nUnits METERS\nSpheroid GRS1980\nParameters\n");
  const std::string heights = "\n100 90\n100 90\n";
  BOOST_TEST(
      read("a.asc", "ncols 2\nnrows 2\nxllcorner 5e5\nyllcorner 4e6\ncellsize 10" + heights).reference.height_unit ==
      "US survey ft");
  recipe.driver = "EHdr"; // GDAL reads its .prj file itself.
  write("b.bil", recipe);
  write("b.prj", "Projection UTM\nZone 33\nDatum WGS84\nZunits 100\nUnits METERS\nParameters\n");
  BOOST_TEST(read_terrain(path("b.bil")).reference.height_unit == "cm");

  write("a.prj", "Projection GEOGRAPHIC\nDatum NAD83\nZunits NO\nUnits DS\nSpheroid GRS1980\nParameters\n");
  for(const Terrain& terrain :
      {read("a.asc", "ncols 2\nnrows 2\nxllcenter -435600\nyllcenter 162000\ncellsize 3" + heights),
       read("a.xyz", "-435600 162003 1\n-435597 162003 2\n-435600 162000 3\n")})
    BOOST_TEST(terrain.point(0)[0] == -121, boost::test_tools::tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(the_user_comes_before_the_band_and_the_band_before_the_crs)
{
  recipe.crs = "EPSG:26910+5703";
  recipe.finish = [](GDALDataset& cells) { cells.GetRasterBand(1)->SetUnitType("cm"); };
  BOOST_TEST(read_raster().reference.height_unit == "cm");
  BOOST_TEST(mentions(notes_of(read_raster()), "--z-unit"));
  options.crs = "EPSG:26910+6360";
  BOOST_TEST(read_raster().reference.height_unit == "US survey ft");
  options.z_unit = "fathoms";
  BOOST_TEST(read_raster().reference.height_scale == 6 * 0.3048, boost::test_tools::tolerance(1e-15));

  options = {};
  recipe = {};
  recipe.finish = [](GDALDataset& cells) { cells.GetRasterBand(1)->SetMetadataItem("UNITS", "Feet"); };
  BOOST_TEST(read_raster().reference.height_unit == "ft");
}

BOOST_AUTO_TEST_CASE(heights_that_no_ground_has_are_doubted_or_refused)
{
  const auto notes_at = [&](const char* crs, double northing, double height) {
    recipe.crs = crs;
    recipe.geotransform[3] = northing;
    recipe.height = [=](int column, int) { return height + column; };
    return notes_of(read_raster());
  };
  BOOST_TEST(mentions(notes_at("EPSG:26913", 4.3e6, 5280), "--z-unit ft")); // Colorado, in feet.
  BOOST_TEST(notes_at("EPSG:32613", 4.3e6, 4300).empty());
  BOOST_TEST(mentions(notes_at("EPSG:26913", 4.3e6, 4300), "states no unit for heights"));
  BOOST_TEST(notes_at("EPSG:32645", 3.1e6, 8800).empty()); // The Himalaya.
  BOOST_TEST(mentions(notes_at("EPSG:32645", 3.1e6, -20000), "so low"));

  recipe = {};
  recipe.height = [](int column, int) { return 1 + 200 * column; };
  BOOST_TEST(mentions(notes_of(read_raster()), "steeper"));
  recipe.height = [](int column, int) { return 1 + 20000 * column; };
  BOOST_TEST(mentions(refusal_of_raster(), "200000%"));
  options.z_unit = "mm";
  BOOST_TEST(read_raster().notes.empty());
}

BOOST_AUTO_TEST_CASE(pictures_are_no_heights)
{
  recipe.type = "Byte";
  recipe.finish = [](GDALDataset& cells) {
    for(const GDALColorInterp colour : {GCI_GreenBand, GCI_RedBand}) {
      cells.AddBand(GDT_Byte, nullptr);
      cells.GetRasterBand(cells.GetRasterCount())->SetColorInterpretation(colour);
    }
    cells.GetRasterBand(1)->SetColorInterpretation(GCI_BlueBand);
  };
  BOOST_TEST(mentions(refusal_of_raster(), "RGB"));
  options.band = 1;
  BOOST_TEST(read_raster().height(5) == 11);

  options = {};
  for(const short blue : {short{9}, short{200}}) {
    recipe.finish = [blue](GDALDataset& cells) {
      GDALColorTable palette;
      const GDALColorEntry entry = {9, 9, blue, 255};
      palette.SetColorEntry(1, &entry);
      cells.GetRasterBand(1)->SetColorTable(&palette);
    };
    BOOST_TEST(mentions(refusal_of_raster(), blue == 9 ? "nothing was thrown" : "palette"));
  }
}

BOOST_AUTO_TEST_CASE(transparent_cells_have_no_data_whatever_the_type)
{
  for(const char* type : {"Byte", "Int16", "Float32"}) {
    recipe.type = type;
    recipe.finish = [type](GDALDataset& cells) {
      cells.AddBand(GDALGetDataTypeByName(type), nullptr);
      GDALRasterBand& alpha = *cells.GetRasterBand(2);
      alpha.SetColorInterpretation(GCI_AlphaBand);
      std::array<unsigned char, 12> opacity = {255, 255, 255, 0, 255, 255, 1, 0, 255, 255, 255, 0};
      BOOST_REQUIRE(alpha.RasterIO(GF_Write, 0, 0, 4, 3, opacity.data(), 4, 3, GDT_Byte, 0, 0) == CE_None);
      cells.GetRasterBand(1)->SetNoDataValue(20);
    };
    const Terrain terrain = read_raster();
    BOOST_TEST(terrain.count_vertices() == 12 - 3 - 1);
    BOOST_TEST(terrain.notes.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_seam_of_zeros_is_noted_and_a_shore_is_not)
{
  recipe.columns = recipe.rows = 9;
  recipe.height = [](int column, int) { return std::max(column - 3, 0) * 2; };
  BOOST_TEST(read_raster().notes.empty());
  recipe.height = [](int column, int) { return column == 4 ? 0 : 30 + column; };
  BOOST_TEST(mentions(notes_of(read_raster()), "--nodata 0"));
  options.nodata = 0;
  BOOST_TEST(read_raster().count_vertices() == 72);
  BOOST_TEST(read_raster().notes.empty());
}

BOOST_AUTO_TEST_CASE(nodata_applies_to_every_kind_of_terrain)
{
  options.nodata = -99.9;
  recipe.height = [](int column, int) { return column == 3 ? -99.9 : 5; };
  BOOST_TEST(read_raster().count_vertices() == 9);
  BOOST_TEST(plan_area(read("a.asc", "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 2\n1 2 -99.9\n4 5 -99.9\n",
                            options)) == 4);
  BOOST_TEST(plan_area(read("a.xyz", "0 0 1\n2 0 2\n4 0 -99.9\n0 2 1\n2 2 1\n4 2 -99.9\n", options)) == 4);
  const Terrain mesh = read("a.off", "OFF\n4 2 0\n0 2 -99.9\n0 0 1\n2 0 2\n2 2 3\n3 1 2 3\n3 1 3 0\n", options);
  BOOST_TEST(mesh.count_vertices() == 3);
  BOOST_TEST(plan_area(mesh) == 2);

  options.nodata = 5;
  recipe.finish = [](GDALDataset& cells) { cells.GetRasterBand(1)->SetScale(2); };
  BOOST_TEST(mentions(refusal_of_raster(), "no surface"));
}

BOOST_AUTO_TEST_CASE(a_table_with_its_northing_first_is_refused)
{
  const std::string table = "x,y,z\n4000000,500000,100\n4000000,500100,90\n4000100,500000,100\n";
  for(const char* crs : {"EPSG:32616", "+proj=utm +zone=16 +datum=WGS84"}) {
    options.crs = crs;
    BOOST_TEST(mentions(refusal("a.csv", table, options), "--columns"));
  }
  options.text.columns = "y,x,z";
  BOOST_TEST(read("a.csv", table, options).notes.empty());
  options.text.columns = "x,y,z";
  BOOST_TEST(mentions(notes_of(read("a.csv", table, options)), "swapped"));
}

BOOST_AUTO_TEST_CASE(arrays_in_memory_mean_what_files_do)
{
  const auto heights = std::make_shared<const std::vector<double>>(std::vector<double>{1, 2, 3, 4, 5, HUGE_VAL});
  const Grid_in_memory grid = {"z", 3, 2, in_degrees, heights};
  BOOST_TEST(mentions(message_of([&] { Raster(grid).read_whole(); }), "z: x and y look like longitude"));
  BOOST_TEST(mentions(message_of([&] { Raster({"z", 3, 3, in_degrees, heights}, options); }), "number of heights"));
  options.crs = "EPSG:4326";
  const Terrain raster = Raster(grid, options).read_whole();
  BOOST_TEST(across_a_cell(raster) == thousandth, boost::test_tools::tolerance(1e-4));
  BOOST_TEST(raster.count_vertices() == 5);

  const std::vector<Xyz> points = {{10, 45, 1}, {10.001, 45, 2}, {10, 45.001, 3}};
  for(const std::vector<Triangle>& triangles : {std::vector<Triangle>{{0, 2, 1}}, std::vector<Triangle>()}) {
    const Terrain mesh = terrain_from_mesh("tin", points, triangles, options);
    BOOST_TEST(across_a_cell(mesh) == thousandth, boost::test_tools::tolerance(1e-4));
    BOOST_TEST(plan_area(mesh) > 0);
  }
  BOOST_TEST(mentions(message_of([&] { terrain_from_mesh("tin", points, {{0, 1, 3}}); }), "triangles[0]"));
  BOOST_TEST(mentions(message_of([&] { terrain_from_mesh("tin", {{0, NAN, 0}}, {}); }), "points[0]"));
}

BOOST_AUTO_TEST_CASE(a_wide_mesh_is_measured_about_its_places)
{
  options.crs = "EPSG:4326";
  Terrain mesh = terrain_from_mesh("tin", {{10, 45, 1}, {10.001, 45, 2}, {60, -10, 3}}, {{0, 1, 2}}, options);
  const auto first_edge = [&] { return std::hypot(across_a_cell(mesh), mesh.measured(1)[1] - mesh.measured(0)[1]); };
  BOOST_TEST(first_edge() > 1.01 * thousandth);
  BOOST_TEST(centre_on(mesh, {{10, 45}}, 1e-3));
  BOOST_TEST(first_edge() == thousandth, boost::test_tools::tolerance(1e-4));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace read_test
