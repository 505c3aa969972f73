// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/site.h"

#include "io/errors.h"
#include "io/read/avoid.h"
#include "io/read/placing.h"

#include <new>

namespace sdp {

std::vector<Xy> positions_of(const std::vector<Place>& places)
{
  std::vector<Xy> positions;
  positions.reserve(places.size());
  for(const Place& place : places)
    positions.push_back(place.position);
  return positions;
}

Site::Site(Job& job, Terrain terrain) : m_job(job), m_terrain(std::move(terrain))
{
  const Arguments& arguments = job.arguments();
  if(arguments.fill) {
    job.stage(&Seconds::solve, "filling depressions");
    m_filling = fill_depressions(m_terrain);
  } else if(arguments.command == Command::path && !arguments.avoid.empty()) {
    m_uncut = m_terrain;
  }
  job.stage(&Seconds::solve, "preparing the terrain");
  cut_obstacles(m_terrain);
  m_solver.emplace(m_terrain, arguments.search);
}

std::vector<Place> Site::placed(std::vector<Place> places) const
{
  for(Place& place : places) {
    place.position = snapped(m_terrain, place.position);
    if(!m_solver->contains(place.position))
      throw Bad_input(off_terrain_message(m_terrain, place));
  }
  return places;
}

void Site::set_sources(std::vector<Place> sources)
{
  m_sources = placed(std::move(sources));
  for(const Place& source : m_sources)
    m_solver->add_source(source.position);
}

std::vector<bool> Site::reachable_once_filled(const std::vector<Xy>& targets)
try {
  m_job.stage(&Seconds::solve, "trying --fill");
  m_solver.reset();
  Terrain trial = m_uncut ? std::move(*m_uncut) : m_terrain;
  std::vector<bool> reachable(targets.size());
  if(fill_depressions(trial).raised_vertices == 0)
    return reachable;
  cut_obstacles(trial);
  Search_options options;
  options.direction = m_job.arguments().search.direction;
  Solver filled(trial, options);
  for(const Place& source : m_sources)
    filled.add_source(source.position);
  for(std::size_t i = 0; i < targets.size(); ++i)
    reachable[i] = filled.is_reachable(targets[i]);
  return reachable;
} catch(const std::bad_alloc&) {
  return {};
}

void Site::cut_obstacles(Terrain& terrain) const
{
  avoid(terrain, m_job.arguments().avoid, m_job.arguments().placing.crs);
}

} // namespace sdp
