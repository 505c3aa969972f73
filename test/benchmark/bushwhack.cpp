// SPDX-License-Identifier: GPL-3.0-or-later
// Prints a Markdown table of the CPU time of Bushwhack and of Boost's Dijkstra on the same Steiner graphs.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shortest_descending_path/Steiner_graph.h>
#include <CGAL/Shortest_descending_path/bushwhack.h>
#include <CGAL/Surface_mesh.h>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <limits>
#include <random>
#include <vector>

namespace {

namespace sdp = CGAL::Shortest_descending_paths;

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;
using Graph = sdp::Steiner_graph<CGAL::Shortest_descending_path_traits<Kernel, Mesh>>;

/// A grid of 6 × 6 vertices that falls away from its first vertex, with bumps.
Mesh hillside()
{
  constexpr int side = 6;
  std::mt19937 random(1);
  Mesh mesh;
  for(int y = 0; y < side; ++y)
    for(int x = 0; x < side; ++x)
      mesh.add_vertex({10.0 * x, 10.0 * y, -3.0 * x - 2.0 * y + static_cast<double>(random() % 1000) / 250});
  const auto at = [](int x, int y) { return Mesh::Vertex_index(y * side + x); };
  for(int y = 0; y + 1 < side; ++y)
    for(int x = 0; x + 1 < side; ++x) {
      mesh.add_face(at(x, y), at(x + 1, y), at(x + 1, y + 1));
      mesh.add_face(at(x, y), at(x + 1, y + 1), at(x, y + 1));
    }
  return mesh;
}

double mean_rise(const Mesh& mesh)
{
  double sum = 0;
  for(const auto e : mesh.edges())
    sum += std::abs(mesh.point(mesh.vertex(e, 0)).z() - mesh.point(mesh.vertex(e, 1)).z());
  return sum / mesh.number_of_edges();
}

template <class Job>
double least_seconds(int runs, const Job& job)
{
  double least = std::numeric_limits<double>::infinity();
  for(int run = 0; run < runs; ++run) {
    const std::clock_t start = std::clock();
    job();
    least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

bool agree(const std::vector<double>& a, const std::vector<double>& b)
{
  return std::equal(a.begin(), a.end(), b.begin(), [](double x, double y) { return std::abs(x - y) <= 1e-9; });
}

} // namespace

int main()
{
  const Mesh mesh = hillside();
  const std::vector sources = {Mesh::Vertex_index(0)};
  std::puts(
      "| nodes an edge | nodes | reached | Bushwhack | against the row above | Dijkstra | Dijkstra / Bushwhack |");
  std::puts("|---:|---:|---:|---:|---:|---:|---:|");
  double previous = 0;
  for(const int per_edge : {100, 1'000, 10'000}) {
    const Graph graph(mesh, sources, sdp::Sliced_placement{mean_rise(mesh) / per_edge});
    std::vector<Graph::vertex_descriptor> predecessors(num_vertices(graph));
    std::vector<double> distances(num_vertices(graph));
    const double bushwhack =
        least_seconds(9, [&] { sdp::bushwhack_shortest_paths(graph, predecessors.data(), distances.data()); });
    const auto reached = std::count_if(distances.begin(), distances.end(),
                                       [](double distance) { return distance < std::numeric_limits<double>::max(); });
    std::printf("| %d | %zu | %.0f%% | %.1f ms | ", per_edge, distances.size(),
                100 * static_cast<double>(reached) / static_cast<double>(distances.size()), 1000 * bushwhack);
    if(previous > 0)
      std::printf("%.1f ", bushwhack / previous);
    previous = bushwhack;
    // Dijkstra's time grows with the square of the nodes, so the finest graph would take minutes.
    if(per_edge > 1'000) {
      std::puts("| | |");
      continue;
    }
    std::vector<double> expected(num_vertices(graph));
    const double dijkstra = least_seconds(3, [&] {
      boost::dijkstra_shortest_paths(graph, graph.source_nodes().front(),
                                     boost::predecessor_map(predecessors.data()).distance_map(expected.data()));
    });
    std::printf("| %.1f ms | %.1f |\n", 1000 * dijkstra, dijkstra / bushwhack);
    if(!agree(distances, expected)) {
      std::fputs("the two searches disagree\n", stderr);
      return EXIT_FAILURE;
    }
  }
}
