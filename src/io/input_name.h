// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <algorithm>
#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace sdp {

/// An input as QGIS names it: a file, and then any number of `|key=value` that pick a part of it.
/// A member is empty when its key is not given.
struct Input_name
{
  std::string file;
  std::string layer;         ///< `layername`: a layer, a surface, or one raster of several.
  std::string layer_number;  ///< `layerid`: counted from 0.
  std::string geometry_type; ///< `geometrytype`: keeps the points, the lines or the polygons of a mixed layer.
  std::string subset;        ///< `subset`: an SQL condition on the features' fields.

  bool picks_a_part() const { return !(layer + layer_number + geometry_type + subset).empty(); }
};

/// Splits at the keys above only, so a bar elsewhere stays in the name or the value that it is part of.
/// The name of a file that exists is never split.
inline Input_name split_input_name(const std::string& name)
{
  constexpr std::array<std::pair<std::string_view, std::string Input_name::*>, 4> keys = {
      {{"|layername=", &Input_name::layer},
       {"|layerid=", &Input_name::layer_number},
       {"|geometrytype=", &Input_name::geometry_type},
       {"|subset=", &Input_name::subset}}};
  const auto next_key = [&](std::size_t from) {
    std::size_t next = name.size();
    for(const auto& key : keys)
      next = std::min(next, name.find(key.first, from));
    return next;
  };

  Input_name parts;
  std::error_code ignored;
  parts.file = std::filesystem::exists(name, ignored) ? name : name.substr(0, next_key(0));
  for(const auto& [key, member] : keys)
    if(const std::size_t at = name.find(key, parts.file.size()); at != std::string::npos)
      parts.*member = name.substr(at + key.size(), next_key(at + 1) - at - key.size());
  return parts;
}

/// Wherever a file of points, lines or polygons is taken, the text of GeoJSON may stand in place of its name.
inline bool is_geojson_text(const std::string& input)
{
  std::error_code ignored;
  return !input.empty() && input.front() == '{' && !std::filesystem::exists(split_input_name(input).file, ignored);
}

/// What messages call an input.
inline std::string shown_name(const std::string& input) { return is_geojson_text(input) ? "the shapes given" : input; }

} // namespace sdp
