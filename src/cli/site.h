// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/job.h"
#include "cli/solver.h"
#include "io/terrain.h"

#include <optional>
#include <vector>

namespace sdp {

std::vector<Xy> positions_of(const std::vector<Place>& places);

/// A terrain made ready for queries: filled and cut as the flags say, and checked.
class Site
{
public:
  /// Filling comes before cutting, or water would drain into the holes that obstacles leave.
  Site(Job& job, Terrain terrain);

  const Terrain& terrain() const { return m_terrain; }
  const std::optional<Filling>& filling() const { return m_filling; }
  const std::vector<Place>& sources() const { return m_sources; }
  Solver& solver() { return *m_solver; }

  /// The places, snapped to the grid. Throws `Bad_input` for one that is off the terrain.
  std::vector<Place> placed(std::vector<Place> places) const;

  /// Places the sources and gives them to the solver. Call it once.
  void set_sources(std::vector<Place> sources);

  /// For each target, whether it would have a path under `--fill`; empty if there is no memory to find out.
  /// It drops the solver to make room, so only `release()` may follow.
  std::vector<bool> reachable_once_filled(const std::vector<Xy>& targets);

  Terrain release() && { return std::move(m_terrain); }

private:
  void cut_obstacles(Terrain& terrain) const;

  Job& m_job;
  Terrain m_terrain;
  std::optional<Terrain> m_uncut; ///< Kept only if `reachable_once_filled()` may need it.
  std::optional<Filling> m_filling;
  std::optional<Solver> m_solver;
  std::vector<Place> m_sources;
};

} // namespace sdp
