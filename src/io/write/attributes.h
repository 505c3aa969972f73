// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace sdp {

/// One column of a target's row in the table that goes with the lines.
struct Attribute
{
  const char* name;
  const char* short_name; ///< At most the ten characters that a Shapefile allows.
  std::variant<std::optional<int>, std::optional<double>, std::optional<std::string>> value;
};

/// The row of one target. Names and types are the same for every answer of `results`.
std::vector<Attribute> attributes_of(const Answer& answer, std::size_t index, const Path_results& results,
                                     const Reference& reference);

/// What is stored with a field of channels: its limits and its step, by name. Empty for a field of paths.
std::vector<std::pair<const char*, double>> limits_of(const Field_results& results);

/// The path's points. A single one is repeated, since a line needs two.
std::vector<Xyz> polyline_of(const Path& path);

} // namespace sdp
