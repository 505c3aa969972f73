// SPDX-License-Identifier: GPL-3.0-or-later
// The adaptive method beside CGAL's geodesics, the Steiner graph and a grid search, from a raster's summit.
//
//     benchmark_adaptive RASTER [LARGER_RASTER]
#include "cli/surface_mesh.h"
#include "grid_search.h"
#include "io/read/read_terrain.h"
#include "isolated.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shortest_descending_path.h>
#include <CGAL/Surface_mesh_shortest_path.h>

#include <cstdio>
#include <random>

namespace benchmark {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;
using Vertex = Mesh::Vertex_index;
using Search = CGAL::Shortest_descending_path<CGAL::Shortest_descending_path_traits<Kernel, Mesh>>;
using Peer = CGAL::Surface_mesh_shortest_path<CGAL::Surface_mesh_shortest_path_traits<Kernel, Mesh>>;

/// A raster in metres, so that all contestants get the same mesh.
struct Land
{
  explicit Land(const std::string& file) : terrain(sdp::read_terrain(file))
  {
    for(std::size_t v = 0; v < terrain.measured_plan.size(); ++v)
      terrain.points[v] = {terrain.measured_plan[v][0], terrain.measured_plan[v][1],
                           terrain.points[v][2] * terrain.reference.height_scale};
    mesh = sdp::to_surface_mesh<Kernel::Point_3>(terrain);
    summit = *std::max_element(mesh.vertices().begin(), mesh.vertices().end(),
                               [&](Vertex a, Vertex b) { return mesh.point(a).z() < mesh.point(b).z(); });
    std::vector<char> is_reached(mesh.num_vertices());
    search({}).reachable_vertices(is_reached.data());
    std::copy_if(mesh.vertices().begin(), mesh.vertices().end(), std::back_inserter(reached),
                 [&](Vertex v) { return is_reached[v] != 0; });
    std::printf("%s: %u vertices, %zu reached from the summit.\n\n", file.c_str(), mesh.num_vertices(), reached.size());
  }

  Search search(const Search::Options& options) const
  {
    Search made(mesh, options);
    made.add_source_point(summit);
    return made;
  }

  std::vector<double> field(const Search::Options& options) const
  {
    std::vector<double> distances(mesh.num_vertices());
    search(options).vertex_distances(distances.data());
    return distances;
  }

  Cost cost_of_field(const Search::Options& options, int runs = 3) const
  {
    std::vector<Cost> costs(runs);
    for(Cost& cost : costs)
      cost = run_isolated([&](const auto& done) {
        field(options);
        done();
      });
    return median(costs);
  }

  sdp::Terrain terrain;
  Mesh mesh;
  Vertex summit;
  std::vector<Vertex> reached;
};

Search::Options with_epsilon(double epsilon)
{
  Search::Options options;
  options.epsilon = epsilon;
  return options;
}

Cost cost_of_peer(const Land& land)
{
  return run_isolated([&](const auto& done) {
    Peer peer(land.mesh);
    peer.add_source_point(land.summit);
    peer.build_sequence_tree();
    done();
  });
}

Cost median_cost_of_one_target(const Land& land)
{
  std::mt19937 random(1);
  std::vector<Cost> costs(20);
  for(Cost& cost : costs) {
    const Vertex target = land.reached[random() % land.reached.size()];
    cost = run_isolated([&](const auto& done) {
      const Search search = land.search({});
      if(search(target))
        done();
    });
  }
  return median(costs);
}

/// Returns the cost of the field at the default ε.
Cost compare_with_peer(const Land& land)
{
  const Cost peer = cost_of_peer(land);
  std::puts("| job | time | memory | times as fast as the peer | share of its memory |\n|---|---:|---:|---:|---:|");
  const auto row = [&](const char* job, const Cost& cost) {
    std::printf("| %s | %.3g s | %.0f MB | %.0f | %.1f%% |\n", job, cost.seconds, cost.megabytes,
                peer.seconds / cost.seconds, 100 * cost.megabytes / peer.megabytes);
    return cost;
  };
  row("the peer", peer);
  row("one target, median of 20", median_cost_of_one_target(land));
  const Cost coarse = row("field, ε = 0.01", land.cost_of_field(with_epsilon(1e-2)));
  const Cost usual = row("field, ε = 0.001", land.cost_of_field(with_epsilon(1e-3)));
  const Cost fine = row("field, ε = 0.0001", land.cost_of_field(with_epsilon(1e-4)));
  std::printf("\nε = 0.0001 takes %.1f times as long as ε = 0.01.\n\n", fine.seconds / coarse.seconds);
  return usual;
}

void compare_with_other_methods(const Land& land)
{
  const std::vector<double> best = land.field(with_epsilon(1e-5));
  std::puts("| method | time | memory | reachable vertices reached | median excess | worst excess |");
  std::puts("|---|---:|---:|---:|---:|---:|");
  const auto row = [&](const std::string& method, const auto& compute) {
    const Cost cost = run_isolated([&](const auto& done) {
      compute();
      done();
    });
    const std::vector<double> distances = compute();
    std::vector<double> excess;
    for(const Vertex v : land.reached)
      if(distances[v] >= 0)
        excess.push_back(best[v] > 0 ? 100 * (distances[v] / best[v] - 1) : 0);
    std::sort(excess.begin(), excess.end());
    std::printf("| %s | %.2f s | %.0f MB | %.1f%% | %.3f%% | %.2f%% |\n", method.c_str(), cost.seconds, cost.megabytes,
                100 * static_cast<double>(excess.size()) / static_cast<double>(land.reached.size()),
                excess[excess.size() / 2], excess.back());
  };
  row("adaptive, ε = 0.001", [&] { return land.field({}); });
  for(const char* const spacing : {"1", "0.5", "0.25"}) {
    Search::Options options;
    options.method = CGAL::Shortest_descending_paths::Method::sliced;
    options.spacing = std::stod(spacing);
    row(std::string("sliced at ") + spacing + " m, Bushwhack", [&] { return land.field(options); });
  }
  row("eight neighbours downhill",
      [&] { return search_eight_neighbours(land.terrain.grid.value(), land.terrain.points, land.summit); });
  std::puts("");
}

void compare_sizes(const Land& small, const Cost& small_cost, const Land& large)
{
  const Cost cost = large.cost_of_field({}, 1);
  const double vertices = static_cast<double>(large.reached.size()) / static_cast<double>(small.reached.size());
  std::printf("Its field takes %.1f s and %.0f MB: for each vertex reached, %.2f times the time and %.2f times the "
              "memory.\n",
              cost.seconds, cost.megabytes, cost.seconds / small_cost.seconds / vertices,
              cost.megabytes / small_cost.megabytes / vertices);
}

} // namespace
} // namespace benchmark

int main(int argc, char** argv)
try {
  if(argc != 2 && argc != 3)
    throw std::invalid_argument("usage: benchmark_adaptive RASTER [LARGER_RASTER]");
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
  const benchmark::Land land(argv[1]);
  const benchmark::Cost field = benchmark::compare_with_peer(land);
  benchmark::compare_with_other_methods(land);
  if(argc == 3)
    benchmark::compare_sizes(land, field, benchmark::Land(argv[2]));
  return EXIT_SUCCESS;
} catch(const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return EXIT_FAILURE;
}
