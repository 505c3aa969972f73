// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <CGAL/Shortest_descending_path/No_path.h>
#include <CGAL/Shortest_descending_path/Path.h>

#include <cstddef>
#include <optional>
#include <variant>
#include <vector>

namespace sdp {

using Path = CGAL::Shortest_descending_paths::Path<Xyz>;
using No_path = CGAL::Shortest_descending_paths::No_path<Xyz>;

/// The word that stands for a reason in files that programs read.
inline const char* keyword_of(CGAL::Shortest_descending_paths::Reason reason)
{
  using CGAL::Shortest_descending_paths::Reason;
  switch(reason) {
  case Reason::target_above_source:
    return "target_above_source";
  case Reason::valley:
    return "valley";
  case Reason::ridge:
    return "ridge";
  case Reason::disconnected:
    break;
  }
  return "disconnected";
}

/// What was found for one target.
struct Answer
{
  Place target;
  std::variant<Path, No_path> outcome;
  std::optional<Bounds> window; ///< Set when some of this holds only for that part of the raster.
};

struct Path_results
{
  std::vector<Place> sources; ///< `Path::source` counts in these.
  std::vector<Answer> answers;
  std::vector<bool> reachable; ///< For each vertex. Filled for pictures only.
  bool uphill = false;
  bool filled = false; ///< Whether the terrain's depressions were filled first.
};

struct Field_results
{
  std::vector<Place> sources;
  std::vector<double> distance;    ///< For each vertex; negative where there is no path.
  std::vector<std::size_t> source; ///< For each vertex with a distance, its place in `sources`.
  bool uphill = false;
  bool filled = false; ///< Whether the terrain's depressions were filled first.
};

} // namespace sdp
