// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/write/attributes.h"

#include "io/write/text.h"

#include <cmath>

namespace sdp {
namespace {

using Optional_text = std::optional<std::string>;

Optional_text name_if_any(const Place& place)
{
  return place.name.empty() ? Optional_text() : printable_text(place.name);
}

std::string exact_bounds(const Bounds& bounds)
{
  return exact_text(bounds.xmin) + "," + exact_text(bounds.ymin) + "," + exact_text(bounds.xmax) + "," +
         exact_text(bounds.ymax);
}

/// No text format has a spelling for infinity that all its readers know.
std::optional<double> number_if(bool applies, double number)
{
  return applies && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

} // namespace

std::vector<Attribute> attributes_of(const Answer& answer, std::size_t index, const std::vector<Place>& sources,
                                     const Reference& reference)
{
  const Path no_line;
  const bool found = std::holds_alternative<Path>(answer.outcome);
  const Path& path = found ? std::get<Path>(answer.outcome) : no_line;
  const auto measures = CGAL::Shortest_descending_paths::measure(path.profile);
  const No_path why = found ? No_path() : std::get<No_path>(answer.outcome);
  const bool has_depth = why.reason != CGAL::Shortest_descending_paths::Reason::disconnected;
  const Xyz obstacle = why.obstacle.value_or(Xyz{});

  return {{"target", "target", std::optional(static_cast<int>(index + 1))},
          {"name", "name", name_if_any(answer.target)},
          {"source", "source", found ? std::optional(static_cast<int>(path.source + 1)) : std::nullopt},
          {"source_name", "src_name", found ? name_if_any(sources.at(path.source)) : std::nullopt},
          {"reachable", "reachable", std::optional(found ? 1 : 0)},
          {"length", "length", number_if(found, path.length)},
          {"lower_bound", "lower_bnd", number_if(found, path.lower_bound)},
          {"plan_length", "plan_len", number_if(found, measures.plan_length)},
          {"drop", "drop", number_if(found, measures.drop)},
          {"mean_gradient", "mean_grad", number_if(found, measures.mean_gradient)},
          {"steepest_gradient", "steep_grad", number_if(found, measures.steepest_gradient)},
          {"level_length", "level_len", number_if(found, measures.level_length)},
          {"unit", "unit", reference.lengths_in_metres ? Optional_text("m") : std::nullopt},
          {"reason", "reason", found ? Optional_text() : keyword_of(why.reason)},
          {"depth", "depth", number_if(has_depth, why.depth * reference.height_scale)},
          {"obstacle_x", "obstacle_x", number_if(why.obstacle.has_value(), obstacle[0])},
          {"obstacle_y", "obstacle_y", number_if(why.obstacle.has_value(), obstacle[1])},
          {"obstacle_z", "obstacle_z", number_if(why.obstacle.has_value(), obstacle[2])},
          {"window", "window", answer.window ? exact_bounds(*answer.window) : Optional_text()}};
}

std::vector<Xyz> polyline_of(const Path& path)
{
  return path.points.size() == 1 ? std::vector<Xyz>(2, path.points.front()) : path.points;
}

} // namespace sdp
