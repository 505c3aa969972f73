// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/gdal_support.h"

#include "io/errors.h"

#include <cpl_error.h>
#include <cpl_http.h>
#include <cpl_vsi_virtual.h>
#include <gdal_priv.h>
#include <ogr_spatialref.h>

#include <algorithm>
#include <cstring>
#include <mutex>
#include <set>

namespace sdp {
namespace {

// A local file can name others by URL: a VRT its sources, a GeoJSON its CRS, a GML its schema.

void refuse_remote(const char* name)
{
  CPLError(CE_Failure, CPLE_NotSupported, "%s is not a local file, and sdp does not use the network", name);
}

void shut_http()
{
  CPLHTTPSetFetchCallback(
      [](const char* url, CSLConstList options, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void*) {
        auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
        if(CSLFetchNameValue(options, "CLOSE_PERSISTENT") == nullptr) {
          result->nStatus = 1;
          refuse_remote(url);
        }
        return result;
      },
      nullptr);
}

void shut_remote_file_systems()
{
  struct Replaced
  {
    std::string prefix; // GDAL keeps a pointer to it.
    VSIFilesystemHandler* handler;
  };
  // Never freed, as GDAL may use these until the process ends.
  static auto& replaced = *new std::vector<Replaced>;

  const std::set<std::string> local = {"/vsimem/", "/vsizip/", "/vsigzip/",   "/vsitar/",
                                       "/vsi7z/",  "/vsirar/", "/vsisparse/", "/vsisubfile/"};
  CPLStringList prefixes(VSIGetFileSystemsPrefixes());
  prefixes.AddString("/vsicurl?"); // GDAL serves it but does not list it.
  for(int i = 0; i < prefixes.size(); ++i)
    if(local.count(prefixes[i]) == 0)
      replaced.push_back({prefixes[i], VSIFileManager::GetHandler(prefixes[i])});

  VSIFilesystemPluginCallbacksStruct* calls = VSIAllocFilesystemPluginCallbacksStruct();
  calls->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
  calls->open = [](void*, const char* name, const char*) -> void* {
    refuse_remote(name);
    return nullptr;
  };
  for(const Replaced& system : replaced)
    VSIInstallPluginHandler(system.prefix.c_str(), calls);
  VSIFreeFilesystemPluginCallbacksStruct(calls);
}

/// These make their own connections, or start other programs.
void remove_remote_drivers()
{
  for(const char* name :
      {"WMS",        "WMTS",      "WCS",  "WFS",  "OAPIF",        "OGCAPI",   "HTTP",     "PostGISRaster",
       "PostgreSQL", "MySQL",     "ODBC", "PGeo", "MSSQLSpatial", "OGR_OGDI", "GPSBabel", "OCI",
       "GeoRaster",  "MongoDBv3", "HANA", "ECW",  "JPIPKAK",      "TileDB"}) {
    if(GDALDriverH driver = GDALGetDriverByName(name)) {
      GDALDeregisterDriver(driver);
      GDALDestroyDriver(driver);
    }
  }
}

/// For a driver of local files whose library would also take a URL. Each `Slot` serves one driver.
template <int Slot>
void refuse_urls(const char* driver_name)
{
  GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(driver_name);
  if(driver == nullptr || driver->pfnOpen == nullptr)
    return;
  static const auto open = driver->pfnOpen;
  driver->pfnOpen = [](GDALOpenInfo* info) {
    return std::strstr(info->pszFilename, "://") == nullptr ? open(info) : nullptr;
  };
}

} // namespace

void start_gdal()
{
  static std::once_flag once;
  std::call_once(once, [] {
    GDALAllRegister();
    shut_http();
    shut_remote_file_systems();
    remove_remote_drivers();
    refuse_urls<0>("netCDF");
    refuse_urls<1>("FITS");
    OSRSetPROJEnableNetwork(FALSE);

    // The default is a share of the machine's memory, which one pass over a large raster would fill for nothing.
    if(CPLGetConfigOption("GDAL_CACHEMAX", nullptr) == nullptr)
      GDALSetCacheMax64(GIntBig(256) << 20);
  });
}

struct Gdal_errors::Handler
{
  static void CPL_STDCALL keep(CPLErr level, CPLErrorNum number, const char* text)
  {
    constexpr std::size_t most_warnings = 20;
    auto& errors = *static_cast<Gdal_errors*>(CPLGetErrorHandlerUserData());
    const std::string line = CPLString(text).replaceAll('\n', ' ').Trim();
    if(level >= CE_Failure) {
      errors.m_out_of_memory |= number == CPLE_OutOfMemory;
      if(!errors.failed())
        errors.m_failure = line.empty() ? "GDAL gave no reason" : line;
    } else if(level == CE_Warning && errors.m_warnings.size() < most_warnings &&
              std::count(errors.m_warnings.begin(), errors.m_warnings.end(), line) == 0) {
      errors.m_warnings.push_back(line);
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
