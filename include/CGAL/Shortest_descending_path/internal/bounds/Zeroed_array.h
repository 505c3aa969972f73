// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_ZEROED_ARRAY_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_ZEROED_ARRAY_H

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>
#include <type_traits>

namespace CGAL::Shortest_descending_paths::internal {

/// An array that starts as zeros. The system supplies its pages as they are written, so a search pays only for the part
/// of the terrain that it reaches.
template <class Label>
class Zeroed_array
{
  static_assert(std::is_aggregate_v<Label> && std::is_trivially_copyable_v<Label>);

public:
  explicit Zeroed_array(std::size_t size) : m_labels(static_cast<Label*>(std::calloc(size + 1, sizeof(Label))))
  {
    if(!m_labels)
      throw std::bad_alloc();
  }

  Label& operator[](std::size_t i) { return m_labels.get()[i]; }
  const Label& operator[](std::size_t i) const { return m_labels.get()[i]; }

private:
  struct Free
  {
    void operator()(Label* labels) const { std::free(labels); }
  };
  std::unique_ptr<Label, Free> m_labels;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
