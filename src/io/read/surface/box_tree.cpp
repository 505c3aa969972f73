// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/surface/box_tree.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS // Boost.Geometry 1.74 includes some itself.
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <algorithm>
#include <utility>

namespace sdp::reading {
namespace {

using Tree_point = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
using Tree_box = boost::geometry::model::box<Tree_point>;
using Numbered_box = std::pair<Tree_box, std::uint32_t>;

Tree_box tree_box(const Bounds& box) { return {{box.xmin, box.ymin}, {box.xmax, box.ymax}}; }

} // namespace

struct Box_tree::Tree : boost::geometry::index::rtree<Numbered_box, boost::geometry::index::linear<16>>
{
  using rtree::rtree;
};

Box_tree::Box_tree(std::size_t count, const std::function<Bounds(std::size_t)>& box_of)
{
  std::vector<Numbered_box> boxes;
  boxes.reserve(count);
  for(std::uint32_t i = 0; i < count; ++i)
    boxes.emplace_back(tree_box(box_of(i)), i);
  m_tree = std::make_unique<Tree>(boxes.begin(), boxes.end());
}

Box_tree::~Box_tree() = default;

std::vector<std::uint32_t> Box_tree::meeting(const Bounds& box) const
{
  std::vector<Numbered_box> found;
  m_tree->query(boost::geometry::index::intersects(tree_box(box)), std::back_inserter(found));
  std::vector<std::uint32_t> numbers(found.size());
  std::transform(found.begin(), found.end(), numbers.begin(), [](const Numbered_box& entry) { return entry.second; });
  std::sort(numbers.begin(), numbers.end());
  return numbers;
}

} // namespace sdp::reading
