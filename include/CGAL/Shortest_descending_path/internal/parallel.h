// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_PARALLEL_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_PARALLEL_H

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#endif

#include <cstddef>

namespace CGAL::Shortest_descending_paths::internal {

/// Calls `work(i)` for each i below `count`, in parallel where TBB is present. An exception reaches the caller.
template <class Work>
void for_each_index(std::size_t count, const Work& work)
{
#ifdef CGAL_LINKED_WITH_TBB
  if(count > 1) {
    tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, count, work); });
    return;
  }
#endif
  for(std::size_t i = 0; i < count; ++i)
    work(i);
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
