// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_HISTORY_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_HISTORY_H

#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Edge_function.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Run.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/face_crossing.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Where values came from. Each value has an *origin*: the sources' numbers come first, then one for each vertex and
/// run that was carried on.
///
/// A record never changes and refers only to earlier ones, so tracing always ends, at a source. Walking down the final
/// functions instead could circle a vertex.
class History
{
public:
  /// Without `is_kept`, nothing is recorded, and an origin is always a source.
  History(const Terrain& terrain, const std::vector<Surface_point>& sources, bool is_kept)
      : m_terrain(terrain), m_sources(sources), m_is_kept(is_kept)
  {
  }

  bool is_kept() const { return m_is_kept; }

  /// The origin of values that come from a vertex, whose own value came from `origin`.
  Index record_vertex(Index v, Index origin)
  {
    if(!m_is_kept)
      return origin;
    m_links.push_back({{}, origin});
    return close_record(v);
  }

  /// The origin of values that come from a run, which stands for the pieces in [first, last).
  /// \pre Unless history is kept, the pieces have one origin.
  Index record_run(Index e, const Run& run, const Piece* first, const Piece* last)
  {
    if(!m_is_kept)
      return first->origin;
    for(const Knot& knot : run)
      m_corners.push_back({knot.at, knot.value});
    for(const Piece* piece = first; piece != last; ++piece)
      if(piece + 1 == last || piece[1].origin != piece->origin)
        m_links.push_back({piece->end, piece->origin});
    return close_record(e);
  }

  /// Takes back the last run, if nothing came of it.
  void forget_run()
  {
    if(!m_is_kept)
      return;
    m_records.pop_back();
    m_corners.resize(m_records.back().corners_end);
    m_links.resize(m_records.back().links_end);
  }

  /// Completes a route. `points` run backwards from the target to one whose value came from `origin`.
  Route trace(std::vector<Surface_point> points, Index origin) const
  {
    Run run;
    while(origin >= m_sources.size())
      origin = step_back(origin - m_sources.size() + 1, run, points);
    points.push_back(m_sources[origin]);
    std::reverse(points.begin(), points.end());
    return {origin, std::move(points), 0};
  }

private:
  /// Its corners and links start where those of the record before it end. A vertex's has no corners.
  struct Record
  {
    Index element;
    std::size_t corners_end, links_end;
  };
  struct Run_corner
  {
    Height at;
    double value;
  };
  /// The origin of a run's values up to a coordinate.
  struct Link
  {
    Height end;
    Index origin;
  };

  Index close_record(Index element)
  {
    if(m_sources.size() + m_records.size() >= no_index)
      throw Limit_exceeded("the search needs more than 4 billion steps; use a larger epsilon or a smaller terrain");
    m_records.push_back({element, m_corners.size(), m_links.size()});
    return static_cast<Index>(m_sources.size() + m_records.size() - 2);
  }

  /// Adds the point of a record from which the last point is best reached, and returns its origin.
  Index step_back(std::size_t place, Run& run, std::vector<Surface_point>& points) const
  {
    const Record &before = m_records[place - 1], &record = m_records[place];
    std::size_t link = before.links_end;
    if(record.corners_end == before.corners_end) {
      points.push_back(m_terrain.vertex_point(record.element));
      return m_links[link].origin;
    }
    run.clear();
    for(std::size_t i = before.corners_end; i < record.corners_end; ++i) {
      if(!run.empty())
        run.back().slope = slope_between(run.back(), m_corners[i].at, m_corners[i].value);
      run.push_back({m_corners[i].at, m_corners[i].value});
    }
    const Edge_line line(m_terrain, record.element);
    measure_knots(run, line);
    const Sighting to = sight(m_terrain, line, points.back());
    const Height at = coordinate_of(depart(run, line, to), line, to);
    points.push_back(m_terrain.edge_point(record.element, at));
    while(m_links[link].end < at)
      ++link;
    return m_links[link].origin;
  }

  const Terrain& m_terrain;
  const std::vector<Surface_point>& m_sources;
  bool m_is_kept;
  std::deque<Record> m_records = {{no_index, 0, 0}};
  std::deque<Run_corner> m_corners;
  std::deque<Link> m_links;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
