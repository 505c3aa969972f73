// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/commands.h"
#include "cli/report.h"
#include "cli/terrain_file.h"

#include <algorithm>

namespace sdp {
namespace {

std::pair<double, double> range_along(const std::vector<Xyz>& points, std::size_t axis)
{
  const auto [least, greatest] = std::minmax_element(points.begin(), points.end(),
                                                     [axis](const Xyz& a, const Xyz& b) { return a[axis] < b[axis]; });
  return {(*least)[axis], (*greatest)[axis]};
}

} // namespace

Exit_status run_info(Job& job)
{
  Terrain_file file(job);
  Terrain_findings findings;
  findings.terrain = file.read_all();
  findings.window = file.cut();
  pass_on_notes(job, findings.terrain);

  job.stage(&Seconds::solve, "checking the terrain");
  findings.measures = Solver(findings.terrain, job.arguments().search).measures();
  const std::vector<Xyz>& points = findings.terrain.points;
  std::tie(findings.bounds.xmin, findings.bounds.xmax) = range_along(points, 0);
  std::tie(findings.bounds.ymin, findings.bounds.ymax) = range_along(points, 1);
  std::tie(findings.lowest, findings.highest) = range_along(points, 2);
  report(job, findings);
  return Exit_status::done;
}

} // namespace sdp
