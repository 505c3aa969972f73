// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sdp {

/// A geometry that a program hands over.
struct Shape
{
  std::string wkb;  ///< Well-known binary.
  std::string name; ///< UTF-8; may be empty.
};

/// Where places or obstacles come from: a file, or geometries in memory.
struct Shape_source
{
  std::string name; ///< The file, or a place's "X,Y". With `shapes`, what messages call them.
  std::optional<std::vector<Shape>> shapes = std::nullopt;
  std::string crs = {}; ///< Of `shapes`. If it is empty, they are treated as a file that states none.
};

} // namespace sdp
