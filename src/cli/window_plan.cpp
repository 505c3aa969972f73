// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/window_plan.h"

#include "cli/window_search.h"
#include "io/errors.h"
#include "io/read/placing.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sdp {
namespace {

/// Loading this many takes less time than a search.
constexpr std::size_t instant_cells = 350'000;

bool needs_one_terrain(const Arguments& arguments) { return arguments.fill || !arguments.plots.empty(); }

/// Targets that share a window.
struct Target_group
{
  Window window;
  std::vector<std::size_t> targets;
};

class Window_plan
{
public:
  Window_plan(Job& job, const Terrain_file& file, const std::vector<Place>& sources, const std::vector<Place>& targets)
      : m_job(job), m_file(file), m_raster(*file.raster()), m_sources(sources), m_targets(targets)
  {
  }

  Path_findings run() &&
  {
    const Window all = with_ellipse(with_room(join(window_holding(m_sources), window_holding(m_targets))), 0);
    const Arguments& arguments = m_job.arguments();
    if(const Window whole = m_raster.whole(); m_file.is_cheap())
      return search_widening(m_job, m_file, all.cells() <= whole.cells() / 8 ? all : whole, m_sources, m_targets);
    const bool can_double = 4 * all.cells() <= m_file.most_cells();
    if(needs_one_terrain(arguments) || (can_double && all.cells() <= m_file.cheap_cells()))
      return search_widening(m_job, m_file, all, m_sources, m_targets);

    m_findings.results.sources = m_sources;
    m_findings.results.answers.resize(m_targets.size());
    m_findings.results.uphill = arguments.uphill();
    m_findings.fill_would_help.resize(m_targets.size());
    for(const Target_group& group : grouped(settle_by_height()))
      search(group);
    return std::move(m_findings);
  }

private:
  Window window_holding(const std::vector<Place>& places) const
  {
    Window all;
    for(const Place& place : places) {
      const Window at_place = window_at(m_raster, place);
      if(at_place.cells() == 0)
        throw Bad_input(off_terrain_message(m_job.arguments().terrain, m_raster.reference(),
                                            m_raster.bounds(m_raster.whole()), place));
      all = join(all, at_place);
    }
    return all;
  }

  /// Adds room for a path to wind in, as far as that fits.
  Window with_room(const Window& window) const
  {
    constexpr int least_room = 16;
    int margin = std::max(least_room, std::max(window.columns, window.rows) / 4);
    while(margin > 0 && m_raster.widened(window, margin).cells() > m_file.most_cells())
      margin /= 2;
    return m_raster.widened(window, margin);
  }

  /// A vertex beside a place, as lengths are measured. Empty if there is no data.
  std::optional<Xyz> measured_near(const Place& place) const
  {
    const Terrain cells = m_raster.read(window_at(m_raster, place));
    if(cells.points.empty())
      return std::nullopt;
    const auto [x, y, z] = cells.points.front();
    const Xy plan = cells.measured_plan.empty() ? Xy{x, y} : cells.measured_plan.front();
    return Xyz{plan[0], plan[1], z * cells.reference.height_scale};
  }

  /// Adds the ellipse of a likely path, as far as that is cheap, to save a second search. On steep ground even a
  /// straight path has a wide one.
  Window with_ellipse(const Window& window, std::size_t target) const
  {
    const Place &to = m_targets[target], &from = nearest_source(to.position);
    const std::optional<Xyz> a = measured_near(from), b = measured_near(to);
    if(!a || !b)
      return window;
    const double chord = std::hypot((*a)[0] - (*b)[0], (*a)[1] - (*b)[1], (*a)[2] - (*b)[2]);
    for(const auto& [detour, most] :
        {std::pair(2.0, instant_cells), {1.5, instant_cells}, {1.05, m_file.cheap_cells()}}) {
      const Window wider = join(window, m_raster.window_for_ellipse(from.position, to.position, detour * chord));
      if(wider.cells() <= std::min(most, m_file.most_cells() / 4))
        return wider;
    }
    return window;
  }

  /// The height of a place, negated for paths uphill, from the cells around it. Throws if it is off the terrain.
  double head_at(const Place& place)
  {
    Site site(m_job, m_raster.read(window_at(m_raster, place)));
    const Xy position = site.placed({place}).front().position;
    Solver probe(site.terrain(), {});
    probe.add_source(position);
    const double height = probe.paths({position}).front().value().points.front()[2];
    m_findings.terrain = std::move(site).release();
    return m_job.arguments().uphill() ? -height : height;
  }

  /// Answers the targets above every source, which need none of the ground between. Returns the others.
  std::vector<std::size_t> settle_by_height()
  {
    double best = -std::numeric_limits<double>::infinity();
    for(const Place& source : m_sources)
      best = std::max(best, head_at(source));
    std::vector<std::size_t> others;
    for(std::size_t i = 0; i < m_targets.size(); ++i) {
      // Rounding keeps the order of heights, so a rounded height that is greater is truly greater.
      if(const double head = head_at(m_targets[i]); head > best)
        m_findings.results.answers[i] = {
            m_targets[i], No_path{CGAL::Shortest_descending_paths::Reason::target_above_source, head - best, {}}, {}};
      else
        others.push_back(i);
    }
    return others;
  }

  const Place& nearest_source(const Xy& target) const
  {
    const auto remoteness = [&target](const Place& source) {
      const double dx = source.position[0] - target[0], dy = source.position[1] - target[1];
      return dx * dx + dy * dy;
    };
    return *std::min_element(m_sources.begin(), m_sources.end(),
                             [&](const Place& a, const Place& b) { return remoteness(a) < remoteness(b); });
  }

  /// A target joins a group if one window for both is no larger than one for each.
  std::vector<Target_group> grouped(const std::vector<std::size_t>& targets) const
  {
    std::vector<Target_group> groups;
    for(const std::size_t i : targets) {
      const Window ends = window_holding({m_targets[i], nearest_source(m_targets[i].position)});
      const Window own = with_ellipse(with_room(ends), i);
      auto group = std::find_if(groups.begin(), groups.end(), [&](const Target_group& other) {
        return join(other.window, own).cells() <= std::min(other.window.cells() + own.cells(), m_file.most_cells());
      });
      if(group == groups.end())
        group = groups.insert(group, {own, {}});
      group->window = join(group->window, own);
      group->targets.push_back(i);
    }
    return groups;
  }

  void search(const Target_group& group)
  {
    std::vector<Place> targets;
    targets.reserve(group.targets.size());
    for(const std::size_t i : group.targets)
      targets.push_back(m_targets[i]);
    m_findings.terrain = {};
    Path_findings found = search_widening(m_job, m_file, group.window, m_sources, targets);
    for(std::size_t k = 0; k < targets.size(); ++k) {
      m_findings.results.answers[group.targets[k]] = std::move(found.results.answers[k]);
      m_findings.fill_would_help[group.targets[k]] = found.fill_would_help[k];
    }
    m_findings.terrain = std::move(found.terrain);
  }

  Job& m_job;
  const Terrain_file& m_file;
  const Raster& m_raster;
  const std::vector<Place>& m_sources;
  const std::vector<Place>& m_targets;
  Path_findings m_findings;
};

} // namespace

bool needs_windows(const Arguments& arguments, const Terrain_file& file)
{
  if(!file.raster() || arguments.whole)
    return false;
  return !file.is_cheap() || (!needs_one_terrain(arguments) && file.raster()->whole().cells() > instant_cells);
}

Path_findings search_in_windows(Job& job, const Terrain_file& file, const std::vector<Place>& sources,
                                const std::vector<Place>& targets)
{
  // A file that is cut short is refused wherever the places are: it lacks the cells at one end.
  const Window whole = file.raster()->whole();
  for(const Window& end : {Window{0, 0, 1, 1}, Window{whole.columns - 1, whole.rows - 1, 1, 1}})
    file.raster()->read(end);
  return Window_plan(job, file, sources, targets).run();
}

} // namespace sdp
