// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_PROGRESS_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_PROGRESS_H

#include <CGAL/Shortest_descending_path/exceptions.h>

#include <algorithm>
#include <functional>
#include <mutex>
#include <utility>

namespace CGAL::Shortest_descending_paths::internal {

/// The user's progress callback, called by one thread at a time.
class Progress
{
public:
  explicit Progress(std::function<bool(double)> callback = {}) : m_callback(std::move(callback)) {}

  /// Throws `Cancelled` if the user says so.
  void report(double fraction) const
  {
    if(!m_callback)
      return;
    const std::lock_guard<std::mutex> lock(m_mutex);
    if(!m_callback(std::clamp(fraction, 0.0, 1.0)))
      throw Cancelled();
  }

private:
  std::function<bool(double)> m_callback;
  mutable std::mutex m_mutex;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
