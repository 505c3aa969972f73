// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_ELEMENT_NUMBERS_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_ELEMENT_NUMBERS_H

#include <CGAL/Shortest_descending_path/internal/terrain/Connectivity.h>

#include <boost/functional/hash.hpp>

#include <cstddef>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

template <class Descriptor, class = void>
inline constexpr bool has_own_index = false;

template <class Descriptor>
inline constexpr bool has_own_index<Descriptor, std::void_t<decltype(std::declval<Descriptor>().idx())>> = true;

/// Numbers a mesh's vertices or faces without gaps. Unlike a property map, it leaves the mesh alone and recognises
/// null, removed and foreign descriptors.
template <class Descriptor>
class Element_numbers
{
public:
  template <class Range>
  explicit Element_numbers(const Range& elements)
  {
    for(const Descriptor element : elements) {
      if constexpr(has_own_index<Descriptor>) {
        if(m_numbers.size() <= element.idx())
          m_numbers.resize(2 * std::size_t{element.idx()} + 1, no_index);
        m_numbers[element.idx()] = size();
      } else
        m_numbers.emplace(element, size());
      m_elements.push_back(element);
    }
  }

  Index size() const { return static_cast<Index>(m_elements.size()); }
  Descriptor operator[](Index number) const { return m_elements[number]; }

  /// `no_index` if the mesh has no such element.
  Index number_of(Descriptor element) const
  {
    if constexpr(has_own_index<Descriptor>)
      return element.idx() < m_numbers.size() ? m_numbers[element.idx()] : no_index;
    else {
      const auto found = m_numbers.find(element);
      return found == m_numbers.end() ? no_index : found->second;
    }
  }

  /// The number by which the user knows the element.
  std::size_t label(Index number) const
  {
    if constexpr(has_own_index<Descriptor>)
      return m_elements[number].idx();
    else
      return number;
  }

private:
  using Lookup = std::conditional_t<has_own_index<Descriptor>, std::vector<Index>,
                                    std::unordered_map<Descriptor, Index, boost::hash<Descriptor>>>;
  std::vector<Descriptor> m_elements;
  Lookup m_numbers;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
