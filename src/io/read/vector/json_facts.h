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
};

/// Text that is no JSON has no facts. Throws `Bad_input` if it states a coordinate system that GDAL does not know.
Json_facts json_facts_of(const std::string& text, const std::string& file);

} // namespace sdp::reading
