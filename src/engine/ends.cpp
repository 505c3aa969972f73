// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/ends.h"

#include "io/errors.h"
#include "io/read/placing.h"

namespace sdp {

End end_on(Site& site, const Place& place, const Question& question)
{
  End end = {place, {}};
  if(const Xy position = snapped(*site.terrain(), place.position);
     site.solver(question.search, question.job).contains(position))
    end.points = {end.place.position = position};
  return end;
}

void refuse_place(const Site& site, const Place& place)
{
  throw Bad_input(off_terrain_message(*site.terrain(), place));
}

Source_points::Source_points(Site& site, const Question& question, const std::function<bool(const Place&)>& is_covered)
{
  for(const Place& source : question.sources) {
    const bool covered = is_covered(source);
    has_all = has_all && covered;
    // A point waits for a site that covers it, since the nearest ground may lie beyond this one.
    End end = covered || !source.shape.empty() ? end_on(site, source, question) : End{source, {}};
    if(covered && end.points.empty())
      refuse_place(site, source);
    points.insert(points.end(), end.points.begin(), end.points.end());
    owners.resize(points.size(), places.size());
    places.push_back(std::move(end.place));
  }
}

} // namespace sdp
