// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_FOOTPRINTS_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_FOOTPRINTS_H

#include <CGAL/Shortest_descending_path/internal/bounds/Zeroed_array.h>
#include <CGAL/Shortest_descending_path/internal/channel/Channel_task.h>

#include <algorithm>
#include <cstddef>
#include <deque>

namespace CGAL::Shortest_descending_paths::internal {

/// A part of an edge, between two coordinates. It is empty unless `from < to`.
struct Span
{
  double from = 0, to = 1;

  bool is_empty() const { return !(from < to); }

  /// The part where a linear function is not negative. It has the values `at_0` and `at_1` at the edge's ends.
  Span where_not_negative(double at_0, double at_1) const
  {
    if(at_0 >= 0 && at_1 >= 0)
      return *this;
    if(at_0 < 0 && at_1 < 0)
      return {0, 0};
    const double zero = at_0 / (at_0 - at_1);
    return at_0 < 0 ? Span{(std::max)(from, zero), to} : Span{from, (std::min)(to, zero)};
  }
};

/// A summary of values that a sweep carried on from an edge: where they lay, their head and the least of them.
struct Footprint
{
  Span span;
  double head, distance;
};

/// What a sweep with heads rounded up leaves, to guide a sweep from the other end.
///
/// Take a point of a real channel of length L ≤ `horizon`, with the bed at height b. This sweep has a footprint there
/// with head − g × distance ≥ b. The other sweep sees the terrain upside down, and has a value there with
/// head' − g × distance' ≥ −b. Neither distance is above the real one. So a value of the other sweep can be dropped
/// unless some footprint has distance + distance' ≤ L and head + head' ≥ g × (distance + distance').
class Footprints
{
public:
  Footprints(const Terrain& terrain, double gradient) : m_gradient(gradient), m_edges(terrain.edge_count()) {}

  /// Channels longer than this may have left no footprints.
  double horizon = unlimited;

  /// The round of the search that left them. Later ones are finer.
  int round = 0;

  /// The more footprints an edge has, the more of them are joined into one, so that its list grows only
  /// logarithmically.
  void add(Index e, const Footprint& print)
  {
    Edge_prints& edge = m_edges[e];
    edge.all = edge.last == 0 ? print : joined(edge.all, print);
    if(++edge.count < edge.next_link) {
      m_prints[edge.last - 1].print = joined(m_prints[edge.last - 1].print, print);
      return;
    }
    edge.next_link = edge.count + edge.count / 32;
    m_prints.push_back({print, edge.last});
    edge.last = m_prints.size();
  }

  /// A footprint that spans all of an edge's, with their best head and their best distance.
  Footprint all_on(Index e) const
  {
    return m_edges[e].last == 0 ? Footprint{{}, -unlimited, unlimited} : m_edges[e].all;
  }

  /// No channel that matches both a footprint and values of the other sweep is shorter. `unlimited` if there is none.
  double joined_length(const Footprint& a, const Footprint& b) const
  {
    const double length = a.distance + b.distance;
    const bool do_meet = a.span.from <= b.span.to && b.span.from <= a.span.to;
    return do_meet && a.head + b.head + search_allowance >= m_gradient * length ? length : unlimited;
  }

  /// The least `joined_length()` with an edge's footprints, or any that is no greater than `enough`.
  double least_length(Index e, const Footprint& other, double enough) const
  {
    double least = unlimited;
    for(std::size_t i = m_edges[e].last; i != 0 && (least > enough || least == unlimited); i = m_prints[i - 1].before)
      least = (std::min)(least, joined_length(m_prints[i - 1].print, other));
    return least;
  }

private:
  /// Footprints are counted from 1, so that 0 is none.
  struct Edge_prints
  {
    Footprint all;
    std::size_t last;
    Index count, next_link; ///< How many were added, and at which count the list grows again.
  };
  struct Link
  {
    Footprint print;
    std::size_t before;
  };

  static Footprint joined(const Footprint& a, const Footprint& b)
  {
    return {{(std::min)(a.span.from, b.span.from), (std::max)(a.span.to, b.span.to)},
            (std::max)(a.head, b.head),
            (std::min)(a.distance, b.distance)};
  }

  double m_gradient;
  Zeroed_array<Edge_prints> m_edges;
  std::deque<Link> m_prints;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
