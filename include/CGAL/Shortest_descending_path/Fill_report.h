// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_FILL_REPORT_H
#define CGAL_SHORTEST_DESCENDING_PATH_FILL_REPORT_H

#include <cstddef>

namespace CGAL::Shortest_descending_paths {

/// \ingroup PkgShortestDescendingPathRef
/// How much `fill_depressions()` changed.
struct Fill_report
{
  std::size_t raised_vertices = 0; ///< The number of vertices that were raised.
  double greatest_depth = 0;       ///< The most that one was raised by, in the unit of the mesh's heights.
  double area = 0;                 ///< A third of each face's plan area for each raised corner, in measured units.
  double volume = 0;               ///< Between the old and the new surface, in measured units.
};

} // namespace CGAL::Shortest_descending_paths

#endif
