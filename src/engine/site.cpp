// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/site.h"

#include "io/read/avoid.h"

namespace sdp {

Site::Site(std::shared_ptr<const Terrain> as_read, const Terrain_settings& settings, Job& job)
    : m_settings(settings), m_as_read(std::move(as_read)), m_terrain(m_as_read)
{
  if(!settings.fill && settings.avoid.empty() && !settings.max_slope)
    return;
  Terrain terrain = *m_as_read;
  // Filling comes first, or water would drain into the holes that cutting leaves.
  if(settings.fill) {
    job.stage(&Seconds::solve, "filling depressions");
    m_filling = fill_depressions(terrain);
  }
  job.stage(&Seconds::solve, "cutting the terrain");
  avoid(terrain, settings.avoid, settings.placing.crs);
  m_terrain = std::make_shared<const Terrain>(std::move(terrain));
}

Solver& Site::solver(const Search_settings& search, Job& job)
{
  if(m_solver && m_solver->adapt(search, job))
    return *m_solver;
  m_solver.reset();
  job.stage(&Seconds::solve, "preparing the terrain");
  m_solver = std::make_unique<Solver>(*m_terrain, search, job);
  return *m_solver;
}

Site* Site::with(Remedy remedy, Job& job)
{
  std::optional<std::unique_ptr<Site>>& trial = m_trials.at(static_cast<std::size_t>(remedy));
  if(!trial) {
    drop_large_trials();
    if(is_large())
      m_solver.reset();
    trial = make_trial(remedy, job);
  }
  return trial->get();
}

void Site::drop_large_trials()
{
  if(is_large())
    m_trials = {};
}

bool Site::is_large() const
{
  constexpr std::size_t most_vertices_held_thrice = 1'000'000;
  return m_terrain->vertex_limit() > most_vertices_held_thrice;
}

std::unique_ptr<Site> Site::make_trial(Remedy, Job& job) const
{
  Terrain_settings settings = m_settings;
  settings.fill = true;
  auto filled = std::make_unique<Site>(m_as_read, settings, job);
  return filled->filling()->raised_vertices > 0 ? std::move(filled) : nullptr;
}

} // namespace sdp
