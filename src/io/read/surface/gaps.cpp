// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/gaps.h"

#include "io/read/surface/face.h"
#include "io/read/surface/triangle_finder.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace sdp {

/// The parts that a terrain's faces fall into. Faces that share a vertex are in one part, which is named by its
/// vertex of least number.
class Gap_causes::Parts
{
public:
  /// Faces steeper than `max_slope` count as missing.
  Parts(const Terrain& terrain, std::optional<double> max_slope, const std::vector<Xy>& sources)
      : m_terrain(terrain), m_max_slope(max_slope), m_finder(terrain), m_parent(terrain.vertex_limit())
  {
    std::iota(m_parent.begin(), m_parent.end(), 0);
    terrain.for_each_triangle([this](std::size_t, const Triangle& corners) {
      if(counts(corners)) {
        join(corners[0], corners[1]);
        join(corners[0], corners[2]);
      }
    });
    m_of_sources = parts_at(sources);
  }

  bool joins_a_source_to(const std::vector<Xy>& target)
  {
    const std::set<std::uint32_t> parts = parts_at(target);
    return std::any_of(parts.begin(), parts.end(), [this](std::uint32_t part) { return m_of_sources.count(part) > 0; });
  }

private:
  bool counts(const Triangle& corners) const
  {
    return !m_max_slope || !reading::is_steeper_than(*m_max_slope, reading::measured_face(m_terrain, corners));
  }

  std::uint32_t part_of(std::uint32_t vertex)
  {
    while(m_parent[vertex] != vertex) {
      m_parent[vertex] = m_parent[m_parent[vertex]];
      vertex = m_parent[vertex];
    }
    return vertex;
  }

  void join(std::uint32_t a, std::uint32_t b)
  {
    const std::uint32_t first = part_of(a), second = part_of(b);
    m_parent[std::max(first, second)] = std::min(first, second);
  }

  std::set<std::uint32_t> parts_at(const std::vector<Xy>& points)
  {
    std::set<std::uint32_t> parts;
    for(const Xy& p : points)
      m_finder.for_each_near({p[0], p[1], p[0], p[1]}, [&](const Triangle& corners) {
        if(reading::face_holds(reading::plan_face(m_terrain, corners), p) && counts(corners))
          parts.insert(part_of(corners[0]));
      });
    return parts;
  }

  const Terrain& m_terrain;
  std::optional<double> m_max_slope;
  reading::Triangle_finder m_finder;
  std::vector<std::uint32_t> m_parent; ///< For each vertex, one in the same part whose number is no greater.
  std::set<std::uint32_t> m_of_sources;
};

Gap_causes::Gap_causes(const Terrain& searched, const Terrain& uncut, const std::vector<Xy>& sources)
    : m_last_cause(!searched.avoided.empty() ? Gap::Cause::avoided
                   : searched.max_slope      ? Gap::Cause::too_steep
                                             : Gap::Cause::no_data)
{
  if(m_last_cause != Gap::Cause::no_data)
    m_with_data = std::make_unique<Parts>(uncut, std::nullopt, sources);
  if(m_last_cause == Gap::Cause::avoided && searched.max_slope)
    m_not_steep = std::make_unique<Parts>(uncut, searched.max_slope, sources);
}

Gap_causes::~Gap_causes() = default;

Gap::Cause Gap_causes::of(const std::vector<Xy>& target)
{
  if(m_with_data && !m_with_data->joins_a_source_to(target))
    return Gap::Cause::no_data;
  if(m_not_steep && !m_not_steep->joins_a_source_to(target))
    return Gap::Cause::too_steep;
  return m_last_cause;
}

} // namespace sdp
