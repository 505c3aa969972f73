// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_FACE_FINDER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_FACE_FINDER_H

#include <CGAL/Shortest_descending_path/Height_grid.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Box_tree.h>
#include <CGAL/Shortest_descending_path/internal/terrain/elements.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <mutex>
#include <optional>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Finds the face of a mesh that holds a point in plan. Safe from several threads.
///
/// A tree costs as much as dozens of scans, and more than a whole search for one path, so the first few queries scan.
class Face_finder
{
public:
  /// Returns a face for which `holds(face)` is true, or `no_index`. `box_of(face)` gives its bounding box.
  template <class BoxOf, class Holds>
  Index find(const Bbox_2& point, Index face_count, const BoxOf& box_of, const Holds& holds) const
  {
    const auto is_around = [&](const Bbox_2& box) { return do_overlap(box, point); };
    const auto test = [&](Index f) { return is_around(box_of(f)) && holds(f); };
    if(m_queries++ >= scans_before_tree)
      return tree(face_count, box_of).find(is_around, test);
    for(Index f = 0; f < face_count; ++f)
      if(test(f))
        return f;
    return no_index;
  }

private:
  static constexpr std::size_t scans_before_tree = 16;

  template <class BoxOf>
  const Box_tree& tree(Index face_count, const BoxOf& box_of) const
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_tree) {
      std::vector<Bbox_2> boxes(face_count);
      for(Index f = 0; f < face_count; ++f)
        boxes[f] = box_of(f);
      m_tree.emplace(boxes);
    }
    return *m_tree;
  }

  mutable std::atomic<std::size_t> m_queries = 0;
  mutable std::mutex m_mutex;
  mutable std::optional<Box_tree> m_tree;
};

/// The same for a grid, in constant time. Rounding may put the point in the next square, so those are tried too.
template <class Holds>
Index find_face(const Height_grid& grid, double x, double y, const Holds& holds)
{
  if(grid.number_of_faces() == 0)
    return no_index;
  const auto [column, row] = grid.plan().cell_at({x, y});
  const auto columns = static_cast<double>(grid.columns()), rows = static_cast<double>(grid.rows());
  if(!(column > -1 && column < columns && row > -1 && row < rows))
    return no_index;
  const auto before = [](double place) { return static_cast<std::size_t>((std::max)(0.0, place - 0.5)); };
  for(std::size_t r = before(row); r <= before(row) + 1 && r < grid.rows(); ++r)
    for(std::size_t c = before(column); c <= before(column) + 1 && c < grid.columns(); ++c)
      for(const Index f : {2 * grid.vertex(c, r).idx(), 2 * grid.vertex(c, r).idx() + 1})
        if(grid.connectivity().has_face(f) && holds(f))
          return f;
  return no_index;
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
