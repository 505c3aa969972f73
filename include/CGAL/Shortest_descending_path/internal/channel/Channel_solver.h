// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_SOLVER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_SOLVER_H

#include <CGAL/Shortest_descending_path/internal/channel/Bed_flood.h>
#include <CGAL/Shortest_descending_path/internal/channel/Channel_polisher.h>
#include <CGAL/Shortest_descending_path/internal/channel/Sweep.h>
#include <CGAL/Shortest_descending_path/internal/channel/refinement.h>
#include <CGAL/Shortest_descending_path/internal/terrain/Progress.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// What a search for a channel has found out.
struct Channel_findings
{
  std::optional<Course> course; ///< The shortest channel found.
  double length = unlimited;    ///< Its length.
  double lower_bound = 0;       ///< No channel is shorter. It is `unlimited` once it is proven that there is none.

  bool proves_none() const { return lower_bound == unlimited; }
};

/// Finds the shortest channel of a task, within a factor 1+ε, from coarse to fine.
///
/// Each round sweeps with heads rounded up. That gives a lower bound, and a line that nearly keeps the limits, which
/// polishing usually turns into a channel. If it does not, a sweep with heads rounded down looks for one. Levels are
/// then added where the line gained by rounding. Rounds start from the two ends in turn, and the footprints of each
/// confine the next to where a channel could be shorter than the best one known over 1+ε.
class Channel_solver
{
public:
  /// With `unlimited` as ε, any channel will do.
  Channel_solver(const Channel_task& task, double epsilon, const Progress& progress)
      : m_sides{Side(task), Side(task.reversed())}, m_epsilon(epsilon), m_progress(progress),
        m_polisher(this->task().map, this->task().limits, [this] { tick(); }),
        m_eta((std::min)(2 * epsilon, greatest_eta))
  {
  }

  Channel_solver(const Channel_solver&) = delete;
  Channel_solver& operator=(const Channel_solver&) = delete;

  Channel_findings run() &&
  {
    m_progress.report(0);
    try_straight_line();
    if(!is_settled() && !flood_reaches_an_end())
      m_found.lower_bound = unlimited;
    for(int side = first_side(); !is_settled() && m_round < most_rounds && sweep_round(side); ++m_round)
      side = is_one_way() ? side : 1 - side;
    if(!m_found.course && !m_found.proves_none())
      try_flood_line();
    if(m_found.course && m_epsilon != unlimited)
      finish();
    return std::move(m_found);
  }

private:
  static constexpr double greatest_eta = 0.03;

  /// The bound on the effort: rounds, and entries taken from the queue after the first sweep.
  static constexpr int most_rounds = 24;
  static constexpr std::size_t least_budget = 20'000'000, budget_in_first_sweeps = 16;

  /// Bounds give up this share of their value to cover rounding.
  static constexpr double rounding_margin = 1e-9;

  /// The task as seen from one of its two ends.
  struct Side
  {
    explicit Side(Channel_task from_here)
        : task(std::move(from_here)), levels(task.foot(), task.top(), task.limits.cut + task.limits.bank)
    {
    }

    Channel_task task;
    Head_levels levels;
    std::optional<Bed_flood> flood;
    std::vector<std::unique_ptr<Footprints>> footprints; ///< Ever finer, and with ever nearer horizons.
  };

  const Channel_task& task() const { return m_sides[0].task; }

  bool is_settled() const
  {
    return m_found.proves_none() ||
           (m_found.course && (m_epsilon == unlimited || m_found.length <= m_found.lower_bound * (1 + m_epsilon)));
  }

  /// A sweep is cheap with a high bank, which seldom changes the head, and dear with a deep cut.
  int first_side() const { return task().limits.cut > task().limits.bank && is_one_way() ? 1 : 0; }
  bool is_one_way() const
  {
    const Channel_limits& limits = task().limits;
    return (std::max)(limits.cut, limits.bank) == unlimited;
  }

  const Bed_flood& flood_of(int side)
  {
    Side& from = m_sides[side];
    if(!from.flood)
      from.flood.emplace(from.task, from.task.foot(), m_progress);
    return *from.flood;
  }

  bool flood_reaches_an_end()
  {
    const int side = 1 - first_side();
    const std::vector<Surface_point>& ends = m_sides[side].task.ends;
    return std::any_of(ends.begin(), ends.end(), [&](const Surface_point& end) { return flood_of(side).reaches(end); });
  }

  /// No channel is shorter than the nearest pair of a start and an end that have enough fall between them.
  void try_straight_line()
  {
    const Channel_limits& limits = task().limits;
    Course nearest;
    double least = unlimited;
    for(std::size_t s = 0; s < task().starts.size(); ++s)
      for(std::size_t e = 0; e < task().ends.size(); ++e) {
        const Surface_point &start = task().starts[s], &end = task().ends[e];
        const double distance = distance_between(start.position, end.position);
        if(distance < least && limits.min_gradient * distance <= ground_of(start) - ground_of(end) + search_allowance) {
          least = distance;
          nearest = {s, e, {}};
        }
      }
    m_found.lower_bound = least * (1 - rounding_margin);
    if(least == unlimited)
      return;
    if(auto line = straight_channel(task().map, limits, task().starts[nearest.start], task().ends[nearest.end]))
      keep({nearest.start, nearest.end, std::move(*line)});
  }

  /// With a gradient of 0 this cannot fail, however narrow the way.
  void try_flood_line()
  {
    const Bed_flood& flood = flood_of(0);
    for(std::size_t end = 0; end < task().ends.size(); ++end)
      if(flood.reaches(task().ends[end])) {
        try_line(flood.course_to(end), 0);
        return;
      }
  }

  /// Returns whether the line became a channel.
  bool try_line(Course course, int side)
  {
    if(side == 1)
      course = reversed(std::move(course));
    if(m_epsilon != unlimited || !is_channel(course.points, task().limits))
      course.points = m_polisher.polish(std::move(course.points), (std::min)(m_epsilon / 50, 0.01));
    return keep(std::move(course));
  }

  bool keep(Course course)
  {
    if(!is_channel(course.points, task().limits))
      return false;
    if(const double length = length_of(course.points); length < m_found.length) {
      m_found.length = length;
      m_found.course = std::move(course);
    }
    return true;
  }

  void finish()
  {
    Course course = *m_found.course;
    if(m_found.length > m_found.lower_bound * (1 + 2 * rounding_margin))
      course.points = m_polisher.polish(std::move(course.points), 1e-6);
    course.points = m_polisher.tidy(std::move(course.points));
    // Moving a bend onto its vertex may cost a hair of length, but must not cost the proof.
    const double length = length_of(course.points);
    if(is_channel(course.points, task().limits) && (!is_settled() || length <= m_found.lower_bound * (1 + m_epsilon))) {
      m_found.length = length;
      m_found.course = std::move(course);
    }
    m_found.lower_bound = (std::min)(m_found.lower_bound, m_found.length);
  }

  /// Settings that follow the finest footprints from the other end that reach well beyond the lower bound.
  Sweep_settings settings_for(int side, Rounding rounding, double cutoff)
  {
    Sweep_settings settings;
    settings.rounding = rounding;
    settings.eta = m_eta;
    settings.cutoff = cutoff;
    settings.most_steps = m_budget;
    settings.flood_back = &flood_of(1 - side);
    auto& footprints = m_sides[1 - side].footprints;
    while(!footprints.empty() && footprints.back()->horizon < (std::min)(cutoff, 1.02 * m_found.lower_bound))
      footprints.pop_back();
    if(!footprints.empty()) {
      settings.guide = footprints.back().get();
      settings.cutoff = (std::min)(cutoff, settings.guide->horizon);
    }
    return settings;
  }

  /// Returns false if the budget ran out.
  bool run_within_budget(Sweep& sweep)
  {
    const bool is_done = sweep.run([&](double share) {
      m_done = (std::max)(m_done, 1 - std::pow(0.6, m_round + share));
      m_progress.report(m_done);
    });
    m_budget = m_budget == SIZE_MAX ? (std::max)(least_budget, budget_in_first_sweeps * sweep.steps())
                                    : m_budget - sweep.steps();
    return is_done;
  }

  /// Returns false if the budget ran out.
  bool sweep_round(int side)
  {
    std::optional<Course> line;
    if(!sweep_for_bound(side, line))
      return false;
    if(!line)
      return true;
    const bool became_channel = try_line(*line, side);
    if(!m_found.course && task().limits.min_gradient == 0)
      try_flood_line();
    if(!is_settled() && !became_channel && !sweep_for_channel(is_one_way() ? side : 1 - side))
      return false;
    if(!is_settled())
      refine(*line, side);
    return true;
  }

  /// Raises the lower bound, and sets `line` to the one that attains it, if there is one within the cutoff.
  bool sweep_for_bound(int side, std::optional<Course>& line)
  {
    Side& from = m_sides[side];
    const double cutoff = m_found.course ? m_found.length / (1 + m_epsilon) * (1 + 4 * rounding_margin) : unlimited;
    Sweep_settings settings = settings_for(side, Rounding::up, cutoff);
    auto footprints = std::make_unique<Footprints>(from.task.map.terrain(), from.task.limits.min_gradient);
    if(!is_one_way()) {
      settings.footprints = footprints.get();
      settings.overrun = 1.25;
    }
    Sweep sweep(from.task, from.levels, settings);
    if(!run_within_budget(sweep))
      return false;
    m_found.lower_bound =
        (std::max)(m_found.lower_bound, (std::min)(sweep.best(), settings.cutoff) * (1 - rounding_margin));
    if(sweep.best() == unlimited)
      return true;
    line = sweep.trace();
    m_underestimate = length_of(line->points) / sweep.best() - 1;
    footprints->horizon = sweep.cutoff();
    while(!from.footprints.empty() && from.footprints.back()->horizon <= (std::min)(cutoff, sweep.cutoff()))
      from.footprints.pop_back();
    if(!is_one_way())
      from.footprints.push_back(std::move(footprints));
    return true;
  }

  bool sweep_for_channel(int side)
  {
    const Side& from = m_sides[side];
    Sweep sweep(from.task, from.levels, settings_for(side, Rounding::down, m_found.length));
    if(!run_within_budget(sweep))
      return false;
    if(sweep.best() != unlimited)
      try_line(sweep.trace(), side);
    return true;
  }

  void refine(const Course& line, int side)
  {
    const Channel_limits& limits = m_sides[side].task.limits;
    const double shortfall = shortfall_of(line.points, limits);
    refine_along(line.points, limits, 2, m_sides[side].levels);
    refine_along(reversed(line).points, m_sides[1 - side].task.limits, 2, m_sides[1 - side].levels);
    if(m_round < 1)
      for(Side& each : m_sides)
        each.levels.refine(1, [](double, double) { return true; });
    // A bound that is too short by a share u leaves the head too high by up to g·u·length.
    const double gained_head = limits.min_gradient * m_underestimate * m_found.lower_bound;
    if(m_underestimate > m_epsilon / 4 || gained_head > shortfall / 4)
      m_eta = (std::max)(m_eta / 4, 1e-9);
  }

  void tick() const
  {
    if(++m_ticks % 16 == 0)
      m_progress.report(m_done);
  }

  std::array<Side, 2> m_sides;
  double m_epsilon;
  const Progress& m_progress;
  Channel_polisher m_polisher;
  Channel_findings m_found;
  int m_round = 0;
  double m_eta;
  double m_underestimate = 0; ///< The share by which the last traced line was longer than its bound.
  std::size_t m_budget = SIZE_MAX;
  double m_done = 0;
  mutable std::size_t m_ticks = 0;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
