// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/findings.h"
#include "engine/job.h"
#include "engine/settings.h"
#include "io/results.h"
#include "io/terrain.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace sdp {

/// The library's query functor on a `Terrain`. CGAL's kernel is slow to compile, and stays behind this class.
class Solver
{
public:
  /// The terrain must outlive it. Throws `Bad_input`, naming the file, if the mesh is no terrain.
  Solver(const Terrain& terrain, const Search_settings& search, Job& job);
  ~Solver();

  /// Takes up other settings, and reports to `job` from now on. False if that needs a new solver.
  bool adapt(const Search_settings& search, Job& job);

  Measures measures() const;
  bool contains(const Xy& position) const;

  /// Keeps what has been computed if they are the same as before.
  void set_sources(const std::vector<Xy>& positions);

  bool is_reachable(const Xy& target) const;
  std::vector<std::optional<Path>> paths(const std::vector<Xy>& targets) const;

  /// The path to whichever of the points is nearest. Its lower bound holds for them all.
  std::optional<Path> path_to_nearest(const std::vector<Xy>& targets) const;

  /// For a target that has no path.
  No_path why_no_path(const Xy& target) const;

  /// False proves that no path to the target leaves the terrain between these vertices, whatever lies beyond them.
  bool could_pass_through(const std::vector<std::uint32_t>& rim, const Xy& target) const;

  std::vector<bool> reachable_vertices() const;

  /// Sets `distance` and `source`, and returns how many vertices have a distance.
  std::size_t compute_field(Field_results& field) const;

private:
  struct State;
  std::unique_ptr<State> m_state;
};

/// Raises the vertices in depressions to the height at which water spills from them.
Filling fill_depressions(Terrain& terrain);

} // namespace sdp
