// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/commands.h"
#include "cli/outputs.h"
#include "cli/report.h"
#include "cli/terrain_file.h"
#include "cli/window_plan.h"

namespace sdp {
namespace {

Path_findings search_whole(Job& job, Terrain terrain, std::vector<Place> sources, std::vector<Place> targets)
{
  check_outputs(job.arguments(), terrain);
  Site site(job, std::move(terrain));
  pass_on_notes(job, site.terrain());
  site.set_sources(std::move(sources));
  targets = site.placed(std::move(targets));
  job.stage(&Seconds::solve, "searching");
  std::vector<std::optional<Path>> paths = site.solver().paths(positions_of(targets));
  return conclude(job, site, std::move(targets), std::move(paths));
}

} // namespace

Exit_status run_path(Job& job)
{
  const Arguments& arguments = job.arguments();
  check_outputs(arguments);
  Terrain_file file(job);
  const std::vector<Place> sources = file.read_places("--from", arguments.from);
  const std::vector<Place> targets = file.read_places("--to", arguments.to);
  Path_findings findings = needs_windows(arguments, file) ? search_in_windows(job, file, sources, targets)
                                                          : search_whole(job, file.read_all(), sources, targets);

  const std::optional<Bounds> cut = file.cut();
  Exit_status status = Exit_status::done;
  for(Answer& answer : findings.results.answers) {
    if(!answer.window)
      answer.window = cut;
    if(std::holds_alternative<No_path>(answer.outcome))
      status = Exit_status::no_path;
  }
  write_outputs(job, findings.terrain, findings.results);
  report(job, findings);
  return status;
}

} // namespace sdp
