// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_RUN_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_RUN_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Edge_function.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Edge_line.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Stands for an infinite slope, and can be multiplied by zero.
inline constexpr double steepest = 1e300;

/// A corner of a convex piecewise linear function on an edge, with the segment that starts there.
struct Knot
{
  Height at;
  double value = 0;
  double slope = 0;          ///< For each unit of coordinate.
  double slack = 0;          ///< As for a `Piece`.
  double lean = 0;           ///< A ray that leaves the segment comes from this far up the edge for each unit across.
  std::array<double, 2> x{}; ///< `Edge_line::offset_from()` each end.
};

/// A convex function on part of an edge: at least two knots, at increasing coordinates.
using Run = std::vector<Knot>;

inline double slope_between(const Knot& from, const Height& to, double value)
{
  return std::clamp((value - from.value) / (to - from.at), -steepest, steepest);
}

/// Fills in what follows from the knots' coordinates, values and slopes.
inline void measure_knots(Run& run, const Edge_line& line)
{
  const double per_length = 1 / line.rate;
  for(Knot& knot : run) {
    knot.x = {line.offset_from(0, knot.at), line.offset_from(1, knot.at)};
    const double sine = knot.slope * per_length; // Snell's law
    knot.lean = std::abs(sine) < 1 ? -sine / std::sqrt((1 - sine) * (1 + sine)) : std::copysign(steepest, -sine);
  }
}

/// How far a run may lie below the pieces that it stands for: in proportion to the distance from each end of the edge.
/// It vanishes there, or values would spiral down around a vertex for ever.
struct Hull_tolerance
{
  std::array<double, 2> per_length;

  double at(const Edge_line& line, const Height& coordinate) const
  {
    return (std::min)(per_length[0] * line.offset_from(0, coordinate),
                      -per_length[1] * line.offset_from(1, coordinate));
  }
};

/// Splits consecutive pieces into runs: lower convex hulls that are within a tolerance of their pieces.
class Run_splitter
{
public:
  /// Calls `use(run, first, last)` with each run of the pieces in [first, last), and the pieces that it stands for.
  /// `start` is where the first piece starts.
  template <class Use>
  void split(const Edge_line& line, const Hull_tolerance& tolerance, Height start, const Piece* first,
             const Piece* last, const Use& use)
  {
    m_ends.assign(1, last);
    for(const Piece* piece = last - 1; piece != first; --piece)
      if(std::abs(piece->first - piece[-1].last) > allowance(line, tolerance, piece[-1]))
        m_ends.push_back(piece);
    while(!m_ends.empty()) {
      const Piece* const end = m_ends.back();
      make_hull(start, first, end);
      if(const Piece* const cut = worst_corner(line, tolerance, first, end)) {
        m_ends.push_back(cut);
        continue;
      }
      measure_knots(m_run, line);
      use(m_run, first, end);
      start = end[-1].end;
      first = end;
      m_ends.pop_back();
    }
  }

private:
  static double allowance(const Edge_line& line, const Hull_tolerance& tolerance, const Piece& ending)
  {
    return tolerance.at(line, ending.end) + rounding_noise(ending.last, line.length);
  }

  void make_hull(const Height& start, const Piece* first, const Piece* last)
  {
    m_run.assign(1, Knot{start, first->first});
    for(const Piece* piece = first; piece != last; ++piece) {
      const double value = piece + 1 == last ? piece->last : (std::min)(piece->last, piece[1].first);
      double slope = slope_between(m_run.back(), piece->end, value);
      while(m_run.size() > 1 && slope <= m_run[m_run.size() - 2].slope) {
        m_run.pop_back();
        slope = slope_between(m_run.back(), piece->end, value);
      }
      m_run.back().slope = slope;
      m_run.push_back(Knot{piece->end, value});
    }
  }

  /// The piece that starts where the hull is furthest beyond the tolerance, or null. Also sets the knots' slack.
  const Piece* worst_corner(const Edge_line& line, const Hull_tolerance& tolerance, const Piece* first,
                            const Piece* last)
  {
    const Piece* worst = nullptr;
    double worst_excess = 0, start_gap = 0;
    Knot* knot = m_run.data();
    for(const Piece* piece = first; piece != last; ++piece) {
      const bool ends_segment = piece->end == knot[1].at;
      const double hull = ends_segment ? knot[1].value : knot->value + knot->slope * (piece->end - knot->at);
      knot->slack = (std::max)(knot->slack, piece->slack + (std::max)(start_gap, piece->last - hull));
      if(piece + 1 == last)
        break;
      start_gap = piece[1].first - hull;
      if(ends_segment) {
        ++knot;
        continue;
      }
      const double excess = (std::max)(start_gap, piece->last - hull) - allowance(line, tolerance, *piece);
      if(excess > worst_excess) {
        worst_excess = excess;
        worst = piece + 1;
      }
    }
    return worst;
  }

  Run m_run;
  std::vector<const Piece*> m_ends; ///< Of the runs still to come, the next one last.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
