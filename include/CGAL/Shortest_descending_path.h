// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_H
#define CGAL_SHORTEST_DESCENDING_PATH_H

#include <CGAL/Shortest_descending_path/Face_locations.h>
#include <CGAL/Shortest_descending_path/No_path.h>
#include <CGAL/Shortest_descending_path/Options.h>
#include <CGAL/Shortest_descending_path/Path.h>
#include <CGAL/Shortest_descending_path/Terrain_measures.h>
#include <CGAL/Shortest_descending_path/Traits.h>
#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/Functor_access.h>
#include <CGAL/Shortest_descending_path/internal/Queries.h>
#include <CGAL/Shortest_descending_path/internal/mesh_types.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Mesh_points.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Mesh_terrain.h>
#include <CGAL/Shortest_descending_path/internal/terrain/measures.h>
#include <CGAL/Shortest_descending_path/internal/visit_route.h>

#include <CGAL/Default.h>

#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <list>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgShortestDescendingPathRef
/// Finds shortest descending paths from a set of sources on a terrain: a triangle mesh that each vertical line meets
/// at most once.
///
/// A *place*, that is a source or a target, is a `vertex_descriptor`, a `Face_location` or a `Point_2`. A `Point_2`
/// means the point of the surface above it, at its exact height. A place that is not on the terrain makes the call
/// throw `Invalid_location`. Any query may throw `Limit_exceeded` or `Cancelled`, and the object stays usable.
///
/// The const members may be called from several threads at once. Below, n is the number of vertices.
///
/// \tparam Traits a model of `ShortestDescendingPathTraits`
/// \tparam VIM, HIM, FIM index maps as for `Surface_mesh_shortest_path`. They are accepted, and not needed.
/// \tparam VPM a readable map from vertices to `Traits::Point_3`; by default the mesh's own
template <class Traits, class VIM = Default, class HIM = Default, class FIM = Default, class VPM = Default>
class Shortest_descending_path
    : public Shortest_descending_paths::Face_locations<
          Traits, Shortest_descending_paths::internal::Point_map_or_own<typename Traits::Triangle_mesh, VPM>>
{
public:
  using Triangle_mesh = typename Traits::Triangle_mesh; ///< The mesh.

  /// Gives the points of its vertices.
  using Vertex_point_map = Shortest_descending_paths::internal::Point_map_or_own<Triangle_mesh, VPM>;

private:
  using Base = Shortest_descending_paths::Face_locations<Traits, Vertex_point_map>;
  using Mesh_terrain = Shortest_descending_paths::internal::Mesh_terrain<Traits, Vertex_point_map>;
  using Mesh_points = Shortest_descending_paths::internal::Mesh_points<Mesh_terrain>;
  using Queries = Shortest_descending_paths::internal::Queries;
  using Route = Shortest_descending_paths::internal::Route;
  using Index = Shortest_descending_paths::internal::Index;
  using Site = typename Mesh_terrain::Site;

public:
  using vertex_descriptor = typename Base::vertex_descriptor;             ///< A vertex.
  using face_descriptor = typename Base::face_descriptor;                 ///< A face.
  using Barycentric_coordinates = typename Base::Barycentric_coordinates; ///< Weights in a face.
  using Face_location = typename Base::Face_location;                     ///< A face and weights in it.
  using FT = typename Traits::FT;                                         ///< The type of coordinates.
  using Point_2 = typename Traits::Point_2;                               ///< A place on the map.
  using Point_3 = typename Traits::Point_3;                               ///< A point in space.
  using Options = Shortest_descending_paths::Options;                     ///< The settings.
  using Path = Shortest_descending_paths::Path<Point_3>;                  ///< A path and its proof.
  using No_path = Shortest_descending_paths::No_path<Point_3>;            ///< Why there is none.

  /// A bidirectional iterator over the sources' `Face_location`s. It is valid until its source is removed.
  using Source_point_iterator = typename std::list<Face_location>::const_iterator;

  /// A distance and its source: negative and `source_points_end()` if there is no path.
  using Shortest_path_result = std::pair<FT, Source_point_iterator>;

  /// \name Construction
  /// The mesh is never changed. It must stay as it is while this object lives. Construction checks it, in O(n) time
  /// plus O(b log b) for b border edges, and throws `Invalid_terrain` if it is no terrain, `std::invalid_argument` for
  /// options out of range, and `Limit_exceeded` for a mesh or an ε beyond the limits.
  /// @{

  /// Uses the mesh's own points.
  explicit Shortest_descending_path(const Triangle_mesh& mesh, const Options& options = Options(),
                                    const Traits& traits = Traits())
      : Shortest_descending_path(mesh, options, get(CGAL::vertex_point, mesh), traits)
  {
  }

  /// Uses the points of a property map.
  Shortest_descending_path(const Triangle_mesh& mesh, const Options& options, Vertex_point_map points,
                           const Traits& traits = Traits())
      : Base(mesh, points), m_terrain(std::make_unique<Mesh_terrain>(
                                mesh, points, Shortest_descending_paths::internal::checked(options), traits)),
        m_queries(std::make_unique<Queries>(m_terrain->terrain(), options))
  {
  }

  /// As in `Surface_mesh_shortest_path`, with the default options.
  Shortest_descending_path(const Triangle_mesh& mesh, const Traits& traits)
      : Shortest_descending_path(mesh, Options(), traits)
  {
  }

  /// As in `Surface_mesh_shortest_path`, with the default options.
  template <class VertexIndexMap, class HalfedgeIndexMap, class FaceIndexMap>
  Shortest_descending_path(const Triangle_mesh& mesh, VertexIndexMap, HalfedgeIndexMap, FaceIndexMap,
                           Vertex_point_map points, const Traits& traits = Traits())
      : Shortest_descending_path(mesh, Options(), points, traits)
  {
  }

  /// @}
  /// \name Sources
  /// Changing them drops what was computed. Nothing else is computed until a query or `build_sequence_tree()`.
  /// @{

  /// Adds a place as a source. Locating a `Point_2` takes O(n) the first few times, and O(log n) as a rule after that.
  template <class Place = Face_location>
  Source_point_iterator add_source_point(const Place& place)
  {
    Site site = m_terrain->as_source(m_terrain->site(place));
    const auto added = m_locations.insert(m_locations.end(), location_of(place, site));
    m_queries->change_sources().push_back(site.point);
    m_sources.push_back({added, std::move(site)});
    return added;
  }

  /// Adds a face location as a source.
  Source_point_iterator add_source_point(face_descriptor f, const Barycentric_coordinates& weights)
  {
    return add_source_point(Face_location(f, weights));
  }

  /// Adds a range of places, and returns the first of them: `source_points_end()` if the range is empty.
  template <class InputIterator>
  Source_point_iterator add_source_points(InputIterator first, InputIterator last)
  {
    const std::size_t before = m_sources.size();
    for(; first != last; ++first)
      add_source_point(*first);
    return before == m_sources.size() ? source_points_end() : m_sources[before].location;
  }

  /// Removes a source, in time linear in their number. \pre It has not been removed.
  void remove_source_point(Source_point_iterator source)
  {
    const auto place = std::distance(source_points_begin(), source);
    auto& points = m_queries->change_sources();
    points.erase(points.begin() + place);
    m_sources.erase(m_sources.begin() + place);
    m_locations.erase(source);
  }

  /// Removes all sources.
  void remove_all_source_points()
  {
    m_queries->change_sources().clear();
    m_sources.clear();
    m_locations.clear();
  }

  /// The same as `remove_all_source_points()`.
  void clear() { remove_all_source_points(); }

  Source_point_iterator source_points_begin() const { return m_locations.begin(); } ///< In the order of adding.
  Source_point_iterator source_points_end() const { return m_locations.end(); }     ///< Past the last source.
  std::size_t number_of_source_points() const { return m_sources.size(); }          ///< Equal ones count too.

  /// Computes distances over all that the sources reach, so that later queries only trace a path.
  ///
  /// Without it, each query of `Method::adaptive` runs its own search, over the part of the terrain that it needs. The
  /// other methods build on the first query.
  void build_sequence_tree() { m_queries->build(); }

  /// Whether `build_sequence_tree()` has work to do.
  bool changed_since_last_build() const { return !m_queries->is_built(); }

  /// @}
  /// \name Paths
  /// @{

  /// The path to a place from its best source, or nothing if no source reaches it.
  template <class Place = Face_location>
  std::optional<Path> operator()(const Place& target) const
  {
    return std::move(paths(std::vector<Place>{target}).front());
  }

  /// The paths to a range of places, in order. They share one search, and are traced in parallel if TBB is linked.
  template <class PlaceRange>
  std::vector<std::optional<Path>> paths(const PlaceRange& targets) const
  {
    std::vector<Site> sites;
    std::transform(std::begin(targets), std::end(targets), std::back_inserter(sites),
                   [&](const auto& target) { return m_terrain->site(target); });
    std::vector<Shortest_descending_paths::internal::Surface_point> points(sites.size());
    std::transform(sites.begin(), sites.end(), points.begin(), [](const Site& site) { return site.point; });
    std::vector<std::optional<Route>> routes = m_queries->routes_to(points);
    std::vector<std::optional<Path>> answers(routes.size());
    for(std::size_t i = 0; i < routes.size(); ++i)
      if(std::optional<Route> route = std::move(routes[i]))
        answers[i] = path_of(*route, sites[i]);
    return answers;
  }

  /// The length of the path to a place, and its source.
  template <class Place = Face_location>
  Shortest_path_result shortest_distance_to_source_points(const Place& target) const
  {
    return result_of((*this)(target));
  }

  /// The same for a face location.
  Shortest_path_result shortest_distance_to_source_points(face_descriptor f,
                                                          const Barycentric_coordinates& weights) const
  {
    return shortest_distance_to_source_points(Face_location(f, weights));
  }

  /// Writes the points of the path to a place, from that target back to its source; none if there is no path.
  template <class Place, class OutputIterator>
  Shortest_path_result shortest_path_points_to_source_points(const Place& target, OutputIterator output) const
  {
    const std::optional<Path> path = (*this)(target);
    if(path)
      std::copy(path->points.rbegin(), path->points.rend(), output);
    return result_of(path);
  }

  /// The same for a face location.
  template <class OutputIterator>
  Shortest_path_result shortest_path_points_to_source_points(face_descriptor f, const Barycentric_coordinates& weights,
                                                             OutputIterator output) const
  {
    return shortest_path_points_to_source_points(Face_location(f, weights), output);
  }

  /// Visits the points of the path to a place, from that target back to its source; none if there is no path.
  /// \tparam Visitor a model of `SurfaceMeshShortestPathVisitor`: it takes a vertex, a halfedge and a parameter, or
  /// a face and weights.
  template <class Place, class Visitor>
  Shortest_path_result shortest_path_sequence_to_source_points(const Place& target, Visitor& visitor) const
  {
    const Site site = m_terrain->site(target);
    std::optional<Route> route = std::move(m_queries->routes_to({site.point}).front());
    if(!route)
      return result_of(std::nullopt);
    const Path path = path_of(*route, site);
    if constexpr(std::is_convertible_v<Place, vertex_descriptor>)
      visitor(target);
    else {
      const Face_location location = location_of(target, site);
      visitor(location.first, location.second);
    }
    visit_route(*m_terrain, *route, path.points, *m_sources[path.source].location, visitor);
    return result_of(path);
  }

  /// The same for a face location.
  template <class Visitor>
  Shortest_path_result shortest_path_sequence_to_source_points(face_descriptor f,
                                                               const Barycentric_coordinates& weights,
                                                               Visitor& visitor) const
  {
    return shortest_path_sequence_to_source_points(Face_location(f, weights), visitor);
  }

  /// @}
  /// \name Distances of all vertices
  /// Each is at least the optimum, and at most 1+ε times it except with `Method::sliced`. They need one search over
  /// all that the sources reach.
  /// @{

  /// Puts each vertex's distance into a writable map, or -1 if it has no path. Returns the number that have one.
  template <class DistanceMap>
  std::size_t vertex_distances(DistanceMap distances) const
  {
    return for_each_distance([&](vertex_descriptor v, const auto& found) { store(distances, v, found.distance); });
  }

  /// Also puts into `sources`, for each vertex with a path, the number of its source as in `Path::source`.
  template <class DistanceMap, class SourceMap>
  std::size_t vertex_distances(DistanceMap distances, SourceMap sources) const
  {
    return for_each_distance([&](vertex_descriptor v, const auto& found) {
      store(distances, v, found.distance);
      if(found.distance >= 0)
        store(sources, v, found.source);
    });
  }

  /// @}
  /// \name Reachability
  /// These are exact, and compute no distances. The first call after the sources change takes O(n log n).
  /// @{

  /// Whether a descending path leads from some source to a place. Takes the time of locating it.
  template <class Place = Face_location>
  bool is_reachable(const Place& target) const
  {
    return m_queries->flood().reaches(m_terrain->site(target).point);
  }

  /// Puts into a writable map whether each vertex is reachable, in O(n). Returns the number that are.
  template <class BoolMap>
  std::size_t reachable_vertices(BoolMap reachable) const
  {
    const auto& flood = m_queries->flood();
    const auto& numbers = m_terrain->view().vertex_numbers();
    std::size_t count = 0;
    for(Index v = 0; v < numbers.size(); ++v) {
      const bool is_reached = flood.reaches_vertex(m_terrain->welded(v));
      store(reachable, numbers[v], is_reached);
      count += is_reached ? 1 : 0;
    }
    return count;
  }

  /// Why no path leads to a place, or nothing if one does. A ridge takes a few times O(n log n) as a rule.
  template <class Place = Face_location>
  std::optional<No_path> why_no_path(const Place& target) const
  {
    using Shortest_descending_paths::Reason;
    const Site site = m_terrain->site(target);
    if(m_queries->flood().reaches(site.point))
      return std::nullopt;
    const auto obstacle = m_queries->obstacle_to(site.point);
    No_path why = {obstacle.reason, obstacle.depth / Shortest_descending_paths::internal::height_magnification, {}};
    if(obstacle.vertex != Shortest_descending_paths::internal::no_index)
      why.obstacle = m_terrain->view().point(obstacle.vertex);
    else if(obstacle.reason == Reason::valley)
      why.obstacle = Mesh_points(*m_terrain).point(m_sources[obstacle.source].site);
    return why;
  }

  /// For a terrain that is cut from a larger one: whether a path to a place might run outside it. `false` proves that
  /// none does, whatever lies beyond. Takes O(n log n).
  /// \param rim the vertices where the terrain was cut. Border edges between two of them count as rim too.
  /// \param target the place
  template <class VertexRange, class Place>
  bool could_pass_through(const VertexRange& rim, const Place& target) const
  {
    std::vector<bool> is_on_rim(m_terrain->terrain().vertex_count(), false);
    for(const vertex_descriptor v : rim)
      is_on_rim[m_terrain->index_of(v)] = true;
    return m_queries->could_pass_through(is_on_rim, m_terrain->site(target).point);
  }

  /// @}
  /// \name The terrain
  /// @{

  /// Whether the terrain has a point above `p`, its border included. Exact.
  bool contains(const Point_2& p) const
  {
    return m_terrain->face_under(p) != Shortest_descending_paths::internal::no_index;
  }

  using Base::locate;

  /// The location above `p`. Its weights are rounded if `FT` is, so give `p` itself to a query.
  Face_location locate(const Point_2& p) const { return location_of(p, m_terrain->site(p)); }

  /// The measures on which the size of a Steiner graph depends, with the sources as vertices. Takes O(n).
  Shortest_descending_paths::Terrain_measures terrain_measures() const
  {
    return measure_terrain(m_terrain->terrain(), m_queries->sources());
  }

  /// The settings.
  const Options& options() const { return m_queries->options(); }

  /// @}

private:
  friend class Shortest_descending_paths::internal::Functor_access<Shortest_descending_path>;

  struct Source
  {
    Source_point_iterator location;
    Site site;
  };

  Face_location location_of(vertex_descriptor v, const Site&) const { return this->face_location(v); }
  Face_location location_of(const Face_location& location, const Site&) const { return location; }
  Face_location location_of(const Point_2&, const Site& site) const
  {
    const auto& [a, b, c] = site.weights;
    return {m_terrain->view().face_numbers()[site.face],
            {Mesh_points::number(a), Mesh_points::number(b), Mesh_points::number(c)}};
  }

  Path path_of(Route& route, const Site& target) const
  {
    return Mesh_points(*m_terrain).path(route, m_sources[route.source].site, target);
  }

  Shortest_path_result result_of(const std::optional<Path>& path) const
  {
    return path ? Shortest_path_result(FT(path->length), m_sources[path->source].location)
                : Shortest_path_result(FT(-1), source_points_end());
  }

  template <class Map, class Value>
  static void store(Map& map, vertex_descriptor v, const Value& value)
  {
    using boost::put; // For a plain array as the map.
    put(map, v, value);
  }

  template <class Use>
  std::size_t for_each_distance(const Use& use) const
  {
    const auto field = m_queries->vertex_distances();
    const auto& numbers = m_terrain->view().vertex_numbers();
    std::size_t count = 0;
    for(Index v = 0; v < numbers.size(); ++v) {
      const auto& found = field[m_terrain->welded(v)];
      use(numbers[v], found);
      count += found.distance >= 0 ? 1 : 0;
    }
    return count;
  }

  std::unique_ptr<Mesh_terrain> m_terrain;
  std::unique_ptr<Queries> m_queries;
  std::list<Face_location> m_locations;
  std::vector<Source> m_sources; ///< In the order of `m_locations`.
};

namespace Shortest_descending_paths {

/// \ingroup PkgShortestDescendingPathRef
/// The shortest descending path between two places of a terrain, or nothing if there is none. A place is a vertex, a
/// face location or a `Point_2`. See `Shortest_descending_path` for the cost and the exceptions.
template <class TriangleMesh, class Source, class Target>
auto shortest_descending_path(const TriangleMesh& mesh, const Source& source, const Target& target,
                              const Options& options = Options())
{
  Shortest_descending_path<internal::Traits_of_mesh<TriangleMesh>> search(mesh, options);
  search.add_source_point(source);
  return search(target);
}

/// \ingroup PkgShortestDescendingPathRef
/// Puts the descending distance from a place to each vertex into a writable map, or -1 where there is no path. Returns
/// the number of vertices reached. See `Shortest_descending_path::vertex_distances()`.
template <class TriangleMesh, class DistanceMap, class Source>
std::size_t descending_distances(const TriangleMesh& mesh, DistanceMap distances, const Source& source,
                                 const Options& options = Options())
{
  Shortest_descending_path<internal::Traits_of_mesh<TriangleMesh>> search(mesh, options);
  search.add_source_point(source);
  return search.vertex_distances(distances);
}

} // namespace Shortest_descending_paths

} // namespace CGAL

#endif
