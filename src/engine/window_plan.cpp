// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/window_plan.h"

#include "engine/ends.h"
#include "engine/window_search.h"
#include "io/errors.h"
#include "io/read/placing.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sdp {
namespace {

/// Loading this many takes less time than a search.
constexpr std::size_t instant_cells = 350'000;

bool needs_one_terrain(const Terrain_source& source, const Question& question)
{
  return source.settings().fill || question.for_picture;
}

/// Targets that share a window.
struct Target_group
{
  Window window;
  std::vector<std::size_t> targets;
};

class Window_plan
{
public:
  Window_plan(Terrain_source& source, const Question& question)
      : m_source(source), m_question(question), m_raster(*source.raster()), m_sources(question.sources),
        m_targets(question.targets)
  {
  }

  Path_findings run() &&
  {
    const Window ends = join(window_holding(m_sources, false), window_holding(m_targets, m_question.skip_outside));
    if(const std::optional<Window> pinned = m_source.pinned(); pinned && pinned->contains(ends))
      return search_widening(m_source, m_question, *pinned, m_targets);
    const Window all = with_ellipse(with_room(ends), 0);
    if(const Window whole = m_raster.whole(); m_source.is_cheap())
      return search_widening(m_source, m_question, all.cells() <= whole.cells() / 8 ? all : whole, m_targets);
    const bool can_double = 4 * all.cells() <= m_source.most_cells();
    if(needs_one_terrain(m_source, m_question) || (can_double && all.cells() <= m_source.cheap_cells()))
      return search_widening(m_source, m_question, all, m_targets);
    return search_apart();
  }

private:
  Path_findings search_apart()
  {
    m_findings.search = m_question.search;
    m_findings.results.sources = m_sources;
    m_findings.results.answers.resize(m_targets.size());
    m_findings.results.uphill = m_question.search.uphill;
    m_findings.results.limits = m_question.limits;
    m_findings.remedies.resize(m_targets.size());
    m_findings.searched.resize(m_targets.size());
    for(const Target_group& group : grouped(settle_without_search()))
      search(group);
    return std::move(m_findings);
  }

  Window window_of(const Place& place) const { return window_at(m_raster, place, m_question.snap); }

  Window window_holding(const std::vector<Place>& places, bool may_be_outside) const
  {
    Window all;
    for(const Place& place : places) {
      const Window at_place = window_of(place);
      if(at_place.cells() == 0 && !may_be_outside)
        throw Bad_input(
            off_terrain_message(m_source.name(), m_raster.reference(), m_raster.bounds(m_raster.whole()), place));
      all = join(all, at_place);
    }
    return all;
  }

  /// Adds room for a path to wind in, as far as that fits.
  Window with_room(const Window& window) const
  {
    constexpr int least_room = 16;
    int margin = std::max(least_room, std::max(window.columns, window.rows) / 4);
    while(margin > 0 && m_raster.widened(window, margin).cells() > m_source.most_cells())
      margin /= 2;
    return m_raster.widened(window, margin);
  }

  /// A vertex beside a place, as lengths are measured. Empty for a shape, and where there is no data.
  std::optional<Xyz> measured_near(const Place& place) const
  {
    const Window window = window_at(m_raster, place, 0);
    if(!place.shape.empty() || window.cells() == 0)
      return std::nullopt;
    const std::shared_ptr<const Terrain> cells = m_source.read(window, m_question.job);
    for(std::size_t vertex = 0; vertex < cells->vertex_limit(); ++vertex)
      if(cells->has_vertex(vertex))
        return cells->measured(vertex);
    return std::nullopt;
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
        {std::pair(2.0, instant_cells), {1.5, instant_cells}, {1.05, m_source.cheap_cells()}}) {
      const Window wider = join(window, m_raster.window_for_ellipse(from.position, to.position, detour * chord));
      if(wider.cells() <= std::min(most, m_source.most_cells() / 4))
        return wider;
    }
    return window;
  }

  /// The heights of a place's points, negated for lines uphill, from the cells around it. Empty if it may be off the
  /// terrain, and is.
  std::vector<double> heads_at(const Place& place, bool may_be_outside)
  {
    const Window window = window_of(place);
    if(window.cells() == 0)
      return {};
    Site site(m_source.read(window, m_question.job), m_source.settings(), m_question.job);
    m_findings.terrain = site.terrain();
    const End end = end_on(site, place, m_question);
    if(end.points.empty() && !may_be_outside)
      refuse_place(site, place);
    std::vector<double> heads;
    for(const Xy& point : end.points) {
      Solver& probe = site.solver({}, m_question.job);
      probe.set_sources({point});
      const double height = probe.paths({point}).front().value().points.front()[2];
      heads.push_back(m_question.search.uphill ? -height : height);
    }
    return heads;
  }

  /// Answers the targets that are off the terrain or above every source, which need none of the ground between.
  /// Returns the others.
  std::vector<std::size_t> settle_without_search()
  {
    namespace SDP = CGAL::Shortest_descending_paths;
    double best = -std::numeric_limits<double>::infinity();
    for(const Place& source : m_sources)
      for(const double head : heads_at(source, false))
        best = std::max(best, head);
    std::vector<std::size_t> others;
    for(std::size_t i = 0; i < m_targets.size(); ++i) {
      const std::vector<double> heads = heads_at(m_targets[i], m_question.skip_outside);
      const auto least = std::min_element(heads.begin(), heads.end());
      Answer& answer = m_findings.results.answers[i];
      answer.target = m_targets[i];
      m_findings.searched[i] = join(window_of(m_targets[i]), window_of(nearest_source(m_targets[i].position)));
      if(heads.empty())
        answer.outcome = Off_terrain();
      else if(*least <= best) // Rounding keeps the order of heights, so one that is greater is truly greater.
        others.push_back(i);
      else if(m_question.limits)
        answer.outcome = No_channel{SDP::Channel_reason::target_above_source, {}};
      else
        answer.outcome = No_path{SDP::Reason::target_above_source, *least - best, {}};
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
      const Window ends = join(window_of(m_targets[i]), window_of(nearest_source(m_targets[i].position)));
      const Window own = with_ellipse(with_room(ends), i);
      auto group = std::find_if(groups.begin(), groups.end(), [&](const Target_group& other) {
        return join(other.window, own).cells() <= std::min(other.window.cells() + own.cells(), m_source.most_cells());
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
    Path_findings found = search_widening(m_source, m_question, group.window, targets);
    for(std::size_t k = 0; k < targets.size(); ++k) {
      m_findings.results.answers[group.targets[k]] = std::move(found.results.answers[k]);
      m_findings.remedies[group.targets[k]] = found.remedies[k];
      m_findings.searched[group.targets[k]] = found.searched[k];
    }
    m_findings.terrain = std::move(found.terrain);
  }

  Terrain_source& m_source;
  const Question& m_question;
  const Raster& m_raster;
  const std::vector<Place>& m_sources;
  const std::vector<Place>& m_targets;
  Path_findings m_findings;
};

} // namespace

bool needs_windows(const Terrain_source& source, const Question& question)
{
  if(!source.raster() || source.settings().whole)
    return false;
  return !source.is_cheap() ||
         (!needs_one_terrain(source, question) && source.raster()->whole().cells() > instant_cells);
}

Path_findings search_in_windows(Terrain_source& source, const Question& question)
{
  // A file that is cut short is refused wherever the places are: it lacks the cells at one end.
  const Window whole = source.raster()->whole();
  for(const Window& end : {Window{0, 0, 1, 1}, Window{whole.columns - 1, whole.rows - 1, 1, 1}})
    source.read(end, question.job);
  return Window_plan(source, question).run();
}

} // namespace sdp
