// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/terrain_source.h"

#include "engine/memory.h"
#include "engine/text.h"
#include "io/errors.h"

namespace sdp {

Terrain_source::Terrain_source(std::string name, Terrain_settings settings, Job& job,
                               const std::function<Opened(const Read_options&)>& open)
    : m_name(std::move(name)), m_settings(std::move(settings)), m_reading_job(&job)
{
  job.stage(&Seconds::read, "reading the terrain");
  require_memory(48); // for GDAL's drivers and PROJ's database
  m_settings.reading.progress = [this](double done) { m_reading_job->advance(done); };
  Opened opened = open(m_settings.reading);
  if(Raster* raster = std::get_if<Raster>(&opened))
    m_raster.emplace(std::move(*raster));
  else
    m_mesh = std::make_shared<const Terrain>(std::move(std::get<Terrain>(opened)));
  m_most_cells = std::min(m_settings.reading.max_vertices, vertices_that_fit());
}

std::optional<Bounds> Terrain_source::cut() const
{
  const std::optional<Bounds>& box = m_settings.reading.bounds;
  if(!m_raster || !box)
    return std::nullopt;
  const Bounds& all = reference().extent;
  if(box->xmin <= all.xmin && box->ymin <= all.ymin && box->xmax >= all.xmax && box->ymax >= all.ymax)
    return std::nullopt;
  return m_raster->bounds(m_raster->whole());
}

std::string Terrain_source::excess_text(const Window& window) const
{
  const bool by_setting = m_most_cells == m_settings.reading.max_vertices;
  return std::to_string(window.columns) + " x " + std::to_string(window.rows) + " cells, over the limit of " +
         count_text(m_most_cells, "vertex", "vertices") + (by_setting ? " (--max-vertices)" : " that fit in memory");
}

std::shared_ptr<const Terrain> Terrain_source::read_all(Job& job)
{
  if(!m_raster)
    return m_mesh;
  const Window whole = m_raster->whole();
  if(whole.cells() > m_most_cells)
    throw Over_limit(m_name + ": the raster has " + excess_text(whole) + ". It covers " +
                     bounds_text(m_raster->bounds(whole)) + "; cut it down with --bounds or --resolution");
  job.stage(&Seconds::read, "reading the terrain");
  m_reading_job = &job;
  return std::make_shared<const Terrain>(m_raster->read_whole());
}

std::shared_ptr<const Terrain> Terrain_source::read(const Window& window, Job& job)
{
  job.stage(&Seconds::read, "reading " + std::to_string(window.columns) + " x " + std::to_string(window.rows));
  m_reading_job = &job;
  return std::make_shared<const Terrain>(m_raster->read(window));
}

Site& Terrain_source::whole_site(Job& job)
{
  return kept_site(m_raster ? m_raster->whole() : Window{}, job, [&] { return read_all(job); });
}

Site& Terrain_source::site(const Window& window, Job& job)
{
  return kept_site(window, job, [&] { return read(window, job); });
}

void Terrain_source::pin(const Window& window, Job& job)
{
  if(m_pinned.is_of(window))
    return;
  m_pinned = {};
  site(window, job);
  m_pinned = std::move(m_last);
}

Site& Terrain_source::kept_site(const Window& window, Job& job,
                                const std::function<std::shared_ptr<const Terrain>()>& read_terrain)
{
  if(m_pinned.is_of(window))
    return *m_pinned.site;
  if(!m_last.is_of(window)) {
    m_last = {}; // first, so that two are never held
    std::shared_ptr<const Terrain> terrain = read_terrain();
    check_output_formats(m_expected, *terrain);
    m_last = {window, std::make_unique<Site>(std::move(terrain), m_settings, job)};
  }
  return *m_last.site;
}

} // namespace sdp
