// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/plot.h"

#include "plot/canvas.h"
#include "plot/figure.h"
#include "plot/legend.h"
#include "plot/map.h"
#include "plot/profile.h"

#include <cmath>
#include <ostream>

namespace sdp::plot {
namespace {

constexpr Xy map_corner = {48, 52}, smallest_map = {420, 120}, largest_map = {564, 560};
constexpr double right_margin = 28;

/// Returns the height of the page.
double draw_page(Canvas& canvas, const Figure& figure, const Map& map, const Reference& reference)
{
  const Box& frame = map.view().frame;
  const auto column_from = [&](double top) { return Box{frame.left, top, frame.width, 0}; };
  canvas.text(figure.title, {frame.left, 15}, anchor::top_left, {13, palette::ink, true, frame.width});
  canvas.text(figure.subtitle, {frame.left, 34}, anchor::top_left, {8.5, palette::soft_ink, false, frame.width});
  map.draw(canvas, figure);

  std::vector<Key> keys = figure.legend;
  for(const Key& key : map.keys())
    keys.push_back(key);
  double y = draw_legend(canvas, column_from(frame.bottom() + 17), keys, map.view().scale, reference) + 9;
  if(map.longest_distance() > 0)
    y = draw_colour_bar(canvas, column_from(y), figure.distance_title, map.longest_distance(), reference) + 8;
  y = draw_profiles(canvas, column_from(y), figure.routes, reference);
  return draw_captions(canvas, column_from(y), figure.captions) + 10;
}

/// The points that the map must show.
std::vector<Xy> subject_of(const Figure& figure)
{
  std::vector<Xy> subject;
  for(const Marker& marker : figure.markers)
    subject.push_back(marker.position);
  for(const Route& route : figure.routes)
    for(const Xyz& point : route.path->points)
      subject.push_back({point[0], point[1]});
  return subject;
}

void stage_picture(Staged_outputs& outputs, const std::string& file, const Figure& figure, const Map& map,
                   const Reference& reference)
{
  // A page needs its size first, and that depends on how the text wraps.
  Canvas trial(Format::png, {2, 2});
  const double height = 2 * std::ceil(draw_page(trial, figure, map, reference) / 2);

  Canvas canvas(format_of(file, Product::picture), {map.view().frame.right() + right_margin, height});
  draw_page(canvas, figure, map, reference);
  std::string description = figure.subtitle + ".";
  for(const Key& caption : figure.captions)
    description += " " + caption.text;
  const std::string bytes = canvas.finish(figure.title, description);
  outputs.add(file, [&](std::ostream& stream) { stream << bytes; });
}

} // namespace
} // namespace sdp::plot

namespace sdp {

void plot_paths(Staged_outputs& outputs, const std::string& file, const Terrain& terrain, const Path_results& results)
{
  using namespace plot;
  const Figure figure = figure_of(terrain, results);
  const View view = view_of(terrain, subject_of(figure), map_corner, smallest_map, largest_map);
  const Map map(terrain, view, Reach(terrain, results.reachable, results.sources, results.uphill), {});
  stage_picture(outputs, file, figure, map, terrain.reference);
}

void plot_field(Staged_outputs& outputs, const std::string& file, const Terrain& terrain, const Field_results& results)
{
  using namespace plot;
  const Figure figure = figure_of(terrain, results);
  std::vector<Xy> subject = subject_of(figure);
  std::vector<bool> reached(terrain.points.size());
  for(std::size_t v = 0; v < reached.size(); ++v) {
    reached[v] = results.distance.at(v) >= 0;
    if(reached[v])
      subject.push_back({terrain.points[v][0], terrain.points[v][1]});
  }
  const View view = view_of(terrain, subject, map_corner, smallest_map, largest_map);
  const Map map(terrain, view, Reach(terrain, reached, results.sources, results.uphill), results.distance);
  stage_picture(outputs, file, figure, map, terrain.reference);
}

} // namespace sdp
