// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/landscape.h"

#include "engine/outputs.h"
#include "engine/question.h"
#include "engine/site_search.h"
#include "engine/terrain_source.h"
#include "engine/text.h"
#include "engine/window_plan.h"
#include "io/errors.h"
#include "io/input_name.h"
#include "io/read/geometry/plane.h"
#include "io/read/read_terrain.h"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <mutex>
#include <set>

namespace sdp {
namespace {

Terrain_findings measure_terrain(std::shared_ptr<const Terrain> terrain, std::size_t threads, Job& job)
{
  job.stage(&Seconds::solve, "checking the terrain");
  Search_settings search;
  search.threads = threads;
  Terrain_findings findings;
  findings.measures = Solver(*terrain, search, job).measures();
  findings.faces = terrain->count_triangles();
  findings.bounds = reading::no_bounds;
  findings.lowest = HUGE_VAL;
  findings.highest = -HUGE_VAL;
  terrain->for_each_vertex([&findings](std::size_t, const Xyz& point) {
    ++findings.vertices;
    reading::include(findings.bounds, {point[0], point[1]});
    findings.lowest = std::min(findings.lowest, point[2]);
    findings.highest = std::max(findings.highest, point[2]);
  });
  findings.terrain = std::move(terrain);
  return findings;
}

/// Marks the ground that paths can reach. Channels reach other ground, which would take a field to find.
void mark_reachable(Path_results& results, Solver& solver)
{
  std::vector<Xy> points = results.source_points;
  if(points.empty())
    for(const Place& source : results.sources)
      points.push_back(source.position);
  points.erase(std::remove_if(points.begin(), points.end(), [&](const Xy& point) { return !solver.contains(point); }),
               points.end());
  solver.set_sources(points);
  results.reachable = solver.reachable_vertices();
}

} // namespace

struct Landscape::State
{
  State(std::string name, Terrain_settings settings, Job& job,
        const std::function<Terrain_source::Opened(const Read_options&)>& open)
      : source(std::move(name), std::move(settings), job, open),
        inputs(source.settings().avoid.begin(), source.settings().avoid.end())
  {
  }

  /// An observer that waited for the call that is running it would wait for ever.
  std::unique_lock<std::timed_mutex> take_turn(Job& job)
  {
    std::unique_lock<std::timed_mutex> lock(mutex, std::try_to_lock);
    if(!lock && Job::is_in_observer())
      throw Bad_input(source.name() + " is busy: a terrain cannot be asked from within its own callback");
    while(!lock && !lock.try_lock_for(std::chrono::milliseconds(100)))
      job.advance(0);
    return lock;
  }

  void warn_of_projection(double epsilon, Job& job) const
  {
    if(const auto warning = projection_warning(source.reference(), epsilon))
      job.note(*warning);
  }

  void mark_bounded(Findings& findings) const
  {
    findings.is_bounded = source.cut().has_value();
    if(!findings.window)
      findings.window = source.cut();
  }

  void check_outputs(const Output_files& files, bool of_field, const Terrain& terrain) const
  {
    check_output_files(files, of_field, {inputs.begin(), inputs.end()});
    check_output_formats(outputs_of(files, of_field), terrain);
  }

  Site& site_of(const Window& window, Job& job)
  {
    return window.cells() == 0 ? source.whole_site(job) : source.site(window, job);
  }

  /// A terrain with the findings' reference and notes, for writing them.
  std::shared_ptr<const Terrain> terrain_of(const Path_findings& findings, Job& job)
  {
    return findings.terrain ? findings.terrain
                            : site_of(findings.searched.empty() ? Window{} : findings.searched.back(), job).terrain();
  }

  /// The same findings on one terrain that holds them all, with what only a picture needs.
  Path_findings for_picture(Path_findings findings, Job& job)
  {
    Window all;
    for(const Window& window : findings.searched)
      all = join(all, window);
    if(all.cells() > source.most_cells())
      throw Over_limit(source.name() + ": one picture of these answers needs " + source.excess_text(all));
    Site& site = site_of(all, job);
    findings.terrain = site.terrain();
    if(!findings.results.limits)
      mark_reachable(findings.results, site.solver(findings.search, job));
    return findings;
  }

  std::timed_mutex mutex;
  Terrain_source source;
  std::set<std::string> inputs; ///< All that has been read, and that no output may replace.
};

Landscape::Landscape(std::unique_ptr<State> state) : m_state(std::move(state)) {}
Landscape::Landscape(Landscape&&) noexcept = default;
Landscape& Landscape::operator=(Landscape&&) noexcept = default;
Landscape::~Landscape() = default;

Landscape Landscape::open(const std::vector<std::string>& files, Terrain_settings settings, Job& job)
{
  if(files.empty())
    throw Bad_input("there is no terrain to open");
  const std::string& first = files.front();
  settings.reading.more_tiles.assign(files.begin() + 1, files.end());
  auto state = std::make_unique<State>(first, std::move(settings), job, [&](const Read_options& options) {
    if(is_raster(first))
      return Terrain_source::Opened(Raster(first, options));
    if(files.size() > 1)
      throw Bad_input("several terrains must be the tiles of a raster, and " + first + " is no raster");
    return Terrain_source::Opened(read_terrain(first, options));
  });
  state->inputs.insert(files.begin(), files.end());
  return Landscape(std::move(state));
}

Landscape Landscape::from_grid(const std::string&, Height_grid, Terrain_settings, Job&)
{
  throw std::invalid_argument("grids in memory are not connected yet");
}

Landscape Landscape::from_mesh(const std::string&, std::vector<Xyz>, const std::vector<Triangle>&, Terrain_settings,
                               Job&)
{
  throw std::invalid_argument("meshes in memory are not connected yet");
}

const Reference& Landscape::reference() const { return m_state->source.reference(); }

std::size_t Landscape::cells_in(const Bounds& box) const
{
  const std::optional<Raster>& raster = m_state->source.raster();
  return raster ? raster->window_around(box, 2).cells() : 0;
}

std::vector<Place> Landscape::places(const std::string& role, const std::vector<std::string>& inputs,
                                     Place_options options, Job& job)
{
  const auto turn = m_state->take_turn(job);
  options.note = [&job](const std::string& text) { job.note(text); };
  std::vector<Place> all;
  for(const std::string& input : inputs) {
    std::vector<Place> some = read_places(role, input, reference(), options);
    std::move(some.begin(), some.end(), std::back_inserter(all));
    if(all.size() > options.max_places)
      throw Over_limit(role + " gives more than the limit of " + count_text(options.max_places, "place", "places") +
                       "; split them over several runs");
    if(std::error_code ignored; std::filesystem::exists(split_input_name(input).file, ignored))
      m_state->inputs.insert(input);
  }
  return all;
}

void Landscape::prepare(const std::optional<Bounds>& box, Job& job)
{
  const auto turn = m_state->take_turn(job);
  Terrain_source& source = m_state->source;
  const std::optional<Raster>& raster = source.raster();
  if(!raster || !box) {
    source.whole_site(job).solver({}, job);
    if(raster)
      source.pin(raster->whole(), job);
    return;
  }
  // A window that is of no use is no error: the queries will find their own, or say what is wrong.
  if(const Window window = raster->window_around(*box, 2); window.cells() > 0 && window.cells() <= source.most_cells())
    source.pin(window, job);
}

Path_findings Landscape::paths(const Query& query, Job& job)
{
  const auto turn = m_state->take_turn(job);
  Terrain_source& source = m_state->source;
  const Question question(query, reference(), job);
  if(query.targets.empty())
    throw Bad_input("there is no target");
  m_state->warn_of_projection(query.epsilon(), job);
  Path_findings findings =
      needs_windows(source, question)
          ? search_in_windows(source, question)
          : Site_search(source.whole_site(job), question, query.targets, [](const Place&) { return true; }).conclude();

  findings.is_bounded = source.cut().has_value();
  if(findings.filling)
    m_state->mark_bounded(findings);
  for(Answer& answer : findings.results.answers)
    if(!answer.window)
      answer.window = source.cut();
  return findings;
}

Field_findings Landscape::field(const Query& query, Job& job)
{
  const auto turn = m_state->take_turn(job);
  const Question question(query, reference(), job);
  m_state->warn_of_projection(query.epsilon(), job);
  Field_findings findings = search_field(m_state->source.whole_site(job), question);
  m_state->mark_bounded(findings);
  return findings;
}

Terrain_findings Landscape::info(Job& job, std::size_t threads)
{
  const auto turn = m_state->take_turn(job);
  m_state->warn_of_projection(Query().epsilon(), job);
  std::shared_ptr<const Terrain> terrain = m_state->source.read_all(job);
  for(const std::string& text : terrain->notes)
    job.note(text);
  Terrain_findings findings = measure_terrain(std::move(terrain), threads, job);
  m_state->mark_bounded(findings);
  return findings;
}

void Landscape::expect_outputs(const Output_files& files, bool of_field)
{
  Job silent;
  const auto turn = m_state->take_turn(silent);
  m_state->source.expect(outputs_of(files, of_field));
}

void Landscape::save(const Path_findings& findings, const Output_files& files, Job& job)
{
  const auto turn = m_state->take_turn(job);
  const std::shared_ptr<const Terrain> terrain = m_state->terrain_of(findings, job);
  m_state->check_outputs(files, false, *terrain);
  if(files.pictures.empty())
    return write_outputs(files, *terrain, findings.results, job);
  const Path_findings shown = m_state->for_picture(findings, job);
  write_outputs(files, *shown.terrain, shown.results, job);
}

void Landscape::save(const Field_findings& findings, const Output_files& files, Job& job)
{
  const auto turn = m_state->take_turn(job);
  m_state->check_outputs(files, true, *findings.terrain);
  write_outputs(files, *findings.terrain, findings.results, job);
}

std::string Landscape::picture(const Path_findings&, Format, Job&)
{
  throw std::invalid_argument("pictures in memory are not connected yet");
}

std::string Landscape::picture(const Field_findings&, Format, Job&)
{
  throw std::invalid_argument("pictures in memory are not connected yet");
}

} // namespace sdp
