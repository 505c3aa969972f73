// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"
#include "io/terrain.h"

#include <CGAL/Shortest_descending_path/Fill_report.h>
#include <CGAL/Shortest_descending_path/Options.h>
#include <CGAL/Shortest_descending_path/Terrain_measures.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace sdp {

using Search_options = CGAL::Shortest_descending_paths::Options;
using Measures = CGAL::Shortest_descending_paths::Terrain_measures;
using Filling = CGAL::Shortest_descending_paths::Fill_report;

/// The library's query functor on a `Terrain`. CGAL's kernel is slow to compile, and stays behind this class.
class Solver
{
public:
  /// Copies what it needs. Throws `Bad_input`, naming the file, if the mesh is no terrain.
  Solver(const Terrain& terrain, const Search_options& options);
  ~Solver();

  Measures measures() const;
  bool contains(const Xy& position) const;
  void add_source(const Xy& position);
  void remove_sources();

  bool is_reachable(const Xy& target);
  std::vector<std::optional<Path>> paths(const std::vector<Xy>& targets);

  /// For a target that has no path.
  No_path why_no_path(const Xy& target);

  /// False proves that no path to the target leaves the terrain between these vertices, whatever lies beyond them.
  bool could_pass_through(const std::vector<std::uint32_t>& rim, const Xy& target);

  std::vector<bool> reachable_vertices();

  /// Sets `distance` and `source`, and returns how many vertices have a distance.
  std::size_t compute_field(Field_results& field);

private:
  struct State;
  std::unique_ptr<State> m_state;
};

/// Raises the vertices in depressions to the height at which water spills from them.
Filling fill_depressions(Terrain& terrain);

} // namespace sdp
