// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/explanation.h"

#include "cli/text.h"

namespace sdp {

std::string explanation(const No_path& why, const Reference& reference, const Path_results& results)
{
  using CGAL::Shortest_descending_paths::Reason;
  const bool uphill = results.uphill, one_source = results.sources.size() == 1;
  const std::string depth = height_difference_text(why.depth, reference);
  const std::string place = why.obstacle ? position_text((*why.obstacle)[0], (*why.obstacle)[1]) : "";
  switch(why.reason) {
  case Reason::target_above_source:
    if(uphill)
      return "the target is " + depth + " lower than the " + (one_source ? "source" : "lowest source");
    return "the target is " + depth + " higher than the " + (one_source ? "source" : "highest source");
  case Reason::valley:
    if(uphill)
      return "a ridge at " + place + " stands " + depth +
             " above the target. Every route passes ground that high, so it would take a tunnel";
    return "a valley at " + place + " lies " + depth +
           " below the target. Every route passes ground that low, so it would take an aqueduct or a siphon";
  case Reason::ridge:
    if(uphill)
      return "a dip at " + place + " needs a bank " + depth + " high";
    return "a ridge at " + place + " needs a cut " + depth + " deep";
  case Reason::disconnected:
    break;
  }
  if(one_source)
    return "the source and the target are not connected over the surface";
  return std::string("the target is not connected over the surface to a source that is ") + (uphill ? "low" : "high") +
         " enough";
}

} // namespace sdp
