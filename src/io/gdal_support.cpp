// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/gdal_support.h"

#include "io/errors.h"

#include <cpl_error.h>
#include <gdal.h>
#include <ogr_spatialref.h>

#include <algorithm>
#include <mutex>

namespace sdp {

void start_gdal()
{
  static std::once_flag once;
  std::call_once(once, [] { GDALAllRegister(); });
}

struct Gdal_errors::Handler
{
  static void CPL_STDCALL keep(CPLErr level, CPLErrorNum number, const char* text)
  {
    constexpr std::size_t most_warnings = 20;
    auto& errors = *static_cast<Gdal_errors*>(CPLGetErrorHandlerUserData());
    if(level >= CE_Failure) {
      errors.m_out_of_memory |= number == CPLE_OutOfMemory;
      if(!errors.failed())
        errors.m_failure = *text != '\0' ? text : "GDAL gave no reason";
    } else if(level == CE_Warning && errors.m_warnings.size() < most_warnings &&
              std::count(errors.m_warnings.begin(), errors.m_warnings.end(), text) == 0) {
      errors.m_warnings.emplace_back(text);
    }
  }
};

Gdal_errors::Gdal_errors()
{
  start_gdal();
  CPLErrorReset();
  CPLPushErrorHandlerEx(&Handler::keep, this);
}

Gdal_errors::~Gdal_errors() { CPLPopErrorHandler(); }

std::string Gdal_errors::message(const std::string& fallback) const { return failed() ? m_failure : fallback; }

OGRSpatialReference spatial_reference(const std::string& wkt)
{
  OGRSpatialReference crs;
  if(!wkt.empty() && crs.importFromWkt(wkt.c_str()) != OGRERR_NONE)
    throw Bad_input("GDAL does not understand the coordinate system " + wkt);
  crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return crs;
}

} // namespace sdp
