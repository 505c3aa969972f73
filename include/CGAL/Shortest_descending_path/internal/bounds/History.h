// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_HISTORY_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_HISTORY_H

#include <CGAL/Shortest_descending_path/exceptions.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Edge_function.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Run.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Terrain.h>

#include <cstddef>
#include <deque>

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
  History(std::size_t source_count, bool is_kept) : m_source_count(static_cast<Index>(source_count)), m_is_kept(is_kept)
  {
  }

  bool is_kept() const { return m_is_kept; }

  /// The origin of values that come from a vertex, whose own value came from `origin`.
  Index record_vertex(Index v, Index origin) { return m_is_kept ? close_record(v, origin) : origin; }

  bool may_share_run(const Piece& a, const Piece& b) const { return m_is_kept || a.origin == b.origin; }

  /// The origin of values that come from the run of some pieces. If any does, `record_run()` must be the next record.
  Index origin_for(const Piece_range& pieces) const { return m_is_kept ? size() : pieces.first->origin; }

  void record_run(Index e, const Run& run, const Piece_range& pieces)
  {
    if(!m_is_kept)
      return;
    for(const Knot& knot : run)
      m_corners.push_back({knot.at, knot.value});
    for(const Piece* piece = pieces.first; piece + 1 != pieces.last; ++piece)
      if(piece[1].origin != piece->origin)
        m_links.push_back({piece->end, piece->origin});
    close_record(e, pieces.last[-1].origin);
  }

  bool is_source(Index origin) const { return origin < m_source_count; }

  /// \pre The origin is not a source, here and below.
  bool is_vertex(Index origin) const { return record(origin).corners_end == record_before(origin).corners_end; }

  /// The vertex, or the run's edge.
  Index element(Index origin) const { return record(origin).element; }

  void restore_run(Index origin, const Edge_line& line, Run& run) const
  {
    run.clear();
    for(Index i = record_before(origin).corners_end; i < record(origin).corners_end; ++i) {
      const Run_corner& corner = m_corners[i];
      if(!run.empty())
        run.back().slope = slope_between(run.back(), corner.at, corner.value);
      run.push_back({corner.at, corner.value});
    }
    measure_knots(run, line);
  }

  /// The origin of a record's own value: for a run, of that at a coordinate.
  Index origin_behind(Index origin, const Height& at) const
  {
    for(Index i = record_before(origin).links_end; i < record(origin).links_end; ++i)
      if(at <= m_links[i].end)
        return m_links[i].origin;
    return record(origin).last_origin;
  }

private:
  /// Its corners and links start where those of the record before it end. A vertex's has none.
  struct Record
  {
    Index element;
    Index corners_end, links_end;
    Index last_origin; ///< Of the values beyond its last link.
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

  Index size() const { return m_source_count + static_cast<Index>(m_records.size() - 1); }
  const Record& record_before(Index origin) const { return m_records[origin - m_source_count]; }
  const Record& record(Index origin) const { return m_records[origin - m_source_count + 1]; }

  Index close_record(Index element, Index last_origin)
  {
    if(m_source_count + m_records.size() + m_corners.size() + m_links.size() >= no_index / 2)
      throw Limit_exceeded("the search needs more than 2 billion records; use a larger epsilon or a smaller terrain");
    m_records.push_back(
        {element, static_cast<Index>(m_corners.size()), static_cast<Index>(m_links.size()), last_origin});
    return size() - 1;
  }

  Index m_source_count;
  bool m_is_kept;
  std::deque<Record> m_records = {{no_index, 0, 0, no_index}};
  std::deque<Run_corner> m_corners;
  std::deque<Link> m_links;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
