// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/figure.h"

#include "io/write/text.h"
#include "plot/numbers.h"
#include "plot/palette.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace sdp::plot {
namespace {

using CGAL::Shortest_descending_paths::Reason;

constexpr std::size_t most_labels = 40;

std::string subtitle_of(const Terrain& terrain, bool filled)
{
  std::string text = std::filesystem::path(terrain.file).filename().string();
  if(filled)
    text += ", with its depressions filled";
  if(!terrain.reference.name.empty())
    text += "  ·  " + terrain.reference.name;
  return printable_text(text);
}

/// Short enough to leave room in a caption for the facts.
std::string short_label(const Place& place, const std::string& kind, std::size_t index, std::size_t count)
{
  constexpr std::size_t most_bytes = 80;
  const auto is_ascii = [](unsigned char byte) { return byte < 0x80; };
  std::string label = place.name.empty() && count == 1 ? kind : label_of(place, kind, index);
  if(label.size() > most_bytes) {
    std::size_t end = most_bytes;
    while((static_cast<unsigned char>(label[end]) & 0xC0) == 0x80) // Within a UTF-8 character.
      --end;
    label = label.substr(0, end) + "…";
  }
  // Unicode's isolates keep a name that runs from right to left from drawing in the numbers beside it.
  return std::all_of(label.begin(), label.end(), is_ascii) ? label : "\u2068" + label + "\u2069";
}

void add_sources(Figure& figure, const std::vector<Place>& sources)
{
  for(std::size_t i = 0; i < sources.size(); ++i)
    figure.markers.push_back(
        {Symbol::source, sources[i].position, palette::source,
         sources.size() <= most_labels ? short_label(sources[i], "Source", i, sources.size()) : ""});
}

/// Rounded up, since it is a promise.
std::string gap_text(const Path& path)
{
  const double percent = std::max(100 * (path.length / path.lower_bound - 1), 1e-4);
  const double last_digit = std::pow(10.0, std::floor(std::log10(percent)) - 1);
  return rounded_text(std::ceil(percent / last_digit - 1e-9) * last_digit, 2) + "%";
}

std::string path_caption(const Path& path, const Path_results& results, const Reference& reference)
{
  const Place& source = results.sources.at(path.source);
  const bool needs_no_name = results.sources.size() == 1 && source.name.empty();
  const std::string from =
      needs_no_name ? "the source" : short_label(source, "Source", path.source, results.sources.size());
  if(path.points.size() == 1)
    return "at " + from + ".";

  const auto measures = CGAL::Shortest_descending_paths::measure(path.profile);
  const double change = std::abs(path.points.front()[2] - path.points.back()[2]);
  std::string text = length_text(path.length, reference) + " from " + from;
  if(path.lower_bound > 0)
    text += ", within " + gap_text(path) + " of the shortest";
  if(change == 0)
    return text + ". Level all the way.";
  return text + (results.uphill ? ". Rises " : ". Drops ") + height_text(change, reference) + "; mean gradient " +
         rounded_text(100 * measures.mean_gradient, 2) + "%, steepest " +
         rounded_text(100 * measures.steepest_gradient, 2) + "%.";
}

std::string no_path_caption(const No_path& why, const Path_results& results, const Reference& reference)
{
  const std::string depth = height_text(why.depth, reference);
  const bool one_source = results.sources.size() == 1;
  switch(why.reason) {
  case Reason::target_above_source:
    return "It lies " + depth +
           (results.uphill ? (one_source ? " below the source." : " below the lowest source.")
                           : (one_source ? " above the source." : " above the highest source."));
  case Reason::ridge:
    return results.uphill ? "A dip is in the way; a bank " + depth + " high would carry a path across."
                          : "A ridge is in the way; a cut " + depth + " deep would open it.";
  case Reason::valley:
    return results.uphill ? "Every route crosses a ridge; the best rises " + depth + " above the target."
                          : "Every route crosses a valley; the best dips " + depth + " below the target.";
  case Reason::disconnected:
    break;
  }
  return std::string("No ground connects it to a source that is ") + (results.uphill ? "low" : "high") + " enough.";
}

std::string obstacle_label(const No_path& why, bool uphill, const Reference& reference)
{
  const std::string depth = height_text(why.depth, reference);
  if(why.reason == Reason::ridge)
    return uphill ? "Dip: bank of " + depth : "Ridge: cut of " + depth;
  return uphill ? "Ridge: " + depth + " too high" : "Valley: " + depth + " too low";
}

void add_answer(Figure& figure, std::size_t index, const Path_results& results, const Reference& reference)
{
  const Answer& answer = results.answers[index];
  const std::size_t count = results.answers.size();
  const std::string name = short_label(answer.target, "Target", index, count);
  const std::string label = count <= most_labels ? name : "";
  Key caption;
  if(const Path* path = std::get_if<Path>(&answer.outcome)) {
    const Colour colour = palette::paths[count <= palette::paths.size() ? figure.routes.size() : 0];
    figure.routes.push_back({path, colour});
    figure.markers.push_back({Symbol::target, answer.target.position, colour, label});
    caption = {Symbol::path, colour, name + ": " + path_caption(*path, results, reference)};
  } else {
    const auto& why = std::get<No_path>(answer.outcome);
    figure.markers.push_back({Symbol::unreached_target, answer.target.position, palette::ink, label});
    if(why.obstacle)
      figure.markers.push_back({Symbol::obstacle,
                                {(*why.obstacle)[0], (*why.obstacle)[1]},
                                palette::obstacle,
                                count <= palette::paths.size() ? obstacle_label(why, results.uphill, reference) : ""});
    caption = {Symbol::unreached_target, palette::ink, name + ": no path. " + no_path_caption(why, results, reference)};
  }
  if(answer.window)
    caption.text += " This rests on the part of the raster that was read.";
  if(index < palette::paths.size())
    figure.captions.push_back(caption);
}

/// A line of the legend for each kind of marker that is on the map, and for ground that was cut out.
void add_keys(Figure& figure, const Terrain& terrain)
{
  const bool one_colour = figure.routes.size() == 1 || figure.routes.size() > palette::paths.size();
  const Key keys[] = {{Symbol::source, palette::source, "Source"},
                      {Symbol::target, one_colour ? palette::paths[0] : palette::soft_ink, "Target"},
                      {Symbol::unreached_target, palette::ink, "Target with no path"},
                      {Symbol::obstacle, palette::obstacle, "Obstacle"}};
  for(const Key& key : keys)
    if(std::any_of(figure.markers.begin(), figure.markers.end(),
                   [&](const Marker& marker) { return marker.symbol == key.symbol; }))
      figure.legend.push_back(key);
  if(!terrain.avoided.empty())
    figure.legend.push_back({Symbol::ground, palette::paper, "Avoided, or no data"});
}

std::string count_text(std::size_t count) { return tick_text(static_cast<double>(count), 1); }

} // namespace

Figure figure_of(const Terrain& terrain, const Path_results& results)
{
  Figure figure;
  add_sources(figure, results.sources);
  for(std::size_t i = 0; i < results.answers.size(); ++i)
    add_answer(figure, i, results, terrain.reference);
  if(figure.captions.size() < results.answers.size())
    figure.captions.push_back({std::nullopt, palette::ink,
                               "These are the first " + count_text(figure.captions.size()) + " of " +
                                   count_text(results.answers.size()) + " targets, of which " +
                                   count_text(figure.routes.size()) + " can be reached."});

  const std::string kind = results.uphill ? "ascending path" : "descending path";
  figure.title = figure.routes.empty() ? "No " + kind : "Shortest " + kind + (figure.routes.size() > 1 ? "s" : "");
  figure.subtitle = subtitle_of(terrain, results.filled);
  add_keys(figure, terrain);
  if(!results.reachable.empty())
    figure.legend.push_back({Symbol::ground, palette::reachable, "Reachable ground"});
  return figure;
}

Figure figure_of(const Terrain& terrain, const Field_results& results)
{
  Figure figure;
  figure.title = results.uphill ? "Distance along ascending paths" : "Distance along descending paths";
  figure.subtitle = subtitle_of(terrain, results.filled);
  figure.distance_title = results.sources.size() == 1 ? "Distance from the source" : "Distance from the best source";
  add_sources(figure, results.sources);
  add_keys(figure, terrain);
  figure.legend.push_back({Symbol::ground, palette::heights[1], "No path"});

  const auto reached = std::count_if(results.distance.begin(), results.distance.end(), [](double d) { return d >= 0; });
  std::string caption =
      "Paths reach " + count_text(reached) + " of the " + count_text(results.distance.size()) + " vertices.";
  if(results.uphill)
    caption += " Water from the coloured ground can get to a source by gravity.";
  figure.captions.push_back({std::nullopt, palette::ink, caption});
  return figure;
}

} // namespace sdp::plot
