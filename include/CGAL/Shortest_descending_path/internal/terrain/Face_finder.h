// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_FACE_FINDER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_FACE_FINDER_H

#include <CGAL/Shortest_descending_path/internal/terrain/Connectivity.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <mutex>
#include <numeric>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Finds the faces whose bounding boxes hold a point in plan. Safe from several threads.
///
/// A tree costs as much as dozens of scans, and more than a whole search for one path, so the first few queries scan.
class Face_finder
{
public:
  /// Returns a face for which `holds(face)` is true, or `no_index`. `box_of(face)` gives its bounding box.
  template <class BoxOf, class Holds>
  Index find(const Bbox_2& point, Index face_count, const BoxOf& box_of, const Holds& holds) const
  {
    const auto test = [&](Index f) { return do_overlap(box_of(f), point) && holds(f); };
    if(m_queries++ < scans_before_tree) {
      for(Index f = 0; f < face_count; ++f)
        if(test(f))
          return f;
      return no_index;
    }
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(m_boxes.empty())
      build(face_count, box_of);
    return search(point, {1, 0, face_count}, test);
  }

private:
  static constexpr std::size_t scans_before_tree = 16;
  static constexpr Index leaf_size = 8;

  /// A node of the implicit tree, and its range in `m_faces`.
  struct Node
  {
    std::size_t id;
    Index first, last;

    bool is_leaf() const { return last - first <= leaf_size; }
    Index middle() const { return first + (last - first) / 2; }
    Node left() const { return {2 * id, first, middle()}; }
    Node right() const { return {2 * id + 1, middle(), last}; }
  };

  template <class BoxOf>
  void build(Index face_count, const BoxOf& box_of) const
  {
    std::vector<Bbox_2> face_boxes(face_count);
    for(Index f = 0; f < face_count; ++f)
      face_boxes[f] = box_of(f);
    m_faces.resize(face_count);
    std::iota(m_faces.begin(), m_faces.end(), Index{0});
    m_boxes.resize(4 * (std::size_t{face_count} / leaf_size + 1));
    split({1, 0, face_count}, face_boxes);
  }

  void split(const Node& node, const std::vector<Bbox_2>& face_boxes) const
  {
    Bbox_2& box = m_boxes[node.id];
    for(Index i = node.first; i < node.last; ++i)
      box += face_boxes[m_faces[i]];
    if(node.is_leaf())
      return;
    const int axis = box.xmax() - box.xmin() >= box.ymax() - box.ymin() ? 0 : 1;
    const auto centre = [&](Index f) { return (face_boxes[f].min)(axis) + (face_boxes[f].max)(axis); };
    std::nth_element(m_faces.begin() + node.first, m_faces.begin() + node.middle(), m_faces.begin() + node.last,
                     [&](Index a, Index b) { return centre(a) < centre(b); });
    split(node.left(), face_boxes);
    split(node.right(), face_boxes);
  }

  template <class Test>
  Index search(const Bbox_2& point, const Node& node, const Test& test) const
  {
    if(!do_overlap(m_boxes[node.id], point))
      return no_index;
    if(!node.is_leaf()) {
      const Index found = search(point, node.left(), test);
      return found != no_index ? found : search(point, node.right(), test);
    }
    for(Index i = node.first; i < node.last; ++i)
      if(test(m_faces[i]))
        return m_faces[i];
    return no_index;
  }

  mutable std::atomic<std::size_t> m_queries = 0;
  mutable std::mutex m_mutex;
  mutable std::vector<Index> m_faces;
  mutable std::vector<Bbox_2> m_boxes;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
