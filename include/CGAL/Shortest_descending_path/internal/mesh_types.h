// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_MESH_TYPES_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_MESH_TYPES_H

#include <CGAL/Shortest_descending_path/Traits.h>

#include <CGAL/Default.h>
#include <CGAL/Kernel_traits.h>
#include <CGAL/boost/graph/properties.h>

namespace CGAL::Shortest_descending_paths::internal {

template <class Mesh>
struct Own_point_map
{
  using type = typename boost::property_map<Mesh, vertex_point_t>::const_type;
};

template <class Mesh, class Given>
using Point_map_or_own = typename Default::Lazy_get<Given, Own_point_map<Mesh>>::type;

template <class Mesh>
using Point_of_mesh = typename boost::property_traits<typename Own_point_map<Mesh>::type>::value_type;

template <class Mesh>
using Traits_of_mesh = Shortest_descending_path_traits<typename Kernel_traits<Point_of_mesh<Mesh>>::Kernel, Mesh>;

} // namespace CGAL::Shortest_descending_paths::internal

#endif
