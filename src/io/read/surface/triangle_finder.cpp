// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/surface/triangle_finder.h"

#include "io/read/geometry/lattice.h"
#include "io/read/geometry/plane.h"
#include "io/read/surface/box_tree.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <optional>

namespace sdp::reading {

/// Finds listed triangles. The first few searches look at all of them, which costs less than building a tree.
class Triangle_finder::Listed
{
public:
  explicit Listed(const Terrain& terrain) : m_terrain(terrain) {}

  /// Their places in `Terrain::triangles`, in order.
  std::vector<std::uint32_t> near(const Bounds& box)
  {
    if(const Box_tree* tree = tree_if_worthwhile())
      return tree->meeting(box);
    std::vector<std::uint32_t> found;
    for(std::uint32_t i = 0; i < m_terrain.triangles.size(); ++i)
      if(overlap(box_of_triangle(i), box))
        found.push_back(i);
    return found;
  }

private:
  Bounds box_of_triangle(std::size_t i) const
  {
    Bounds box = no_bounds;
    for(const std::uint32_t vertex : m_terrain.triangles[i])
      include(box, plan_of(m_terrain.point(vertex)));
    return box;
  }

  const Box_tree* tree_if_worthwhile()
  {
    constexpr int searches_that_cost_as_much = 16;
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_tree && ++m_searches > searches_that_cost_as_much)
      m_tree.emplace(m_terrain.triangles.size(), [this](std::size_t i) { return box_of_triangle(i); });
    return m_tree ? &*m_tree : nullptr;
  }

  const Terrain& m_terrain;
  std::mutex m_mutex;
  int m_searches = 0;
  std::optional<Box_tree> m_tree;
};

Triangle_finder::Triangle_finder(const Terrain& terrain)
    : m_terrain(terrain), m_listed(std::make_unique<Listed>(terrain))
{
}

Triangle_finder::~Triangle_finder() = default;

void Triangle_finder::for_each_near(const Bounds& box, const std::function<void(const Triangle&)>& visit) const
{
  const Bounds all = m_terrain.is_raster() ? box_of(m_terrain) : no_bounds;
  if(overlap(box, all)) {
    const Grid& grid = m_terrain.grid.value();
    Bounds cells = no_bounds;
    for(const Xy& corner : corners_of(common_part(box, all)))
      include(cells, cell_of(grid.geotransform, corner));
    constexpr double for_rounding = 1e-3;
    cells = grown(cells, for_rounding);
    const auto index = [](double value, int count) { return static_cast<int>(std::clamp(value, 0.0, count - 1.0)); };
    m_terrain.for_each_triangle_in({index(cells.xmin, grid.columns), index(cells.ymin, grid.rows)},
                                   {index(cells.xmax + 1, grid.columns), index(cells.ymax + 1, grid.rows)},
                                   [&](std::size_t, const Triangle& corners) { visit(corners); });
  }
  if(!m_terrain.triangles.empty())
    for(const std::uint32_t i : m_listed->near(box))
      visit(m_terrain.triangles[i]);
}

} // namespace sdp::reading
