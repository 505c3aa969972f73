// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/write/geotiff.h"

#include "io/write/memory_folder.h"

#include <cpl_string.h>
#include <gdal_priv.h>
#include <ogr_spatialref.h>

namespace sdp {
namespace {

constexpr double no_path_value = -1;

template <class Value_of_vertex>
bool fill_band(GDALRasterBand& band, const Grid& grid, const Field_results& results, const Value_of_vertex& value_of)
{
  std::vector<double> cells;
  cells.reserve(grid.vertex_of_cell.size());
  for(const std::uint32_t v : grid.vertex_of_cell)
    cells.push_back(v == Grid::no_vertex || results.distance.at(v) < 0 ? no_path_value : value_of(v));
  return band.RasterIO(GF_Write, 0, 0, grid.columns, grid.rows, cells.data(), grid.columns, grid.rows, GDT_Float64, 0,
                       0, nullptr) == CE_None;
}

} // namespace

void write_field_geotiff(Staged_outputs& outputs, const std::string& file, const Terrain& terrain,
                         const Field_results& results)
{
  const Grid& grid = terrain.grid.value();
  const Memory_folder folder(file, ".tif");
  // A GeoTIFF has one type and one no-data value for all its bands.
  const CPLStringList options(CSLTokenizeString("COMPRESS=DEFLATE TILED=YES INTERLEAVE=BAND BIGTIFF=IF_SAFER"));
  GDALDatasetUniquePtr dataset(
      folder.driver("GTiff").Create(folder.dataset_name().c_str(), grid.columns, grid.rows, 2, GDT_Float64, options));
  folder.check(dataset != nullptr);

  std::array<double, 6> geotransform = grid.geotransform;
  folder.check(dataset->SetGeoTransform(geotransform.data()) == CE_None);
  OGRSpatialReference crs = spatial_reference(terrain.reference.wkt);
  if(crs.IsCompound() != 0)
    crs.StripVertical(); // It would declare the distances to be heights.
  folder.check(crs.IsEmpty() || dataset->SetSpatialRef(&crs) == CE_None);

  GDALRasterBand& distances = *dataset->GetRasterBand(1);
  GDALRasterBand& sources = *dataset->GetRasterBand(2);
  distances.SetDescription("distance");
  sources.SetDescription("source");
  if(terrain.reference.lengths_in_metres)
    distances.SetUnitType("m");
  folder.check(distances.SetNoDataValue(no_path_value) == CE_None);
  folder.check(fill_band(distances, grid, results, [&](std::uint32_t v) { return results.distance[v]; }));
  folder.check(fill_band(sources, grid, results, [&](std::uint32_t v) { return double(results.source.at(v) + 1); }));

  dataset.reset();
  folder.stage(outputs);
}

} // namespace sdp
