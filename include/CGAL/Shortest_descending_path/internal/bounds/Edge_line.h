// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_EDGE_LINE_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_EDGE_LINE_H

#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <array>

namespace CGAL::Shortest_descending_paths::internal {

/// An edge as a line to measure along. End 0 is its low vertex and end 1 its high one.
struct Edge_line
{
  /// An edge too short to measure counts as this long, in any direction, so that its angles still add up.
  static constexpr double least_length = 1e-120;

  /// `Ground` is `Terrain`, or a view of one with the same members, such as the terrain as a flat map shows it.
  template <class Ground>
  Edge_line(const Ground& terrain, Index e)
      : edge(e), vertex{terrain.edge(e).low, terrain.edge(e).high}, low_height(terrain.low_height(e)),
        is_level(terrain.is_level(e)), end{terrain.bottom(e), terrain.top(e)},
        length((std::max)(terrain.length(e), least_length)), rate(length / (end[1] - end[0])),
        direction(length > least_length ? (1 / length) * terrain.direction(e) : Vector{1, 0, 0})
  {
  }

  const Height& height_at(const Height& coordinate) const { return is_level ? low_height : coordinate; }

  /// The signed length from an end to a coordinate. Its relative precision is full, however near that end it is.
  double offset_from(int which_end, const Height& coordinate) const { return (coordinate - end[which_end]) * rate; }

  Index edge;
  std::array<Index, 2> vertex;
  Height low_height;
  bool is_level;
  std::array<Height, 2> end; ///< The coordinates of its ends.
  double length;
  double rate; ///< Length for each unit of coordinate.
  Vector direction;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
