// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/fixtures.h"

#include <string>
#include <vector>

namespace read_test {

struct Feature_recipe
{
  std::string wkt;             ///< Empty for no geometry.
  std::string properties = {}; ///< As in JSON, without the braces.
};

/// `crs` is a name such as "EPSG:32633", or empty for none.
std::string geojson(const std::vector<Feature_recipe>& features, const std::string& crs = "EPSG:32633");

/// Has GDAL copy a vector file, as ogr2ogr does with these arguments. Returns `to`.
std::string translated(const std::string& from, const std::string& to, std::vector<const char*> arguments = {});

/// An entity of a DXF drawing. `groups` are the codes and values after its layer, between blanks.
std::string dxf_entity(const std::string& type, const std::string& layer, const std::string& groups);

/// `sections` come before that of the entities.
std::string dxf(const std::string& entities, const std::string& sections = {});

/// The height of a terrain above a point, from the first triangle that holds it. NaN if none does.
double height_above(const Terrain& terrain, const Xy& point);

} // namespace read_test
