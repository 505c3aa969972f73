// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_PROGRESS_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_TERRAIN_PROGRESS_H

#include <CGAL/Shortest_descending_path/exceptions.h>

#include <algorithm>
#include <atomic>
#include <functional>
#include <utility>

namespace CGAL::Shortest_descending_paths::internal {

/// The user's progress callback, called by one thread at a time. A report that comes while the callback is running is
/// dropped rather than made to wait, so the callback may itself run queries.
class Progress
{
public:
  explicit Progress(std::function<bool(double)> callback = {}) : m_callback(std::move(callback)) {}

  /// Throws `Cancelled` if the user says so.
  void report(double fraction) const
  {
    if(!m_callback || m_is_busy.exchange(true))
      return;
    const Release release = {m_is_busy};
    if(!m_callback(std::clamp(fraction, 0.0, 1.0)))
      throw Cancelled();
  }

private:
  struct Release
  {
    std::atomic<bool>& is_busy;
    ~Release() { is_busy = false; }
  };

  std::function<bool(double)> m_callback;
  mutable std::atomic<bool> m_is_busy = false;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
