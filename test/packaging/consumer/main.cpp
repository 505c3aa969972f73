// SPDX-License-Identifier: GPL-3.0-or-later
// Prints the length of the way down a slope that is 4 long in plan and 3 high.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Shortest_descending_path.h>
#include <CGAL/Surface_mesh.h>

#include <iostream>

int main()
{
  using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
  using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;

  Mesh mesh;
  const auto top = mesh.add_vertex({0, 0, 3});
  const auto left = mesh.add_vertex({4, -1, 0});
  const auto right = mesh.add_vertex({4, 1, 0});
  mesh.add_face(top, left, right);

  CGAL::Shortest_descending_path<CGAL::Shortest_descending_path_traits<Kernel, Mesh>> search(mesh);
  search.add_source_point(top);
  const auto path = search(Kernel::Point_2(4, 0));
  if(!path)
    return 1;
  std::cout << path->length << '\n';
}
