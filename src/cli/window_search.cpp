// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/window_search.h"

#include "cli/outputs.h"
#include "io/errors.h"

#include <algorithm>

namespace sdp {
namespace {

/// One search on one window, and what it proves of the whole raster.
class Window_attempt
{
public:
  Window_attempt(Job& job, const Raster& raster, const Window& window, const std::vector<Place>& sources,
                 const std::vector<Place>& targets)
      : m_job(job), m_raster(raster), m_window(window), m_sources(sources), m_site(job, read(job, raster, window)),
        m_rim(raster.rim(window, m_site.terrain()))
  {
    std::vector<Place> inside;
    for(std::size_t i = 0; i < sources.size(); ++i) {
      const Window at_source = window_at(raster, sources[i]);
      m_around_sources = join(m_around_sources, at_source);
      if(window.contains(at_source)) {
        m_source_numbers.push_back(i);
        inside.push_back(sources[i]);
      }
    }
    m_site.set_sources(std::move(inside));
    m_targets = m_site.placed(targets);
    job.stage(&Seconds::solve, "searching a window");
    m_paths = m_site.solver().paths(positions_of(m_targets));
  }

  bool has_all_paths() const { return std::find(m_paths.begin(), m_paths.end(), std::nullopt) == m_paths.end(); }

  /// The window to try next. It is this one if every answer is final.
  Window wanted()
  {
    Window all = m_window;
    if(!is_whole())
      for(std::size_t i = 0; i < m_targets.size(); ++i)
        all = join(all, wanted_for(m_targets[i].position, m_paths[i], all));
    return all;
  }

  Path_findings findings() &&
  {
    m_backwards.reset();
    pass_on_notes(m_job, m_site.terrain());
    Path_findings found = conclude(m_job, m_site, std::move(m_targets), std::move(m_paths));
    found.results.sources = m_sources;
    for(Answer& answer : found.results.answers) {
      Path* path = std::get_if<Path>(&answer.outcome);
      if(path)
        path->source = m_source_numbers[path->source];
      // Whether there is a path is settled, but what lies beyond the window could change a reason or a lake.
      if(!is_whole() && (!path || m_job.arguments().fill))
        answer.window = m_raster.bounds(m_window);
    }
    return found;
  }

private:
  static Terrain read(Job& job, const Raster& raster, const Window& window)
  {
    job.stage(&Seconds::read, "reading " + std::to_string(window.columns) + " x " + std::to_string(window.rows));
    Terrain terrain = raster.read(window);
    check_outputs(job.arguments(), terrain);
    return terrain;
  }

  bool is_whole() const { return m_window.contains(m_raster.whole()); }

  /// The cells that a path no longer than `length` can touch, from whichever source.
  Window within_reach(const Xy& target, double length) const
  {
    // With many sources, one circle around the target is cheaper than an ellipse for each, and holds them all.
    constexpr std::size_t most_ellipses = 100;
    if(m_sources.size() > most_ellipses)
      return m_raster.widened(m_raster.window_for_ellipse(target, target, 2 * length), 2);
    Window all;
    for(const Place& source : m_sources)
      if(const Window ellipse = m_raster.window_for_ellipse(source.position, target, length); ellipse.cells() > 0)
        all = join(all, join(ellipse, window_at(m_raster, source)));
    return all;
  }

  /// Empty if the answer is final. The flood is spared where it could not make `already_wanted` smaller.
  Window wanted_for(const Xy& target, const std::optional<Path>& path, const Window& already_wanted)
  {
    const Window doubled = m_raster.widened(m_window, std::max(m_window.columns, m_window.rows) / 2);
    const Window wider = path ? within_reach(target, path->length) : doubled;
    if(already_wanted.contains(wider))
      return wider;
    const bool is_open = m_window.contains(m_around_sources) ? m_site.solver().could_pass_through(m_rim, target)
                                                             : could_come_from_rim(target);
    return is_open ? wider : Window{};
  }

  /// Floods backwards from the target, which speaks for the sources outside the window too.
  bool could_come_from_rim(const Xy& target)
  {
    using CGAL::Shortest_descending_paths::Direction;
    if(!m_backwards) {
      Search_options options;
      options.direction = m_job.arguments().uphill() ? Direction::downhill : Direction::uphill;
      m_backwards.emplace(m_site.terrain(), options);
    }
    m_backwards->remove_sources();
    m_backwards->add_source(target);
    // A flood that meets an edge runs on along it to one of its ends.
    const std::vector<bool> reached = m_backwards->reachable_vertices();
    return std::any_of(m_rim.begin(), m_rim.end(), [&reached](std::uint32_t vertex) { return reached[vertex]; });
  }

  Job& m_job;
  const Raster& m_raster;
  Window m_window;
  const std::vector<Place>& m_sources;
  Site m_site;
  std::optional<Solver> m_backwards;
  std::vector<std::uint32_t> m_rim;
  Window m_around_sources;
  std::vector<std::size_t> m_source_numbers; ///< For each of the site's sources, its place in `m_sources`.
  std::vector<Place> m_targets;
  std::vector<std::optional<Path>> m_paths;
};

[[noreturn]] void refuse_window(const Job& job, const Terrain_file& file, const Window& window)
{
  throw Over_limit(job.arguments().terrain + ": an answer that holds for the whole raster needs a window of " +
                   file.excess_text(window) + ". Thin the raster with --resolution, or keep to a part with --bounds");
}

/// `wanted` if it fits. Otherwise as wide a window as does, which may hold a shorter path or the whole flood.
Window next_window(const Job& job, const Terrain_file& file, const Window& current, const Window& wanted)
{
  const Raster& raster = *file.raster();
  if(const Window whole = raster.whole(); whole.cells() <= std::min(file.most_cells(), 2 * wanted.cells()))
    return whole;
  if(wanted.cells() <= file.most_cells())
    return wanted;
  const int size = std::max(current.columns, current.rows);
  for(int margin = size / 2; margin > size / 16; margin -= margin / 8 + 1)
    if(const Window wider = raster.widened(current, margin); wider.cells() <= file.most_cells())
      return wider;
  refuse_window(job, file, wanted);
}

} // namespace

Window window_at(const Raster& raster, const Place& place)
{
  const auto [x, y] = place.position;
  return raster.window_around({x, y, x, y}, 1);
}

Path_findings search_widening(Job& job, const Terrain_file& file, const Window& first,
                              const std::vector<Place>& sources, const std::vector<Place>& targets)
{
  if(first.cells() > file.most_cells())
    refuse_window(job, file, first);
  for(Window window = first;;) {
    Window_attempt attempt(job, *file.raster(), window, sources, targets);
    const Window wanted = file.is_cheap() && !attempt.has_all_paths() ? file.raster()->whole() : attempt.wanted();
    if(window.contains(wanted))
      return std::move(attempt).findings();
    window = next_window(job, file, window, wanted);
  }
}

} // namespace sdp
