// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/solver.h"

#include "cli/memory.h"
#include "cli/surface_mesh.h"
#include "io/errors.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shortest_descending_path.h>
#include <CGAL/Shortest_descending_path/fill_depressions.h>

#include <boost/property_map/property_map.hpp>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#endif

#include <algorithm>

namespace sdp {
namespace {

namespace SDP = CGAL::Shortest_descending_paths;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;
using Functor = CGAL::Shortest_descending_path<CGAL::Shortest_descending_path_traits<Kernel, Mesh>>;

Kernel::Point_2 to_point(const Xy& position) { return {position[0], position[1]}; }
Xyz to_xyz(const Kernel::Point_3& point) { return {point.x(), point.y(), point.z()}; }

Path to_plain(SDP::Path<Kernel::Point_3>&& found)
{
  Path path{found.length, found.lower_bound, {}, std::move(found.profile), found.source};
  path.points.resize(found.points.size());
  std::transform(found.points.begin(), found.points.end(), path.points.begin(), to_xyz);
  found.points = {};
  return path;
}

/// The mesh stays in the file's coordinates, so that points pass in and out unrounded.
Search_options measured_on(const Terrain& terrain, Search_options options)
{
  if(!terrain.measured_plan.empty() || terrain.reference.height_scale != 1)
    options.measured_position = [&terrain](std::size_t vertex, const Xyz& point) {
      const Xy plan = terrain.measured_plan.empty() ? Xy{point[0], point[1]} : terrain.measured_plan[vertex];
      return Xyz{plan[0], plan[1], point[2] * terrain.reference.height_scale};
    };
  return options;
}

/// Threads start late, and their stacks count against `ulimit -v`, so each must be sure of room.
void limit_threads_to_memory()
{
#ifdef CGAL_LINKED_WITH_TBB
  constexpr std::size_t bytes_per_thread = std::size_t{256} << 20;
  constexpr auto threads = tbb::global_control::max_allowed_parallelism;
  static const tbb::global_control limit(threads, std::clamp<std::size_t>(free_memory() / bytes_per_thread, 1,
                                                                          tbb::global_control::active_value(threads)));
#endif
}

template <class Work>
auto naming_the_file(const Terrain& terrain, const Work& work)
{
  try {
    return work();
  } catch(const SDP::Invalid_terrain& error) {
    throw Bad_input(terrain.file + ": not a terrain: " + error.what());
  }
}

template <class Value>
auto by_vertex(std::vector<Value>& values, const Mesh& mesh)
{
  values.resize(mesh.number_of_vertices());
  return boost::make_iterator_property_map(values.begin(), get(boost::vertex_index, mesh));
}

} // namespace

struct Solver::State
{
  State(const Terrain& terrain, const Search_options& options)
      : mesh(to_surface_mesh<Kernel::Point_3>(terrain)), functor(mesh, measured_on(terrain, options))
  {
  }

  Mesh mesh;
  Functor functor;
};

Solver::Solver(const Terrain& terrain, const Search_options& options)
{
  limit_threads_to_memory();
  m_state = naming_the_file(terrain, [&] { return std::make_unique<State>(terrain, options); });
}

Solver::~Solver() = default;

Measures Solver::measures() const { return m_state->functor.terrain_measures(); }

bool Solver::contains(const Xy& position) const { return m_state->functor.contains(to_point(position)); }

void Solver::add_source(const Xy& position) { m_state->functor.add_source_point(to_point(position)); }

void Solver::remove_sources() { m_state->functor.remove_all_source_points(); }

bool Solver::is_reachable(const Xy& target) { return m_state->functor.is_reachable(to_point(target)); }

std::vector<std::optional<Path>> Solver::paths(const std::vector<Xy>& targets)
{
  std::vector<Kernel::Point_2> points(targets.size());
  std::transform(targets.begin(), targets.end(), points.begin(), to_point);
  std::vector<std::optional<Path>> all;
  for(auto& found : m_state->functor.paths(points))
    all.push_back(found ? std::optional(to_plain(std::move(*found))) : std::nullopt);
  return all;
}

No_path Solver::why_no_path(const Xy& target)
{
  const auto why = m_state->functor.why_no_path(to_point(target)).value();
  return {why.reason, why.depth, why.obstacle ? std::optional(to_xyz(*why.obstacle)) : std::nullopt};
}

bool Solver::could_pass_through(const std::vector<std::uint32_t>& rim, const Xy& target)
{
  return m_state->functor.could_pass_through(std::vector<Mesh::Vertex_index>(rim.begin(), rim.end()), to_point(target));
}

std::vector<bool> Solver::reachable_vertices()
{
  std::vector<unsigned char> reached;
  m_state->functor.reachable_vertices(by_vertex(reached, m_state->mesh));
  return {reached.begin(), reached.end()};
}

std::size_t Solver::compute_field(Field_results& field)
{
  return m_state->functor.vertex_distances(by_vertex(field.distance, m_state->mesh),
                                           by_vertex(field.source, m_state->mesh));
}

Filling fill_depressions(Terrain& terrain)
{
  limit_threads_to_memory();
  Mesh mesh = to_surface_mesh<Kernel::Point_3>(terrain);
  const Filling report =
      naming_the_file(terrain, [&] { return SDP::fill_depressions(mesh, measured_on(terrain, {})); });
  for(const Mesh::Vertex_index vertex : mesh.vertices())
    terrain.points[vertex][2] = mesh.point(vertex).z();
  return report;
}

} // namespace sdp
