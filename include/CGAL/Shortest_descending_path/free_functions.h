// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_FREE_FUNCTIONS_H
#define CGAL_SHORTEST_DESCENDING_PATH_FREE_FUNCTIONS_H

#include <CGAL/Shortest_descending_path/Options.h>
#include <CGAL/Shortest_descending_path/Shortest_descending_path.h>
#include <CGAL/Shortest_descending_path/internal/mesh_types.h>

#include <CGAL/Default.h>

#include <cstddef>

namespace CGAL::Shortest_descending_paths {

namespace internal {

template <class Mesh, class PointMap, class Source>
auto functor_from(const Mesh& mesh, PointMap points, const Source& source, const Options& options)
{
  Shortest_descending_path<Traits_of_points<Mesh, PointMap>, Default, Default, Default, PointMap> search(mesh, options,
                                                                                                         points);
  search.add_source_point(source);
  return search;
}

} // namespace internal

/// \ingroup PkgShortestDescendingPathRef
/// Finds one shortest descending path. See `Shortest_descending_path` for places, the cost and the exceptions.
///
/// \tparam TriangleMesh a model of `FaceListGraph`, or `Height_grid`, whose points are then those of
/// `Exact_predicates_inexact_constructions_kernel`
/// \tparam Source, Target types of places
/// \tparam VertexPointMap a readable map from vertices to the `Point_3` of a CGAL kernel
/// \param mesh the terrain
/// \param source, target where the path starts and ends
/// \param options the settings
/// \param points the points of the vertices
/// \returns a `std::optional` of the `Path`, which is empty if there is none
template <class TriangleMesh, class Source, class Target, class VertexPointMap>
auto shortest_descending_path(const TriangleMesh& mesh, const Source& source, const Target& target,
                              const Options& options, VertexPointMap points)
{
  return internal::functor_from(mesh, points, source, options)(target);
}

/// \ingroup PkgShortestDescendingPathRef
/// The same with the mesh's own points.
/// \tparam TriangleMesh, Source, Target as above
/// \param mesh, source, target, options as above
/// \returns a `std::optional` of the `Path`
template <class TriangleMesh, class Source, class Target>
auto shortest_descending_path(const TriangleMesh& mesh, const Source& source, const Target& target,
                              const Options& options = Options())
{
  return shortest_descending_path(mesh, source, target, options, internal::Own_point_map<TriangleMesh>::of(mesh));
}

/// \ingroup PkgShortestDescendingPathRef
/// Finds the descending distance from a place to each vertex. See `Shortest_descending_path::vertex_distances()`.
///
/// \tparam TriangleMesh a model of `FaceListGraph`, or `Height_grid`
/// \tparam DistanceMap a writable map from vertices to `double`
/// \tparam Source the type of a place
/// \tparam VertexPointMap a readable map from vertices to the `Point_3` of a CGAL kernel
/// \param mesh the terrain
/// \param distances gets each vertex's distance, or -1 if it has no path
/// \param source where the paths start
/// \param options the settings
/// \param points the points of the vertices
/// \returns the number of vertices that have a path
template <class TriangleMesh, class DistanceMap, class Source, class VertexPointMap>
std::size_t descending_distances(const TriangleMesh& mesh, DistanceMap distances, const Source& source,
                                 const Options& options, VertexPointMap points)
{
  return internal::functor_from(mesh, points, source, options).vertex_distances(distances);
}

/// \ingroup PkgShortestDescendingPathRef
/// The same with the mesh's own points.
/// \tparam TriangleMesh, DistanceMap, Source as above
/// \param mesh, distances, source, options as above
/// \returns the number of vertices that have a path
template <class TriangleMesh, class DistanceMap, class Source>
std::size_t descending_distances(const TriangleMesh& mesh, DistanceMap distances, const Source& source,
                                 const Options& options = Options())
{
  return descending_distances(mesh, distances, source, options, internal::Own_point_map<TriangleMesh>::of(mesh));
}

} // namespace CGAL::Shortest_descending_paths

#endif
