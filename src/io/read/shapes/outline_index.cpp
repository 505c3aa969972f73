// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/shapes/outline_index.h"

#include "io/read/geometry/plane.h"

#include <algorithm>
#include <cmath>

namespace sdp::reading {

Outline_index::Outline_index(const std::vector<std::vector<Xy>>& rings, const Bounds& area, std::size_t queries)
    : m_area(area)
{
  for(const std::vector<Xy>& ring : rings)
    for(std::size_t i = 0; i < ring.size(); ++i)
      m_segments.push_back({ring[i], ring[(i + 1) % ring.size()]});

  const double side = std::clamp(std::sqrt(static_cast<double>(queries)) / 3, 1.0, 1024.0);
  m_side = static_cast<std::size_t>(side);
  m_bucket_size = {(area.xmax - area.xmin) / std::floor(side), (area.ymax - area.ymin) / std::floor(side)};
  m_buckets.resize(m_side * m_side);
  for(std::uint32_t number = 0; number < m_segments.size(); ++number)
    insert(number, m_segments[number]);
}

template <class Visit>
void Outline_index::for_each_bucket(const Bounds& box, Visit visit)
{
  const auto index = [&](double offset, double size) {
    return static_cast<std::size_t>(std::clamp(offset / size, 0.0, static_cast<double>(m_side - 1)));
  };
  const std::size_t first = index(box.xmin - m_area.xmin, m_bucket_size[0]);
  const std::size_t last = index(box.xmax - m_area.xmin, m_bucket_size[0]);
  const std::size_t last_row = index(box.ymax - m_area.ymin, m_bucket_size[1]);
  for(std::size_t row = index(box.ymin - m_area.ymin, m_bucket_size[1]); row <= last_row; ++row)
    for(std::size_t column = first; column <= last; ++column)
      visit(m_buckets[row * m_side + column]);
}

/// Halves a long segment, so that it enters only the buckets along it.
void Outline_index::insert(std::uint32_t number, const Segment& piece)
{
  const Bounds box = box_around(piece);
  if(!overlap(box, m_area))
    return;
  const Xy middle = between(piece[0], piece[1], 0.5);
  const bool is_long = box.xmax - box.xmin > m_bucket_size[0] && box.ymax - box.ymin > m_bucket_size[1];
  if(is_long && middle != piece[0] && middle != piece[1]) {
    insert(number, {piece[0], middle});
    insert(number, {middle, piece[1]});
    return;
  }
  for_each_bucket(box, [&](std::vector<std::uint32_t>& bucket) {
    if(bucket.empty() || bucket.back() != number)
      bucket.push_back(number);
  });
}

const std::vector<Segment>& Outline_index::near(const Bounds& box)
{
  m_numbers.clear();
  for_each_bucket(box, [&](const std::vector<std::uint32_t>& bucket) {
    for(const std::uint32_t number : bucket)
      if(overlap(box_around(m_segments[number]), box))
        m_numbers.push_back(number);
  });
  std::sort(m_numbers.begin(), m_numbers.end());
  m_numbers.erase(std::unique(m_numbers.begin(), m_numbers.end()), m_numbers.end());

  m_found.clear();
  for(const std::uint32_t number : m_numbers)
    m_found.push_back(m_segments[number]);
  return m_found;
}

} // namespace sdp::reading
