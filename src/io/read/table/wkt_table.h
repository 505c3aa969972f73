// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>
#include <string_view>

// Tables whose rows hold a geometry as well-known text (WKT), such as "LINESTRING (0 0, 1 1)". GDAL reads those.

namespace sdp::reading {

/// Whether a text, or its start, is such a table. One that also has columns of x and y is read by those, unless it
/// starts with a column "WKT", as GDAL writes it.
bool is_wkt_table(std::string_view text);

/// The table as GDAL needs it: with commas, without titles, comments and padding, and with the heading "WKT".
std::string plain_wkt_table(std::string_view text, const std::string& file);

} // namespace sdp::reading
