// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"
#include "plot/drawing.h"

#include <optional>
#include <string>
#include <vector>

namespace sdp::plot {

enum class Symbol {
  source,
  target,
  unreached_target,
  obstacle,
  deepest_cut,
  highest_bank,
  path,
  thin_line,
  dashed_line,
  ground,
  contour,
  mesh_edge
};

struct Marker
{
  Symbol symbol = Symbol::source;
  Xy position = {0, 0}; ///< In the terrain's coordinates.
  Colour colour;
  std::string label; ///< May be empty.
};

/// A source or a target that is a line or a polygon.
struct Outline
{
  const Shape* shape = nullptr;
  Colour colour;
};

/// A path or a channel.
struct Route
{
  const Path* path = nullptr;
  Colour colour;
  std::string name;           ///< Of its target.
  std::vector<double> ground; ///< The height of the real ground at each point. Empty if the line lies on it.
};

/// A symbol and its words, in the legend or in a caption.
struct Key
{
  std::optional<Symbol> symbol;
  Colour colour;
  std::string text;
};

/// What a picture says, whatever its layout. It points into the results that it was made from.
struct Figure
{
  std::string title, subtitle;
  std::vector<Marker> markers;
  std::vector<Outline> outlines;
  std::vector<Route> routes;
  std::optional<Channel_limits> limits; ///< Set if the routes are channels.
  std::vector<Key> legend, captions;
  std::string distance_title; ///< What the colours of a field mean.
};

Figure figure_of(const Terrain& terrain, const Path_results& results);
Figure figure_of(const Terrain& terrain, const Field_results& results);

} // namespace sdp::plot
