// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_STEINER_BUSHWHACK_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_STEINER_BUSHWHACK_H

#include <CGAL/Shortest_descending_path/internal/steiner/Interval_lists.h>
#include <CGAL/Shortest_descending_path/internal/steiner/Links.h>
#include <CGAL/Shortest_descending_path/internal/steiner/Nodes.h>
#include <CGAL/Shortest_descending_path/internal/steiner/Number_set.h>
#include <CGAL/Shortest_descending_path/internal/steiner/Path_tree.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>

#include <algorithm>
#include <cstddef>
#include <queue>
#include <utility>

namespace CGAL::Shortest_descending_paths::internal {

/// The search of Sun and Reif: Dijkstra's order, without trying every link.
///
/// A settled Steiner point keeps only the links into its intervals (see `Interval_lists`). Those grow longer on both
/// sides of the point nearest to it, so the queue needs only the shortest on each side that ends at an unsettled
/// node. When that link leaves the queue, the next takes its place. A vertex or a source has all its targets on an
/// edge as its interval.
class Bushwhack
{
public:
  static Path_tree search(const Nodes& nodes, const Progress& progress)
  {
    Bushwhack state(nodes);
    state.run(progress);
    return std::move(state.m_tree);
  }

private:
  /// Where the next link of the same interval ends.
  enum class Next : char { nowhere, toward_low_end, toward_high_end };

  struct Queued_link
  {
    double distance;
    Node from, to;
    Next next;

    friend bool operator<(const Queued_link& a, const Queued_link& b) { return a.distance > b.distance; }
  };

  explicit Bushwhack(const Nodes& nodes)
      : m_nodes(nodes), m_tree(nodes), m_lists(nodes, m_tree.distances), m_unsettled(nodes.size())
  {
    for(Node u = 0; u < nodes.size(); ++u)
      m_unsettled.insert(u);
    for(const Node source : nodes.sources())
      m_queue.push({0, source, source, Next::nowhere});
  }

  void run(const Progress& progress)
  {
    std::size_t settled = 0;
    while(!m_queue.empty()) {
      const Queued_link link = m_queue.top();
      m_queue.pop();
      if(m_unsettled.contains(link.to)) {
        if(settled++ % 0x4000 == 0)
          progress.report(static_cast<double>(settled) / m_nodes.size());
        settle(link.to);
      }
      if(link.next != Next::nowhere)
        queue_successor(link);
    }
  }

  void settle(Node u)
  {
    m_unsettled.erase(u);
    const Links links(m_nodes, u);
    for(std::size_t i = 0, count = links.group_count(); i < count; ++i) {
      const auto [targets, edge] = links.group(i);
      // An owner whose targets are all settled would take only settled nodes from the others, so it is left out.
      if(m_unsettled.least_in(targets.first, targets.last) == Number_set::none)
        continue;
      if(edge == no_index)
        queue(u, targets.first, Next::nowhere);
      else
        open_interval(u, edge, m_nodes.is_steiner_point(u) ? m_lists.insert(u, edge, targets) : targets);
    }
  }

  void open_interval(Node u, Index edge, Node_range interval)
  {
    if(interval.empty())
      return;
    const double foot = m_nodes.sight(u, edge).foot;
    const Node split = first_failing(interval, [&](Node target) { return m_nodes.fraction(target) < foot; });
    queue_first(u, {interval.first, split}, Next::toward_low_end);
    queue_first(u, {split, interval.last}, Next::toward_high_end);
  }

  /// Later owners may have taken any part of the interval since the link was queued.
  void queue_successor(const Queued_link& link)
  {
    const Index edge = m_nodes.edge_of(link.to);
    Node_range rest = m_nodes.is_steiner_point(link.from) ? m_lists.interval(link.from, edge)
                                                          : m_nodes.inside_up_to(edge, m_nodes.rank(link.from));
    if(link.next == Next::toward_low_end)
      rest.last = (std::min)(rest.last, link.to);
    else
      rest.first = (std::max)(rest.first, link.to + 1);
    queue_first(link.from, rest, link.next);
  }

  void queue_first(Node from, Node_range targets, Next next)
  {
    const std::size_t to = next == Next::toward_low_end ? m_unsettled.greatest_in(targets.first, targets.last)
                                                        : m_unsettled.least_in(targets.first, targets.last);
    if(to != Number_set::none)
      queue(from, static_cast<Node>(to), next);
  }

  /// A link that improves nothing is still queued if others wait behind it.
  void queue(Node from, Node to, Next next)
  {
    const double distance = m_tree.distances[from] + m_nodes.distance(from, to);
    const bool improves = distance < m_tree.distances[to];
    if(improves) {
      m_tree.distances[to] = distance;
      m_tree.predecessors[to] = from;
    }
    if(improves || next != Next::nowhere)
      m_queue.push({distance, from, to, next});
  }

  const Nodes& m_nodes;
  Path_tree m_tree;
  Interval_lists m_lists;
  Number_set m_unsettled;
  std::priority_queue<Queued_link> m_queue;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
