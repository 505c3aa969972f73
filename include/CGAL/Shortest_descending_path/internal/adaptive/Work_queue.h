// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_WORK_QUEUE_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_WORK_QUEUE_H

#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <queue>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Vertices and edges to work on, by their keys.
///
/// In strict order the work jumps all over the front and waits for memory. Where keys are distances it may be *tiled*
/// instead: keys are taken in bands a few edges wide, and each band one tile of the map at a time.
class Work_queue
{
public:
  struct Entry
  {
    std::uint64_t batch; ///< The band, then the tile.
    double key;
    Index element;
    bool is_edge;

    bool operator<(const Entry& other) const { return batch != other.batch ? batch > other.batch : key > other.key; }
  };

  Work_queue(const Terrain& terrain, bool is_tiled) : m_per_edge(is_tiled ? 1 / typical_edge_length(terrain) : 0) {}

  bool empty() const { return m_entries.empty(); }

  void push(double key, const Vector& place, Index element, bool is_edge)
  {
    const auto tile = [&](double x) { return whole(x * m_per_edge / tile_edges) % 4096; };
    m_entries.push({band(key) << 24 | tile(place.y) << 12 | tile(place.x), key, element, is_edge});
  }

  Entry pop()
  {
    const Entry first = m_entries.top();
    m_entries.pop();
    return first;
  }

  /// Whether a value is known to be less than all keys. \pre The queue is not empty.
  bool is_past(double value) const
  {
    return m_per_edge == 0 ? value < m_entries.top().key : band(value) < band(m_entries.top().key);
  }

private:
  static constexpr double band_edges = 6, tile_edges = 32;

  /// Rounds to one of 2⁴⁰ numbers, keeping the order.
  static std::uint64_t whole(double x) { return static_cast<std::int64_t>(std::clamp(x + 0x1p39, 0.0, 0x1p40 - 1)); }

  std::uint64_t band(double key) const { return whole(key * m_per_edge / band_edges); }

  /// The median of a sample.
  static double typical_edge_length(const Terrain& terrain)
  {
    std::vector<double> lengths;
    for(Index e = 0; e < terrain.edge_count(); e += terrain.edge_count() / 100 + 1)
      if(terrain.has_edge(e))
        lengths.push_back(terrain.length(e));
    std::sort(lengths.begin(), lengths.end());
    return lengths.empty() || lengths[lengths.size() / 2] == 0 ? 1 : lengths[lengths.size() / 2];
  }

  double m_per_edge;
  std::priority_queue<Entry> m_entries;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
