// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/errors.h"
#include "io/gdal_support.h"
#include "io/read/files.h"
#include "io/read/raster/cells.h"
#include "io/read/raster/completeness.h"
#include "io/read/text/words.h"

#include <gdal_priv.h>

#include <cmath>
#include <limits>

namespace sdp::reading {
namespace {

GDALDatasetUniquePtr open_raster_dataset(const std::string& file)
{
  // These formats are text, which GDAL would round to single precision.
  for(const char* option : {"AAIGRID_DATATYPE", "GRASSASCIIGRID_DATATYPE", "GXF_DATATYPE"})
    CPLSetConfigOption(option, "Float64");
  return GDALDatasetUniquePtr(GDALDataset::Open(file.c_str(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR));
}

std::string subdatasets_of(GDALDataset& dataset)
{
  std::string names;
  for(int i = 1; i <= 10; ++i)
    if(const char* name = dataset.GetMetadataItem(("SUBDATASET_" + std::to_string(i) + "_NAME").c_str(), "SUBDATASETS"))
      names += std::string(i > 1 ? ", '" : "'") + name + "'";
  return names;
}

std::string reason_in(const Gdal_errors& errors)
{
  return errors.warnings().empty() ? errors.message() : errors.message(errors.warnings().back());
}

class Gdal_cells : public Cells
{
public:
  Gdal_cells(const std::string& file, const Read_options& options) : m_file(file)
  {
    const Gdal_errors errors;
    m_dataset = open_raster_dataset(file);
    if(!m_dataset)
      throw Bad_input(file + ": GDAL cannot open it as a raster: " + errors.message());
    m_description.columns = m_dataset->GetRasterXSize();
    m_description.rows = m_dataset->GetRasterYSize();
    choose_band(options.band);
    read_georeferencing();
    read_band_properties();
    check_complete(*m_dataset, file);
    if(is_one_of(m_dataset->GetDriverName(), {"USGSDEM", "GRASSASCIIGrid", "GSAG", "GXF", "ZMap", "ISG"}))
      note_open_end(file, m_description.notes);

    // A file that has lost its tail may still open, without its coordinate system or its no-data value.
    if(errors.failed())
      fail(errors, "its header");
    for(const std::string& warning : errors.warnings()) {
      if(tells_of_damage(warning))
        throw Bad_input(file + ": the file is cut short or damaged: " + warning);
      m_description.notes.push_back("GDAL warns: " + warning);
    }
  }

  ~Gdal_cells() override
  {
    const Gdal_errors quiet;
    m_dataset.reset();
  }

  void read_row(int row, int column, std::vector<double>& heights) override
  {
    const Gdal_errors errors;
    const int count = static_cast<int>(heights.size());
    const auto read = [&](GDALRasterBand& band, void* into, GDALDataType type) {
      return band.RasterIO(GF_Read, column, row, count, 1, into, count, 1, type, 0, 0, nullptr) == CE_None;
    };
    m_valid.assign(heights.size(), 1);
    const bool done =
        read(*m_band, heights.data(), GDT_Float64) && (!m_mask || read(*m_mask, m_valid.data(), GDT_Byte));
    // Some decoders only warn of a damaged block, and fill it with something.
    if(!done || errors.failed() || std::any_of(errors.warnings().begin(), errors.warnings().end(), tells_of_damage))
      fail(errors, "row " + std::to_string(row + 1));

    for(std::size_t i = 0; i < heights.size(); ++i) {
      if(m_signed_bytes && heights[i] > 127)
        heights[i] -= 256;
      const bool has_data = m_valid[i] != 0 && heights[i] != m_no_data;
      heights[i] = has_data ? heights[i] * m_scale + m_offset : std::numeric_limits<double>::quiet_NaN();
    }
  }

private:
  [[noreturn]] void fail(const Gdal_errors& errors, const std::string& part) const
  {
    const std::string cause = reason_in(errors);
    if(errors.out_of_memory())
      throw Over_limit(m_file + ": there is not enough memory to read " + part + ": " + cause);
    throw Bad_input(m_file + ": cannot read " + part + ", so the file may be cut short or damaged: " + cause);
  }

  void choose_band(int wanted)
  {
    const int bands = m_dataset->GetRasterCount();
    if(bands == 0) {
      const std::string names = subdatasets_of(*m_dataset);
      throw Bad_input(m_file + (names.empty() ? ": the file holds no raster"
                                              : ": the file holds several rasters; name one in its place: " + names));
    }
    if(wanted < 0 || wanted > bands)
      throw Bad_input("--band " + std::to_string(wanted) + ": " + m_file + " has " + counted(bands, "band"));
    m_band = m_dataset->GetRasterBand(std::max(wanted, 1));
    if(GDALDataTypeIsComplex(m_band->GetRasterDataType()) != 0)
      throw Bad_input(m_file + ": the band holds complex numbers, not heights");

    const GDALColorInterp meaning = m_band->GetColorInterpretation();
    if(wanted == 0 && (meaning == GCI_RedBand || meaning == GCI_PaletteIndex))
      m_description.notes.emplace_back(
          "The raster looks like a picture in colour. Its first band is taken as heights.");
    else if(wanted == 0 && bands > 1 && m_band->GetMaskFlags() != (GMF_ALPHA | GMF_PER_DATASET))
      m_description.notes.push_back("The first of " + counted(bands, "band") + " is read; --band chooses another.");
  }

  /// GDAL's geotransform is always that of the cells' corners, also where a file says that its pixels are points,
  /// and always gives the easting or the longitude first.
  void read_georeferencing()
  {
    Geotransform geotransform{};
    if(m_dataset->GetGeoTransform(geotransform.data()) != CE_None) {
      m_description.notes.emplace_back(
          std::string(m_dataset->GetGCPCount() > 0
                          ? "The raster is placed only by control points, which gdalwarp can apply"
                          : "The raster is not georeferenced") +
          ", so x is the column and y the row, with the first cell's centre at 0.5,0.5.");
      return;
    }
    m_description.geotransform = geotransform;
    const Gdal_errors errors; // A code that PROJ lacks is no reason to refuse the heights.
    if(const OGRSpatialReference* crs = m_dataset->GetSpatialRef())
      m_description.stated.crs = *crs;
    if(errors.failed() || !errors.warnings().empty())
      m_description.notes.push_back("The coordinate system may be misread, and --crs can give it: " +
                                    reason_in(errors));
  }

  void read_band_properties()
  {
    m_scale = m_band->GetScale();
    m_offset = m_band->GetOffset();
    if(!std::isfinite(m_scale) || !std::isfinite(m_offset) || m_scale == 0)
      throw Bad_input(m_file + ": the band's scale is " + spelled(m_scale) + " and its offset " + spelled(m_offset));
    if((m_band->GetMaskFlags() & GMF_ALL_VALID) == 0)
      m_mask = m_band->GetMaskBand();

    // Before version 3.7, GDAL has no type for these and hands them over as unsigned.
    const char* pixel_type = m_band->GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE");
    m_signed_bytes = pixel_type != nullptr && std::string_view(pixel_type) == "SIGNEDBYTE";

    // Where a file has a mask of its own, GDAL's mask leaves the no-data value out of account.
    int has_no_data = 0;
    const double no_data = m_band->GetNoDataValue(&has_no_data);
    if(has_no_data != 0)
      m_no_data = m_band->GetRasterDataType() == GDT_Float32
                      ? GDALAdjustValueToDataType(GDT_Float32, no_data, nullptr, nullptr)
                      : no_data;

    const std::string unit = m_band->GetUnitType();
    m_description.stated.height_unit = unit_named(unit);
    if(!m_description.stated.height_unit && !is_one_of(lower_case(unit), {"", "unspecified", "unknown"}))
      m_description.notes.push_back("The band's unit, " + in_quotes(unit) + ", is no known length and is ignored.");
  }

  std::string m_file;
  GDALDatasetUniquePtr m_dataset;
  GDALRasterBand* m_band = nullptr;
  GDALRasterBand* m_mask = nullptr;
  bool m_signed_bytes = false;
  double m_scale = 1, m_offset = 0;
  double m_no_data = std::numeric_limits<double>::quiet_NaN();
  std::vector<unsigned char> m_valid;
};

} // namespace

bool is_gdal_raster(const std::string& file)
{
  const Gdal_errors quiet;
  if(GDALDriverH driver = GDALIdentifyDriverEx(file.c_str(), GDAL_OF_RASTER, nullptr, nullptr))
    return std::string_view(GDALGetDriverShortName(driver)) != "XYZ"; // It refuses or rounds what we read in full.
  return is_one_of(extension_of(file),
                   {"tif", "tiff", "vrt", "img", "hgt", "dem", "dt0", "dt1", "dt2", "nc", "bil", "flt"});
}

std::unique_ptr<Cells> open_gdal_cells(const std::string& file, const Read_options& options)
{
  return std::make_unique<Gdal_cells>(file, options);
}

} // namespace sdp::reading
