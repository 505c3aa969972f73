// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/geometry/lattice.h"
#include "io/read/read_options.h"

#include <string>
#include <string_view>
#include <vector>

namespace sdp::reading {

/// An Esri ASCII grid. GDAL's reader takes any word for zero, and rounds heights to single precision.
struct Ascii_grid
{
  int columns = 0, rows = 0;
  Geotransform geotransform{};
  std::vector<double> heights; ///< Row by row from the north; NaN where there is no data.
};

bool is_ascii_grid(std::string_view head);

Ascii_grid parse_ascii_grid(std::string bytes, const std::string& file, const Read_options& options);

} // namespace sdp::reading
