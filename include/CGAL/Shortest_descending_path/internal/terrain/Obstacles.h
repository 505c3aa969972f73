// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_OBSTACLES_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_OBSTACLES_H

#include <CGAL/Shortest_descending_path/No_path.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Bottlenecks.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Flood.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Gaps.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Ridge_search.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <CGAL/assertions.h>

#include <mutex>
#include <optional>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Why a target is not reached, in the terrain's terms.
struct Obstacle
{
  Reason reason = Reason::disconnected;
  double depth = 0;        ///< A difference of `Height`s.
  Index vertex = no_index; ///< Where a ridge or a valley is, unless that is at a source.
  Index source = no_index; ///< The source whose own ground is the valley.
  std::optional<Gap> gap;
};

/// Explains missing paths from one set of sources. What the targets can share is computed when first needed. Safe from
/// several threads.
class Obstacles
{
public:
  Obstacles(const Terrain& terrain, const std::vector<Surface_point>& sources) : m_terrain(terrain), m_sources(sources)
  {
  }

  /// `reach` is the flood from the sources. \pre It misses the target, and some source is no lower than the target.
  Obstacle to(const Surface_point& target, const Flood& reach) const
  {
    CGAL_precondition(!reach.reaches(target));
    const Origins& origins = bottlenecks().origins();
    const Index lowest = bottlenecks().on_way_to(target);
    if(lowest == no_index)
      return {Reason::disconnected, 0, no_index, no_index, gap_to(target)};
    if(const double depth = target.height - origins.height(lowest); origins.height(lowest) < target.height)
      return origins.is_vertex(lowest) ? Obstacle{Reason::valley, depth, lowest, no_index, {}}
                                       : Obstacle{Reason::valley, depth, no_index, origins.seed_of(lowest), {}};
    const Cut cut = least_cut(m_terrain, {reach, bottlenecks()}, target);
    return {Reason::ridge, cut.depth, cut.vertex, no_index, {}};
  }

private:
  const Bottlenecks& bottlenecks() const
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_bottlenecks)
      m_bottlenecks.emplace(m_terrain, m_sources, Flood_way::falling);
    return *m_bottlenecks;
  }

  Gap gap_to(const Surface_point& target) const
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_gaps)
      m_gaps.emplace(m_terrain, m_sources);
    try {
      return m_gaps->to(target);
    } catch(...) {
      m_gaps.reset(); // A part is half marked.
      throw;
    }
  }

  const Terrain& m_terrain;
  const std::vector<Surface_point>& m_sources;
  mutable std::mutex m_mutex;
  mutable std::optional<Bottlenecks> m_bottlenecks;
  mutable std::optional<Gaps> m_gaps;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
