// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/write/ply.h"

#include "io/write/text.h"

#include <ostream>

namespace sdp {

void write_field_ply(std::ostream& stream, const Terrain& terrain, const Field_results& results)
{
  stream << "ply\nformat ascii 1.0\n"
         << "comment distance and source are -1 where there is no path\n"
         << "element vertex " << terrain.points.size() << '\n'
         << "property double x\nproperty double y\nproperty double z\n"
         << "property double distance\nproperty int source\n"
         << "element face " << terrain.triangles.size() << '\n'
         << "property list uchar int vertex_indices\nend_header\n";
  for(std::size_t v = 0; v < terrain.points.size() && stream; ++v) {
    for(const double coordinate : terrain.points[v])
      stream << exact_text(coordinate) << ' ';
    if(results.distance.at(v) < 0)
      stream << "-1 -1\n";
    else
      stream << exact_text(results.distance[v]) << ' ' << results.source.at(v) + 1 << '\n';
  }
  for(const auto& [a, b, c] : terrain.triangles)
    stream << "3 " << a << ' ' << b << ' ' << c << '\n';
}

} // namespace sdp
