// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_HEAD_QUEUE_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_HEAD_QUEUE_H

#include <CGAL/Shortest_descending_path/internal/channel/Channel_task.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// The work of a sweep: highest head first, and within one head the least key.
///
/// Most entries wait for a lower head. They are kept unsorted until then, so that the heap stays small.
class Head_queue
{
public:
  enum class Kind : std::uint8_t { start, vertex, edge };

  struct Entry
  {
    double head, key;
    Index element;
    Kind kind;
  };

  bool empty() const { return m_due.empty() && m_waiting.empty(); }

  /// An entry whose head is minus infinity will never be due, and is dropped.
  /// \pre Its head is no higher than that of the last entry taken.
  void push(const Entry& entry)
  {
    if(entry.head == m_head) {
      m_due.push_back({entry.key, entry.element, entry.kind});
      std::push_heap(m_due.begin(), m_due.end());
    } else if(entry.head != -unlimited)
      m_waiting[entry.head].push_back({entry.key, entry.element, entry.kind});
  }

  Entry pop()
  {
    if(m_due.empty()) {
      m_head = m_waiting.begin()->first;
      m_due = std::move(m_waiting.begin()->second);
      m_waiting.erase(m_waiting.begin());
      std::make_heap(m_due.begin(), m_due.end());
    }
    std::pop_heap(m_due.begin(), m_due.end());
    const Item first = m_due.back();
    m_due.pop_back();
    return {m_head, first.key, first.element, first.kind};
  }

private:
  struct Item
  {
    double key;
    Index element;
    Kind kind;

    bool operator<(const Item& other) const { return key > other.key; }
  };

  double m_head = unlimited;
  std::vector<Item> m_due;
  std::map<double, std::vector<Item>, std::greater<>> m_waiting;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
