// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/profile.h"

#include "plot/legend.h"
#include "plot/numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sdp::plot {
namespace {

constexpr double chart_height = 100;
constexpr Text_style tick_style = {7, palette::soft_ink};

struct Chart
{
  Box box;
  double length = 0;
  double low = std::numeric_limits<double>::infinity(), high = -low, height_step = 1;

  Xy to_page(double distance, double height) const
  {
    return {box.left + distance / length * box.width, box.bottom() - (height - low) / (high - low) * box.height};
  }
};

/// Its box is left to the caller. Its length is zero if there is nothing to show.
Chart chart_for(const std::vector<Route>& routes, const Reference& reference)
{
  Chart chart;
  for(const Route& route : routes) {
    chart.length = std::max(chart.length, route.path->profile.back().plan_distance);
    for(const Xyz& end : {route.path->points.front(), route.path->points.back()}) {
      chart.low = std::min(chart.low, end[2]);
      chart.high = std::max(chart.high, end[2]);
    }
  }
  if(chart.length == 0)
    return chart;
  // A path that is level, or level but for rounding, is drawn level.
  const double run = chart.length / reference.height_scale;
  const bool level = chart.high - chart.low < std::max(1e-7 * run, 1e-12 * std::abs(chart.high));
  const double range = level ? std::max(run / 10, 1e-9 * std::abs(chart.high)) : chart.high - chart.low;
  const double middle = (chart.low + chart.high) / 2;
  chart.low = middle - 0.62 * range;
  chart.high = middle + 0.58 * range;
  chart.height_step = round_step(range / 5);
  chart.length *= 1.015;
  return chart;
}

/// Moves the chart's left side in, if its numbers need the room.
void draw_height_axis(Canvas& canvas, Chart& chart, const Reference& reference)
{
  constexpr double room_in_margin = 24;
  const std::vector<double> ticks = multiples_between(chart.low, chart.high, chart.height_step);
  double widest = 0;
  for(const double tick : ticks)
    widest = std::max(widest, canvas.text_size(tick_text(tick, chart.height_step), tick_style)[0]);
  const double indent = std::max(0.0, widest - room_in_margin);
  chart.box.left += indent;
  chart.box.width -= indent;

  for(const double tick : ticks) {
    const double y = chart.to_page(0, tick)[1];
    canvas.line({{chart.box.left, y}, {chart.box.right(), y}}, palette::grid_line, 0.5);
    canvas.text(tick_text(tick, chart.height_step), {chart.box.left - 5, y}, anchor::right, tick_style);
  }
  Text_style style = {7.5};
  style.angle = -pi / 2;
  canvas.text(axis_title("Height", reference.height_unit),
              {chart.box.left - widest - 8, chart.box.top + chart.box.height / 2}, anchor::bottom, style);
}

void draw_distance_axis(Canvas& canvas, const Chart& chart, const Reference& reference)
{
  const Box& box = chart.box;
  const Axis_unit unit(chart.length, reference);
  const double step = round_step(chart.length / unit.size / 10);
  for(const double tick : multiples_between(0, chart.length / unit.size, step)) {
    const double x = chart.to_page(tick * unit.size, chart.low)[0];
    canvas.line({{x, box.bottom()}, {x, box.bottom() + 3}}, palette::soft_ink, 0.5);
    canvas.text(tick_text(tick, step), {x, box.bottom() + 4}, anchor::top, tick_style);
  }
  canvas.line({{box.left, box.top}, {box.left, box.bottom()}, {box.right(), box.bottom()}}, palette::soft_ink, 0.6);
  canvas.text(axis_title("Horizontal distance along the path", unit.name),
              {box.left + box.width / 2, box.bottom() + 15}, anchor::top, {7.5});

  const double exaggeration =
      box.height / ((chart.high - chart.low) * reference.height_scale) / (box.width / chart.length);
  canvas.text("Vertical scale ×" + rounded_text(exaggeration, 2), {box.right(), box.bottom() + 15.5}, anchor::top_right,
              tick_style);
}

} // namespace

double draw_profiles(Canvas& canvas, const Box& column, const std::vector<Route>& routes, const Reference& reference)
{
  Chart chart = chart_for(routes, reference);
  if(chart.length == 0)
    return column.top;
  chart.box = {column.left, column.top + 2, column.width, chart_height};
  draw_height_axis(canvas, chart, reference);
  draw_distance_axis(canvas, chart, reference);

  const bool many = routes.size() > palette::paths.size();
  for(const auto& [path, colour] : routes) {
    std::vector<Xy> line;
    for(std::size_t i = 0; i < path->points.size(); ++i)
      line.push_back(chart.to_page(path->profile.at(i).plan_distance, path->points[i][2]));
    if(routes.size() == 1) {
      std::vector<Xy> area = line;
      area.push_back({line.back()[0], chart.box.bottom()});
      area.push_back({line.front()[0], chart.box.bottom()});
      canvas.fill(area, colour.faded(0.1));
    }
    canvas.line(line, many ? colour.faded(0.5) : colour, many ? 0.6 : 1.5);
    if(!many) {
      draw_symbol(canvas, Symbol::source, line.front(), palette::source, 0.75);
      draw_symbol(canvas, Symbol::target, line.back(), colour, 0.75);
    }
  }
  return chart.box.bottom() + 33;
}

} // namespace sdp::plot
