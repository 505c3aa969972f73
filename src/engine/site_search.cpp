// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/site_search.h"

#include <algorithm>
#include <iterator>
#include <new>

namespace sdp {
namespace {

void describe_site(Findings& findings, const Site& site, Job& job)
{
  findings.terrain = site.terrain();
  findings.filling = site.filling();
  for(const std::string& text : site.terrain()->notes)
    job.note(text);
}

bool reaches_rim(const Solver& solver, const std::vector<std::uint32_t>& rim)
{
  // A flood that meets an edge runs on along it to one of its ends.
  const std::vector<bool> reached = solver.reachable_vertices();
  return std::any_of(rim.begin(), rim.end(), [&reached](std::uint32_t vertex) { return reached[vertex]; });
}

} // namespace

Site_search::Site_search(Site& site, const Question& question, const std::vector<Place>& targets,
                         const std::function<bool(const Place&)>& is_covered)
    : m_site(site), m_question(question), m_sources(site, question, is_covered)
{
  for(const Place& target : targets) {
    End end = end_on(site, target, question);
    if(end.points.empty() && !question.skip_outside)
      refuse_place(site, target);
    m_answers.push_back({std::move(end.place), Off_terrain(), {}});
    m_target_points.push_back(std::move(end.points));
  }
  solver().set_sources(m_sources.points);
  question.job.stage(&Seconds::solve, "searching");
  if(question.limits)
    throw std::invalid_argument("channels are not connected yet");
  find_paths();
}

Solver& Site_search::solver() { return m_site.solver(m_question.search, m_question.job); }

void Site_search::find_paths()
{
  // The targets that are single points share one search.
  std::vector<Xy> singles;
  for(const std::vector<Xy>& points : m_target_points)
    if(points.size() == 1)
      singles.push_back(points.front());
  std::vector<std::optional<Path>> shared = solver().paths(singles);
  auto next = shared.begin();
  for(std::size_t i = 0; i < m_answers.size(); ++i) {
    const std::vector<Xy>& points = m_target_points[i];
    if(points.empty())
      continue;
    m_answers[i].outcome = No_path();
    if(std::optional<Path> path = points.size() == 1 ? std::move(*next++) : solver().path_to_nearest(points)) {
      path->source = m_sources.owners[path->source];
      m_answers[i].outcome = std::move(*path);
    }
  }
}

bool Site_search::could_cross(const std::vector<std::uint32_t>& rim, std::size_t target)
{
  const std::vector<Xy>& points = m_target_points[target];
  if(!m_sources.has_all)
    return could_come_from(rim, points);
  if(points.size() == 1)
    return solver().could_pass_through(rim, points.front());
  return reaches_rim(solver(), rim) && could_come_from(rim, points);
}

/// Floods backwards from the target, which speaks for the sources outside the site too.
bool Site_search::could_come_from(const std::vector<std::uint32_t>& rim, const std::vector<Xy>& points)
{
  if(!m_backwards) {
    Search_settings reversed;
    reversed.uphill = !m_question.search.uphill;
    reversed.threads = m_question.search.threads;
    m_backwards = std::make_unique<Solver>(*m_site.terrain(), reversed, m_question.job);
  }
  m_backwards->set_sources(points);
  return reaches_rim(*m_backwards, rim);
}

void Site_search::explain(std::size_t target)
{
  if(auto* why = std::get_if<No_path>(&m_answers[target].outcome))
    *why = solver().why_no_path(m_target_points[target].front());
}

/// Advice is not worth failing for, so a lack of memory leaves the verdicts empty.
void Site_search::try_remedy(Remedy remedy, std::optional<bool> Remedies::*verdict, std::vector<Remedies>& remedies)
try {
  const auto is_blocked = [](const Answer& answer) { return std::holds_alternative<No_path>(answer.outcome); };
  if(std::none_of(m_answers.begin(), m_answers.end(), is_blocked))
    return;
  Site* changed = m_site.with(remedy, m_question.job);
  Solver* trial = changed != nullptr ? &changed->solver(m_question.search, m_question.job) : nullptr;
  if(trial != nullptr) {
    std::vector<Xy> sources;
    std::copy_if(m_sources.points.begin(), m_sources.points.end(), std::back_inserter(sources),
                 [trial](const Xy& point) { return trial->contains(point); });
    trial->set_sources(sources);
  }
  const auto is_reached = [trial](const Xy& point) {
    return trial != nullptr && trial->contains(point) && trial->is_reachable(point);
  };
  for(std::size_t i = 0; i < m_answers.size(); ++i)
    if(is_blocked(m_answers[i]))
      remedies[i].*verdict = std::any_of(m_target_points[i].begin(), m_target_points[i].end(), is_reached);
} catch(const std::bad_alloc&) {
  m_site.drop_large_trials();
}

Path_findings Site_search::conclude() &&
{
  Job& job = m_question.job;
  m_backwards.reset();
  Path_findings findings;
  describe_site(findings, m_site, job);
  m_sources.describe(findings.results, m_question, m_site);
  findings.search = m_question.search;
  findings.remedies.resize(m_answers.size());
  findings.searched.resize(m_answers.size());

  job.stage(&Seconds::solve, "explaining");
  for(std::size_t i = 0; i < m_answers.size(); ++i) {
    job.advance(static_cast<double>(i) / static_cast<double>(m_answers.size()));
    explain(i);
  }
  if(!m_site.filling())
    try_remedy(Remedy::fill, &Remedies::fill_would_help, findings.remedies);
  m_site.drop_large_trials();
  findings.results.answers = std::move(m_answers);
  return findings;
}

Field_findings search_field(Site& site, const Question& question)
{
  Field_findings findings;
  describe_site(findings, site, question.job);
  const Source_points sources(site, question, [](const Place&) { return true; });
  Field_results& results = findings.results;
  sources.describe(results, question, site);
  findings.search = question.search;

  Solver& solver = site.solver(question.search, question.job);
  solver.set_sources(sources.points);
  question.job.stage(&Seconds::solve, "searching");
  if(question.limits)
    throw std::invalid_argument("channels are not connected yet");
  findings.reached = solver.compute_field(results);
  for(std::size_t& source : results.source)
    source = sources.owners[source];
  return findings;
}

} // namespace sdp
