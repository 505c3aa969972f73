// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/coordinates.h"

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace sdp {

/// Where the centres of some of a file's cells are: every `step` cells, from the column and row `first` on.
/// They are worked out from the file's own origin, so that a centre is the same, bit for bit, in every window.
struct Cell_centres
{
  Geotransform of_file = {0, 1, 0, 0, 0, 1};
  std::array<int, 2> first = {0, 0}, step = {1, 1};

  Xy at(double column, double row) const
  {
    return ground_of(of_file, {first[0] + column * step[0], first[1] + row * step[1]});
  }
};

/// The cells that a terrain's vertices came from. Cells are numbered row by row, as the file stores them.
///
/// Four neighbouring centres make a *square*, which has the number of the first of its cells. One of its diagonals
/// splits it into the triangles 2 × square and 2 × square + 1. The last column and row start no square.
struct Grid
{
  static constexpr std::uint32_t no_vertex = std::numeric_limits<std::uint32_t>::max();

  int columns = 0, rows = 0;
  Geotransform geotransform = {0, 1, 0, 0, 0, 1}; ///< For these cells.

  /// Only for a table of points, whose vertices keep their own order and coordinates. Ask `vertex_at()`.
  std::vector<std::uint32_t> vertex_of_cell;

  /// Only for a raster: the height of each cell, or NaN where it has no data. A vertex has the number of its cell.
  std::vector<double> heights = {};
  Cell_centres centres = {};

  /// For each square, whether it is split from south-west to north-east on the ground. Empty if none is.
  std::vector<bool> flipped = {};

  /// For each triangle, whether it has been taken out although its corners have data. Empty if none has.
  std::vector<bool> dropped = {};

  std::size_t cell_count() const { return static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows); }

  /// The vertex at the centre of a cell, or `no_vertex`.
  std::uint32_t vertex_at(std::size_t cell) const
  {
    if(heights.empty())
      return vertex_of_cell[cell];
    return std::isnan(heights[cell]) ? no_vertex : static_cast<std::uint32_t>(cell);
  }
};

/// Splits the squares of a grid into triangles. It is valid as long as the grid is.
class Grid_triangles
{
public:
  explicit Grid_triangles(const Grid& grid)
      : m_grid(grid), m_columns(static_cast<std::size_t>(grid.columns)),
        m_mirrored(determinant_of(grid.geotransform) > 0)
  {
    // From -1/2 for a line from north-west to south-east, to 1/2 for one from south-west to north-east.
    const auto leaning = [](double x, double y) { return x * y / (x * x + y * y); };
    const Geotransform& t = grid.geotransform;
    m_usually_through_first = leaning(t[1] + t[2], t[4] + t[5]) <= leaning(t[1] - t[2], t[4] - t[5]);
  }

  /// Whether a square's diagonal starts at its first cell, and so ends one column and one row further on.
  bool splits_through_first(std::size_t square) const
  {
    return m_usually_through_first != (!m_grid.flipped.empty() && m_grid.flipped[square]);
  }

  /// The vertices of the triangle of that number, counter-clockwise from above, even if it has been dropped.
  /// Nothing if one of them has no data. The square must exist.
  std::optional<Triangle> corners(std::size_t triangle) const
  {
    const std::size_t first = triangle / 2, right = first + 1, below = first + m_columns, last = below + 1;
    using Cells = std::array<std::size_t, 3>;
    const Cells cells = splits_through_first(first)
                            ? (triangle % 2 == 0 ? Cells{first, below, last} : Cells{first, last, right})
                            : (triangle % 2 == 0 ? Cells{first, below, right} : Cells{below, last, right});
    const std::uint32_t a = m_grid.vertex_at(cells[0]), b = m_grid.vertex_at(cells[1]), c = m_grid.vertex_at(cells[2]);
    if(a == Grid::no_vertex || b == Grid::no_vertex || c == Grid::no_vertex)
      return std::nullopt;
    return m_mirrored ? Triangle{a, c, b} : Triangle{a, b, c};
  }

  bool is_dropped(std::size_t triangle) const { return !m_grid.dropped.empty() && m_grid.dropped[triangle]; }

  /// Calls `visit(number, corners)` for each triangle that has data and is not dropped, in the squares from the
  /// column and row `begin` up to, but not including, `end`.
  template <class Visit>
  void for_each(const std::array<int, 2>& begin, const std::array<int, 2>& end, const Visit& visit) const
  {
    for(int row = begin[1]; row < end[1]; ++row) {
      const std::size_t start = static_cast<std::size_t>(row) * m_columns;
      for(std::size_t t = 2 * (start + begin[0]); t < 2 * (start + end[0]); ++t)
        if(const std::optional<Triangle> triangle = corners(t); triangle && !is_dropped(t))
          visit(t, *triangle);
    }
  }

  template <class Visit>
  void for_each(const Visit& visit) const
  {
    for_each({0, 0}, {m_grid.columns - 1, m_grid.rows - 1}, visit);
  }

private:
  const Grid& m_grid;
  std::size_t m_columns;
  bool m_mirrored, m_usually_through_first = true;
};

} // namespace sdp
