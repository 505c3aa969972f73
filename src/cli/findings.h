// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/site.h"
#include "io/results.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace sdp {

/// All that `sdp path` reports.
struct Path_findings
{
  Terrain terrain; ///< As it was searched: a window of a large raster, filled and cut.
  Path_results results;
  std::vector<std::optional<bool>> fill_would_help; ///< For each answer; empty where that was not tried.
  std::optional<Filling> filling;
};

/// All that `sdp field` reports.
struct Field_findings
{
  Terrain terrain;
  Field_results results;
  std::size_t reached = 0;
  std::optional<Filling> filling;
  std::optional<Bounds> window; ///< Set when this is only a part of the raster.
};

/// All that `sdp info` reports.
struct Terrain_findings
{
  Terrain terrain;
  Bounds bounds;
  double lowest = 0, highest = 0;
  Measures measures;
  std::optional<Bounds> window;
};

/// Completes a search on `site`, which it uses up: explains each path that is missing, and tries whether filling
/// would open one. `paths` has one entry for each of `targets`.
Path_findings conclude(Job& job, Site& site, std::vector<Place> targets, std::vector<std::optional<Path>> paths);

} // namespace sdp
