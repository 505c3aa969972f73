// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/read/reference/units.h"
#include "io/terrain.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace sdp::reading {

/// Heights at points, as a file lists them.
struct Survey
{
  std::vector<Xyz> points;        ///< z is NaN where the height is missing.
  std::vector<std::size_t> lines; ///< For each point. Empty if the file has none.
  bool geographic = false;
  std::optional<Unit> plan_unit, height_unit;
  std::vector<std::string> notes;
};

Survey parse_survey(std::string bytes, const std::string& file, const Read_options& options);

/// Merges repeated points. A complete grid is split as a raster is, and anything else by Delaunay's rule.
/// Throws `Bad_input` if the points make no surface. The terrain has no reference yet.
Terrain triangulate(Survey survey, const std::string& file);

} // namespace sdp::reading
