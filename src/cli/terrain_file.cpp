// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/terrain_file.h"

#include "cli/memory.h"
#include "cli/text.h"
#include "io/errors.h"
#include "io/read/read_places.h"
#include "io/read/read_terrain.h"

#include <algorithm>
#include <iterator>

namespace sdp {

Terrain_file::Terrain_file(Job& job) : m_job(job)
{
  const Arguments& arguments = job.arguments();
  job.stage(&Seconds::read, "reading the terrain");
  require_memory(48); // for GDAL's drivers and PROJ's database
  if(is_raster(arguments.terrain))
    m_raster.emplace(arguments.terrain, arguments.reading);
  else
    m_terrain = read_terrain(arguments.terrain, arguments.reading);
  m_most_cells = std::min(arguments.reading.max_vertices, vertices_that_fit());
  if(const auto warning = projection_warning(reference(), arguments.search.epsilon))
    job.note(*warning);
}

std::optional<Bounds> Terrain_file::cut() const
{
  const std::optional<Bounds>& box = m_job.arguments().reading.bounds;
  if(!m_raster || !box)
    return std::nullopt;
  const Bounds& all = reference().extent;
  if(box->xmin <= all.xmin && box->ymin <= all.ymin && box->xmax >= all.xmax && box->ymax >= all.ymax)
    return std::nullopt;
  return m_raster->bounds(m_raster->whole());
}

std::string Terrain_file::excess_text(const Window& window) const
{
  const bool by_flag = m_most_cells == m_job.arguments().reading.max_vertices;
  return std::to_string(window.columns) + " x " + std::to_string(window.rows) + " cells, over the limit of " +
         count_text(m_most_cells, "vertex", "vertices") + (by_flag ? " (--max-vertices)" : " that fit in memory");
}

Terrain Terrain_file::read_all()
{
  if(!m_raster)
    return std::move(m_terrain);
  const Window whole = m_raster->whole();
  if(whole.cells() > m_most_cells)
    throw Over_limit(m_job.arguments().terrain + ": the raster has " + excess_text(whole) + ". It covers " +
                     bounds_text(m_raster->bounds(whole)) + "; cut it down with --bounds or --resolution");
  return m_raster->read_whole();
}

std::vector<Place> Terrain_file::read_places(const std::string& flag, const std::vector<std::string>& values) const
{
  const Place_options& options = m_job.arguments().placing;
  std::vector<Place> all;
  for(const std::string& value : values) {
    std::vector<Place> places = sdp::read_places(flag, value, reference(), options);
    std::move(places.begin(), places.end(), std::back_inserter(all));
    if(all.size() > options.max_places)
      throw Over_limit(flag + " gives more than the limit of " + count_text(options.max_places, "place", "places") +
                       "; split them over several runs");
  }
  return all;
}

void pass_on_notes(Job& job, const Terrain& terrain)
{
  for(const std::string& text : terrain.notes)
    job.note(text);
}

} // namespace sdp
