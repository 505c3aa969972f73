// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/centring.h"

#include "io/read/geometry/lattice.h"
#include "io/read/reference/ground.h"

namespace sdp {

bool centre_on(Terrain& terrain, const std::vector<Xy>& places, double epsilon)
{
  using namespace reading;
  std::optional<Plan_measure> measure = recentred(terrain.measure, terrain.reference.extent, places, epsilon);
  if(!measure)
    return false;
  terrain.reference.length_error = projection_error(*measure, box_of(terrain));
  set_measure(terrain, std::move(*measure));
  return true;
}

} // namespace sdp
