// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace sdp {

/// What an output shows.
enum class Product { paths, field, picture };

enum class Format { geojson, geopackage, shapefile, kml, gpx, dxf, csv, geotiff, ply, png, svg, pdf };

/// The format that the file's extension names, in any case. Throws `Bad_input` if the product has no such format.
Format format_of(const std::string& file, Product product);

/// For help texts and messages: ".png, .svg or .pdf".
std::string extensions_of(Product product);

/// The files beside `file` that programs read as part of it, whether or not they exist.
std::vector<std::filesystem::path> companions_of(const std::filesystem::path& file);

} // namespace sdp
