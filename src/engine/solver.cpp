// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/solver.h"

#include "engine/memory.h"
#include "engine/surface_mesh.h"
#include "io/errors.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shortest_descending_path.h>
#include <CGAL/Shortest_descending_path/fill_depressions.h>

#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <thread>
#include <tuple>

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
SDP::Options measuring_options(const Terrain& terrain)
{
  SDP::Options options;
  if(terrain.needs_measuring())
    options.measured_position = [&terrain](std::size_t vertex, const Xyz& point) {
      const Xyz measured = terrain.measured(vertex);
      return Xyz{measured[0], measured[1], point[2] * terrain.reference.height_scale};
    };
  return options;
}

/// Threads start late, and their stacks count against `ulimit -v`, so each must be sure of room.
std::size_t threads_that_fit(std::size_t wanted)
{
  constexpr std::size_t bytes_per_thread = std::size_t{256} << 20;
  const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
  const std::size_t most = std::max<std::size_t>(free_memory() / bytes_per_thread, 1);
  return wanted == 0 && most >= cores ? 0 : std::min({wanted == 0 ? cores : wanted, cores, most});
}

auto tied(const Search_settings& search)
{
  return std::tie(search.epsilon, search.uphill, search.method, search.search, search.spacing, search.max_nodes,
                  search.threads);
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
  State(const Terrain& terrain, const Search_settings& settings, Job& running)
      : search(settings), job(&running), mesh(to_surface_mesh<Kernel::Point_3>(terrain)),
        functor(mesh, options(terrain))
  {
  }

  SDP::Options options(const Terrain& terrain)
  {
    SDP::Options all = measuring_options(terrain);
    all.epsilon = search.epsilon.value_or(all.epsilon);
    all.method = search.method;
    all.search = search.search;
    all.spacing = search.spacing;
    all.max_nodes = search.max_nodes;
    all.direction = search.uphill ? SDP::Direction::uphill : SDP::Direction::downhill;
    all.threads = threads_that_fit(search.threads);
    all.progress = [this](double done) { return job->may_go_on(done); };
    return all;
  }

  Search_settings search;
  Job* job;
  std::vector<Xy> sources;
  Mesh mesh;
  Functor functor;
};

Solver::Solver(const Terrain& terrain, const Search_settings& search, Job& job)
    : m_state(naming_the_file(terrain, [&] { return std::make_unique<State>(terrain, search, job); }))
{
}

Solver::~Solver() = default;

bool Solver::adapt(const Search_settings& search, Job& job)
{
  m_state->job = &job;
  return tied(search) == tied(m_state->search);
}

Measures Solver::measures() const { return m_state->functor.terrain_measures(); }

bool Solver::contains(const Xy& position) const { return m_state->functor.contains(to_point(position)); }

void Solver::set_sources(const std::vector<Xy>& positions)
{
  if(positions == m_state->sources)
    return;
  m_state->sources.clear();
  m_state->functor.remove_all_source_points();
  for(const Xy& position : positions)
    m_state->functor.add_source_point(to_point(position));
  m_state->sources = positions;
}

bool Solver::is_reachable(const Xy& target) const { return m_state->functor.is_reachable(to_point(target)); }

std::vector<std::optional<Path>> Solver::paths(const std::vector<Xy>& targets) const
{
  std::vector<Kernel::Point_2> points(targets.size());
  std::transform(targets.begin(), targets.end(), points.begin(), to_point);
  std::vector<std::optional<Path>> all;
  for(auto& found : m_state->functor.paths(points))
    all.push_back(found ? std::optional(to_plain(std::move(*found))) : std::nullopt);
  return all;
}

std::optional<Path> Solver::path_to_nearest(const std::vector<Xy>& targets) const
{
  std::optional<Path> best;
  double bound = HUGE_VAL;
  for(std::optional<Path>& path : paths(targets))
    if(path) {
      bound = std::min(bound, path->lower_bound);
      if(!best || path->length < best->length)
        best = std::move(path);
    }
  if(best)
    best->lower_bound = bound;
  return best;
}

No_path Solver::why_no_path(const Xy& target) const
{
  const auto why = m_state->functor.why_no_path(to_point(target)).value();
  return {why.reason, why.depth, why.obstacle ? std::optional(to_xyz(*why.obstacle)) : std::nullopt};
}

bool Solver::could_pass_through(const std::vector<std::uint32_t>& rim, const Xy& target) const
{
  return m_state->functor.could_pass_through(std::vector<Mesh::Vertex_index>(rim.begin(), rim.end()), to_point(target));
}

std::vector<bool> Solver::reachable_vertices() const
{
  std::vector<unsigned char> reached;
  m_state->functor.reachable_vertices(by_vertex(reached, m_state->mesh));
  return {reached.begin(), reached.end()};
}

std::size_t Solver::compute_field(Field_results& field) const
{
  return m_state->functor.vertex_distances(by_vertex(field.distance, m_state->mesh),
                                           by_vertex(field.source, m_state->mesh));
}

Filling fill_depressions(Terrain& terrain)
{
  Mesh mesh = to_surface_mesh<Kernel::Point_3>(terrain);
  const Filling report =
      naming_the_file(terrain, [&] { return SDP::fill_depressions(mesh, measuring_options(terrain)); });
  for(const Mesh::Vertex_index vertex : mesh.vertices())
    if(terrain.has_vertex(vertex))
      terrain.set_height(vertex, mesh.point(vertex).z());
  return report;
}

} // namespace sdp
