// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <ogr_spatialref.h>

#include <cstddef>
#include <string>

namespace sdp::reading {

/// What GeoJSON or Esri JSON says of itself, where GDAL does not pass it on.
struct Json_facts
{
  /// Empty if the text states none. GDAL gives WGS 84 both then and for a system that it does not know.
  OGRSpatialReference crs;

  /// How many points the geometries of GeoJSON have. GDAL drops malformed geometries in silence.
  std::size_t positions = 0;

  bool is_esri = false;
};

/// Text that is no JSON has no facts. Throws `Bad_input` if it states a coordinate system that GDAL does not know.
///
/// It also mends the text if a feature of GeoJSON lacks its type, or misspells it. GDAL would read that feature, but
/// not look at it when it chooses the types of the fields, and so might cut the decimals off its height.
Json_facts examine_json(std::string& text, const std::string& file);

} // namespace sdp::reading
