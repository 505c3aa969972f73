// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/findings.h"

namespace sdp {
namespace {

void try_filling(Site& site, Path_findings& findings)
{
  std::vector<std::size_t> blocked;
  std::vector<Xy> targets;
  for(std::size_t i = 0; i < findings.results.answers.size(); ++i) {
    const Answer& answer = findings.results.answers[i];
    if(std::holds_alternative<No_path>(answer.outcome)) {
      blocked.push_back(i);
      targets.push_back(answer.target.position);
    }
  }
  if(blocked.empty())
    return;
  const std::vector<bool> reachable = site.reachable_once_filled(targets);
  for(std::size_t k = 0; k < reachable.size(); ++k)
    findings.fill_would_help[blocked[k]] = reachable[k];
}

} // namespace

Path_findings conclude(Job& job, Site& site, std::vector<Place> targets, std::vector<std::optional<Path>> paths)
{
  const Arguments& arguments = job.arguments();
  Path_findings findings;
  findings.filling = site.filling();
  findings.fill_would_help.resize(targets.size());
  Path_results& results = findings.results;
  results.sources = site.sources();
  results.uphill = arguments.uphill();
  results.filled = arguments.fill;

  job.stage(&Seconds::solve, "explaining");
  for(std::size_t i = 0; i < targets.size(); ++i) {
    job.advance(static_cast<double>(i) / static_cast<double>(targets.size()));
    Answer& answer = results.answers.emplace_back();
    answer.target = std::move(targets[i]);
    if(paths[i])
      answer.outcome = std::move(*paths[i]);
    else
      answer.outcome = site.solver().why_no_path(answer.target.position);
  }
  if(!arguments.plots.empty())
    results.reachable = site.solver().reachable_vertices();
  if(!arguments.fill)
    try_filling(site, findings);
  findings.terrain = std::move(site).release();
  return findings;
}

} // namespace sdp
