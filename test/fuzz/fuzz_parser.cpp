// SPDX-License-Identifier: GPL-3.0-or-later
// Feeds bytes to the parser that SDP_FUZZ_FORMAT names. It must refuse them, or give a terrain that keeps the
// readers' promises.

#include "io/errors.h"
#include "io/read/geometry/plane.h"
#include "io/read/geometry/triangulation.h"
#include "io/read/mesh/soup.h"
#include "io/read/points/survey.h"
#include "io/read/raster/ascii_grid.h"
#include "io/read/raster/netcdf_size.h"
#include "io/read/table/table.h"
#include "io/read/text/encoding.h"

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <string>

namespace {

using namespace sdp;
using namespace sdp::reading;

void require(bool promise)
{
  if(!promise)
    std::abort();
}

void require_utf8(const std::string& text) { require(mended_utf8(text) == text); }

void check_terrain(const Terrain& terrain, bool must_turn_left)
{
  require(!terrain.triangles.empty());
  for(const auto& [x, y, z] : terrain.points)
    require(std::isfinite(x) && std::isfinite(y) && std::isfinite(z));
  for(const auto& [a, b, c] : terrain.triangles) {
    require(std::max({a, b, c}) < terrain.points.size());
    require(!must_turn_left ||
            turn(plan_of(terrain.points[a]), plan_of(terrain.points[b]), plan_of(terrain.points[c])) > 0);
  }
}

template <Soup (*Parse)(std::string, const std::string&, const Read_options&)>
void try_mesh(const std::string& bytes)
{
  check_terrain(mend(Parse(bytes, "file", {}), "file"), false);
}

void try_survey(const std::string& bytes) { check_terrain(triangulate(parse_survey(bytes, "file", {}), "file"), true); }

void try_places(const std::string& bytes)
{
  parse_table(bytes, "file", Table_kind::places, {}, [](const Table_point& point) {
    require(std::isfinite(point.position[0]) && std::isfinite(point.position[1]));
    require_utf8(point.name);
  });
}

void try_grid(const std::string& bytes)
{
  const Ascii_grid grid = parse_ascii_grid(bytes, "file", {});
  require(grid.heights.size() == static_cast<std::size_t>(grid.columns) * static_cast<std::size_t>(grid.rows));
}

void try_netcdf(const std::string& bytes) { require(!(netcdf_size(bytes).value_or(0) < 0)); }

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  static const std::map<std::string, void (*)(const std::string&)> parsers = {
      {"off", try_mesh<parse_off>}, {"ply", try_mesh<parse_ply>}, {"obj", try_mesh<parse_obj>},
      {"stl", try_mesh<parse_stl>}, {"survey", try_survey},       {"places", try_places},
      {"grid", try_grid},           {"netcdf", try_netcdf}};
  try {
    parsers.at(SDP_FUZZ_FORMAT)(std::string(reinterpret_cast<const char*>(data), size));
  } catch(const Bad_input& refusal) {
    require_utf8(refusal.what());
  } catch(const Over_limit& refusal) {
    require_utf8(refusal.what());
  }
  return 0;
}
