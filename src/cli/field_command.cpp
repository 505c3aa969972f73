// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/commands.h"
#include "cli/outputs.h"
#include "cli/report.h"
#include "cli/terrain_file.h"

namespace sdp {
namespace {

Field_findings find_field(Job& job, Terrain terrain, std::vector<Place> sources)
{
  check_outputs(job.arguments(), terrain);
  Site site(job, std::move(terrain));
  pass_on_notes(job, site.terrain());
  site.set_sources(std::move(sources));

  Field_findings findings;
  findings.results.sources = site.sources();
  findings.results.uphill = job.arguments().uphill();
  findings.results.filled = job.arguments().fill;
  findings.filling = site.filling();
  job.stage(&Seconds::solve, "searching");
  findings.reached = site.solver().compute_field(findings.results);
  findings.terrain = std::move(site).release();
  return findings;
}

} // namespace

Exit_status run_field(Job& job)
{
  check_outputs(job.arguments());
  Terrain_file file(job);
  std::vector<Place> sources = file.read_places("--from", job.arguments().from);
  Field_findings findings = find_field(job, file.read_all(), std::move(sources));
  findings.window = file.cut();
  write_outputs(job, findings.terrain, findings.results);
  report(job, findings);
  return Exit_status::done;
}

} // namespace sdp
