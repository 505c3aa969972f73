// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/raster/windows.h"

#include "io/read/geometry/plane.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace sdp {

bool Window::contains(const Window& other) const
{
  return other.cells() == 0 || (column <= other.column && other.column + other.columns <= column + columns &&
                                row <= other.row && other.row + other.rows <= row + rows);
}

Window join(const Window& a, const Window& b)
{
  if(a.cells() == 0 || b.cells() == 0)
    return a.cells() == 0 ? b : a;
  const int column = std::min(a.column, b.column), row = std::min(a.row, b.row);
  return {column, row, std::max(a.column + a.columns, b.column + b.columns) - column,
          std::max(a.row + a.rows, b.row + b.rows) - row};
}

namespace reading {

Window window_of(const Bounds& cells, const Window& whole)
{
  const double column = std::max(std::floor(cells.xmin), 0.0), row = std::max(std::floor(cells.ymin), 0.0);
  const double last_column = std::min(std::ceil(cells.xmax), whole.columns - 1.0);
  const double last_row = std::min(std::ceil(cells.ymax), whole.rows - 1.0);
  if(!(column <= last_column && row <= last_row))
    return {};
  return {static_cast<int>(column), static_cast<int>(row), static_cast<int>(last_column - column) + 1,
          static_cast<int>(last_row - row) + 1};
}

// Halves the raster again and again, and drops the parts that are too far from the foci. That needs only a bound on
// how far a step can go, so one argument holds for turned cells and for longitude and latitude.
Window window_for_ellipse(const Sampling& sampling, const Ground& ground, const Xy& a, const Xy& b, double major_axis)
{
  const Geotransform t = sampling.geotransform(sampling.whole());
  const auto radius_of = [&](double columns, double rows) {
    return std::max(ground.longest_measure({columns * t[1] + rows * t[2], columns * t[4] + rows * t[5]}),
                    ground.longest_measure({columns * t[1] - rows * t[2], columns * t[4] - rows * t[5]})) /
           2;
  };
  // A focus is measured by the corners of its face, which puts it a little off its own projection.
  const double reach = major_axis + 2 * radius_of(1, 1);
  const Xy focus_a = ground.measured(a), focus_b = ground.measured(b);
  if(distance(focus_a, focus_b) > reach)
    return {};

  Window found;
  for(std::vector<Window> open = {sampling.whole()}; !open.empty();) {
    const Window part = open.back();
    open.pop_back();
    if(found.contains(part))
      continue;
    const int across = part.columns - 1, down = part.rows - 1;
    const Xy centre = ground.measured(sampling.ground_at({part.column + across / 2.0, part.row + down / 2.0}));
    const double sum = distance(centre, focus_a) + distance(centre, focus_b), spread = 2 * radius_of(across, down);
    if(sum - spread > reach)
      continue;
    if(!(sum + spread > reach) || std::max(across, down) <= 1) {
      found = join(found, part);
    } else if(across >= down) { // The halves share a line of cells, so that each square lies in one of them.
      open.push_back({part.column, part.row, across / 2 + 1, part.rows});
      open.push_back({part.column + across / 2, part.row, across - across / 2 + 1, part.rows});
    } else {
      open.push_back({part.column, part.row, part.columns, down / 2 + 1});
      open.push_back({part.column, part.row + down / 2, part.columns, down - down / 2 + 1});
    }
  }
  return found;
}

} // namespace reading
} // namespace sdp
