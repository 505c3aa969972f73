// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/relief.h"

#include "plot/palette.h"

#include <algorithm>
#include <cmath>

namespace sdp::plot {
namespace {

/// 1 on level ground, more on ground that faces the light, which stands 45° high.
double lighting(const Xy& slope)
{
  const double towards_light = (slope[0] + slope[1]) / std::sqrt(2.0);
  return std::max(0.0, 1 + towards_light) / std::sqrt(1 + slope[0] * slope[0] + slope[1] * slope[1]);
}

Colour lit(const Colour& colour, double light, double contrast)
{
  if(light >= 1)
    return mix(colour, palette::paper, contrast * 1.3 * (light - 1));
  const Colour shadow = {0.30 * colour.red, 0.34 * colour.green, 0.42 * colour.blue};
  return mix(colour, shadow, contrast * 0.56 * (1 - light));
}

bool borders_unreached_ground(const Ground& ground, int column, int row)
{
  const auto unreached = [&](int c, int r) { return !std::isnan(ground.height(c, r)) && ground.distance(c, r) < 0; };
  return unreached(column - 1, row) || unreached(column + 1, row) || unreached(column, row - 1) ||
         unreached(column, row + 1);
}

std::uint32_t packed(const Colour& colour)
{
  const auto byte = [](double value) { return static_cast<std::uint32_t>(std::lround(255 * value)); };
  return 0xFF000000 | byte(colour.red) << 16 | byte(colour.green) << 8 | byte(colour.blue);
}

} // namespace

Image paint_relief(const Ground& ground, const Relief_style& style)
{
  const double range = ground.highest() - ground.lowest();
  const bool level = range == 0 || (style.contours != nullptr && style.contours->interval() == 0);
  const double steep = ground.steep_slope();
  const double exaggeration = level || steep == 0 ? 0 : 0.7 / steep;

  const auto colour_at = [&](int column, int row) {
    const double height = ground.height(column, row), distance = ground.distance(column, row);
    if(std::isnan(height))
      return palette::paper;
    const bool by_distance = distance >= 0 && style.longest_distance > 0;
    Colour colour = palette::along(palette::heights, level ? 0.5 : (height - ground.lowest()) / range);
    if(by_distance)
      colour = palette::along(palette::distances, distance / style.longest_distance);
    else if(distance >= 0 && borders_unreached_ground(ground, column, row))
      colour = mix(palette::reachable, palette::reachable_rim, 0.6);
    else if(distance >= 0)
      colour = mix(palette::reachable, colour, 0.1);

    const Xy slope = ground.slope(column, row, style.smoothing);
    // Strong shading would change what a colour says in the legend.
    colour = lit(colour, lighting({slope[0] * exaggeration, slope[1] * exaggeration}), by_distance ? 0.45 : 1);
    return style.contours != nullptr ? mix(colour, palette::contour, style.contours->ink(column, row)) : colour;
  };

  Image image = {ground.columns(), ground.rows(), {}};
  for(int row = 0; row < image.rows; ++row)
    for(int column = 0; column < image.columns; ++column)
      image.pixels.push_back(packed(colour_at(column, row)));
  return image;
}

} // namespace sdp::plot
