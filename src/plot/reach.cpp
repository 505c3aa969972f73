// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/reach.h"

#include <algorithm>
#include <limits>
#include <map>
#include <queue>
#include <utility>

namespace sdp::plot {

std::array<double, 3> barycentric_weights(const std::array<Xy, 3>& corners, const Xy& point)
{
  const auto& [a, b, c] = corners;
  const double area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const double of_b = ((point[0] - a[0]) * (c[1] - a[1]) - (point[1] - a[1]) * (c[0] - a[0])) / area;
  const double of_c = ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])) / area;
  return {1 - of_b - of_c, of_b, of_c};
}

Reach::Reach(const Terrain& terrain, const std::vector<bool>& reached_vertices, const std::vector<Place>& sources,
             bool uphill)
    : m_sign(uphill ? -1 : 1), m_ceiling(terrain.triangles.size(), -std::numeric_limits<double>::infinity())
{
  if(reached_vertices.empty())
    return;
  // A face that is entered has its lowest corner reached, so only those with some corners reached are in doubt.
  std::vector<std::size_t> fringe;
  for(std::size_t t = 0; t < terrain.triangles.size(); ++t) {
    int reached = 0;
    for(const std::uint32_t v : terrain.triangles[t]) {
      if(reached_vertices.at(v)) {
        ++reached;
        m_ceiling[t] = std::max(m_ceiling[t], m_sign * terrain.points[v][2]);
      }
    }
    if(reached == 3)
      m_ceiling[t] = std::numeric_limits<double>::infinity();
    else if(reached > 0)
      fringe.push_back(t);
  }
  enter_at_sources(terrain, fringe, sources);
  flood(terrain, fringe);
}

void Reach::enter_at_sources(const Terrain& terrain, const std::vector<std::size_t>& fringe,
                             const std::vector<Place>& sources)
{
  std::vector<Xy> by_x;
  by_x.reserve(sources.size());
  for(const Place& source : sources)
    by_x.push_back(source.position);
  std::sort(by_x.begin(), by_x.end());

  for(const std::size_t t : fringe) {
    const Triangle& triangle = terrain.triangles[t];
    const Xyz &a = terrain.points[triangle[0]], &b = terrain.points[triangle[1]], &c = terrain.points[triangle[2]];
    const Xy first = {std::min({a[0], b[0], c[0]}), -std::numeric_limits<double>::infinity()};
    const double last_x = std::max({a[0], b[0], c[0]});
    for(auto p = std::lower_bound(by_x.begin(), by_x.end(), first); p != by_x.end() && (*p)[0] <= last_x; ++p) {
      const auto w = barycentric_weights({Xy{a[0], a[1]}, Xy{b[0], b[1]}, Xy{c[0], c[1]}}, *p);
      if(std::min({w[0], w[1], w[2]}) >= -1e-9)
        m_ceiling[t] = std::max(m_ceiling[t], m_sign * (a[2] + w[1] * (b[2] - a[2]) + w[2] * (c[2] - a[2])));
    }
  }
}

void Reach::flood(const Terrain& terrain, const std::vector<std::size_t>& fringe)
{
  using Edge = std::pair<std::uint32_t, std::uint32_t>;
  const auto edge_of = [&](std::size_t t, int i) -> Edge {
    return std::minmax(terrain.triangles[t][i], terrain.triangles[t][(i + 1) % 3]);
  };
  std::multimap<Edge, std::size_t> faces_at;
  std::priority_queue<std::pair<double, std::size_t>> highest;
  for(const std::size_t t : fringe) {
    highest.emplace(m_ceiling[t], t);
    for(int i = 0; i < 3; ++i)
      faces_at.emplace(edge_of(t, i), t);
  }

  while(!highest.empty()) {
    const auto [ceiling, t] = highest.top();
    highest.pop();
    for(int i = 0; i < 3; ++i) {
      const Edge edge = edge_of(t, i);
      const double a = m_sign * terrain.points[edge.first][2], b = m_sign * terrain.points[edge.second][2];
      if(std::min(a, b) > ceiling)
        continue;
      const double entry = std::min(ceiling, std::max(a, b));
      for(auto [face, end] = faces_at.equal_range(edge); face != end; ++face) {
        if(entry > m_ceiling[face->second]) {
          m_ceiling[face->second] = entry;
          highest.emplace(entry, face->second);
        }
      }
    }
  }
}

} // namespace sdp::plot
