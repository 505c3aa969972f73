// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <array>
#include <cstddef>
#include <vector>

namespace sdp::plot {

/// The weights of a point in a triangle, seen from above. All are at least zero inside.
std::array<double, 3> barycentric_weights(const std::array<Xy, 3>& corners, const Xy& point);

/// The reachable ground between the vertices. Results know only of vertices, but a path may cross a face high above
/// its reached corners, and on a coarse mesh it would then run outside the tint.
class Reach
{
public:
  /// Nothing is reached if `reached_vertices` is empty.
  Reach(const Terrain& terrain, const std::vector<bool>& reached_vertices, const std::vector<Place>& sources,
        bool uphill);

  bool covers(std::size_t triangle, double height) const { return m_sign * height <= m_ceiling[triangle]; }

private:
  void enter_at_sources(const Terrain& terrain, const std::vector<std::size_t>& fringe,
                        const std::vector<Place>& sources);
  void flood(const Terrain& terrain, const std::vector<std::size_t>& fringe);

  double m_sign;                 ///< Turns the terrain upside down for paths uphill.
  std::vector<double> m_ceiling; ///< For each face, the greatest height at which it is entered.
};

} // namespace sdp::plot
