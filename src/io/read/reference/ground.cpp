// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/reference/ground.h"

#include "io/errors.h"
#include "io/gdal_support.h"
#include "io/read/geometry/plane.h"
#include "io/read/reference/crs.h"
#include "io/read/text/words.h"

#include <cpl_conv.h>

#include <array>
#include <cmath>

namespace sdp::reading {
namespace {

std::string wkt_of(const OGRSpatialReference& crs)
{
  char* text = nullptr;
  const std::array<const char*, 2> format = {"FORMAT=WKT2_2019", nullptr};
  crs.exportToWkt(&text, format.data());
  std::string wkt = text != nullptr ? text : "";
  CPLFree(text);
  return wkt;
}

std::optional<Unit> plan_unit_of(const OGRSpatialReference& crs)
{
  if(crs.IsGeographic() != 0)
    return Unit{"m", 1};
  const char* name = nullptr;
  const double metres = crs.IsEmpty() ? 0 : crs.GetLinearUnits(&name);
  // For a unit that it does not know, GDAL answers "unknown" and 1.
  if(!(metres > 0) || name == nullptr || (metres == 1 && crs.IsProjected() == 0 && lower_case(name) == "unknown"))
    return std::nullopt;
  return unit_of_size(metres, name);
}

std::optional<Unit> height_unit_of(const OGRSpatialReference& crs)
{
  const char* name = nullptr;
  const double metres = crs.IsVertical() != 0 ? crs.GetTargetLinearUnits("VERT_CS", &name) : 0;
  if(!(metres > 0) || name == nullptr)
    return std::nullopt;
  return unit_of_size(metres, name);
}

Azimuthal_projection projection_about(const Xy& centre, const OGRSpatialReference& crs)
{
  return {centre, crs.GetSemiMajor(), crs.GetSquaredEccentricity()};
}

Xy times(double factor, const Xy& p) { return {factor * p[0], factor * p[1]}; }

/// The corners, the middles of the sides and the centre.
std::vector<Xy> samples_of(const Bounds& box)
{
  std::vector<Xy> samples;
  for(const double across : {0.0, 0.5, 1.0})
    for(const double up : {0.0, 0.5, 1.0})
      samples.push_back({between(box.xmin, box.xmax, across), between(box.ymin, box.ymax, up)});
  return samples;
}

/// By how much the azimuthal projection stretches a circle at `angle` radians from its centre.
double azimuthal_stretch(double angle)
{
  angle = std::min(angle, M_PI);
  return angle > 0 ? angle / std::sin(angle) : 1;
}

} // namespace

Ground::Ground(const std::string& file, const Stated_reference& stated, const Bounds& extent,
               const Read_options& options)
    : m_crs(options.crs.empty() ? stated.crs : typed_crs(options.crs, "--crs"))
{
  const Gdal_errors quiet;
  m_crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  m_reference.extent = extent;
  if(!m_crs.IsEmpty()) {
    if(!is_on_globe(m_crs) && m_crs.IsLocal() == 0)
      throw Bad_input(file + ": the coordinate system " + name_of(m_crs) + " is neither a map's nor longitude and " +
                      "latitude, so z is not a height over x and y");
    m_reference.wkt = wkt_of(m_crs);
    m_reference.name = name_of(m_crs);
    m_reference.geographic = m_crs.IsGeographic() != 0;
  }
  choose_units(stated, options);
  if(m_reference.geographic)
    choose_projection(file);
}

void Ground::choose_units(const Stated_reference& stated, const Read_options& options)
{
  std::optional<Unit> plan = plan_unit_of(m_crs);
  if(!plan)
    plan = stated.plan_unit;
  std::optional<Unit> height = stated.height_unit ? stated.height_unit : height_unit_of(m_crs);
  if(!options.z_unit.empty()) {
    height = unit_named(options.z_unit);
    if(!height)
      throw Bad_input("--z-unit: " + in_quotes(options.z_unit) + " is none of m, dm, cm, mm, km, ft and us-ft");
  }
  if(!plan && !height)
    return;

  if(!plan) {
    // Nobody gives --z-unit to say that heights are like x and y.
    plan = options.z_unit.empty() ? height : Unit{"m", 1};
    if(height->metres != 1)
      m_notes.push_back("The file states no unit for x and y, so they are taken in " + plan->name +
                        "; --crs can say otherwise.");
  } else if(!height) {
    height = plan;
    if(height->metres != 1)
      m_notes.push_back("The file states no unit for heights, so they are taken in " + height->name +
                        ", like x and y; --z-unit can say otherwise.");
  }
  m_plan_scale = plan->metres;
  m_reference.lengths_in_metres = true;
  m_reference.height_scale = height->metres;
  m_reference.height_unit = height->name;
}

void Ground::choose_projection(const std::string& file)
{
  const Bounds& extent = m_reference.extent;
  const double turn = 1.001 * full_turn(m_crs); // The last row of a global grid may be rounded past the pole.
  const Bounds globe = {-turn, -turn / 4, turn, turn / 4};
  if(!holds(globe, {extent.xmin, extent.ymin}) || !holds(globe, {extent.xmax, extent.ymax}))
    throw Bad_input(file + ": the coordinates are said to be longitude and latitude, but they span " + spelled(extent) +
                    "; give the true coordinate system with --crs");
  m_plan_scale = m_crs.GetAngularUnits();
  m_projection = projection_about(times(m_plan_scale, centre_of(extent)), m_crs);
}

Xy Ground::measured(const Xy& point) const
{
  const Xy scaled = times(m_plan_scale, point);
  return m_projection ? (*m_projection)(scaled) : scaled;
}

double Ground::longest_measure(const Xy& step) const
{
  if(!m_projection)
    return m_plan_scale * norm(step);
  const Bounds& box = m_reference.extent;
  const double widest_parallel = std::cos(m_plan_scale * std::clamp(0.0, box.ymin, box.ymax));
  const auto angle = [&](const Xy& way) { return m_plan_scale * norm({widest_parallel * way[0], way[1]}); };
  constexpr double for_flattening = 1.02;
  const double farthest = for_flattening * angle({box.xmax - box.xmin, box.ymax - box.ymin}) / 2;
  return for_flattening * azimuthal_stretch(farthest) * m_projection->greatest_radius() * angle(step);
}

double Ground::azimuthal_error(const Bounds& box) const
{
  double farthest = 0;
  for(const Xy& sample : samples_of(box))
    farthest = std::max(farthest, norm(measured(sample)));
  return azimuthal_stretch(farthest / m_crs.GetSemiMinor()) - 1;
}

double Ground::map_scale_error(const Bounds& box) const
{
  const Gdal_errors quiet;
  OGRSpatialReference globe = spatial_reference({});
  globe.CopyGeogCSFrom(&m_crs);
  const std::unique_ptr<OGRCoordinateTransformation> unproject(OGRCreateCoordinateTransformation(&m_crs, &globe));
  if(!unproject)
    return 0;

  constexpr double step_in_metres = 10;
  const double step = step_in_metres / m_plan_scale, radians = globe.GetAngularUnits();
  double error = 0;
  for(const auto& [x, y] : samples_of(box)) {
    std::array<double, 3> xs = {x, x + step, x}, ys = {y, y, y + step};
    std::array<int, 3> done{};
    unproject->Transform(3, xs.data(), ys.data(), nullptr, done.data());
    if(std::count(done.begin(), done.end(), 0) > 0)
      continue;
    const Azimuthal_projection local = projection_about(times(radians, {xs[0], ys[0]}), globe);
    for(const std::size_t i : {1, 2})
      error = std::max(error, std::abs(step_in_metres / norm(local(times(radians, {xs[i], ys[i]}))) - 1));
  }
  // Surveyors reckon in their grid's metres, which are within a few in a thousand of the ground's.
  constexpr double customary = 0.01;
  return error > customary ? error : 0;
}

Reference Ground::reference(const Bounds& box) const
{
  Reference reference = m_reference;
  if(m_projection)
    reference.length_error = azimuthal_error(box);
  else if(m_crs.IsProjected() != 0)
    reference.length_error = map_scale_error(box);
  return reference;
}

void Ground::apply(Terrain& terrain, const Bounds& box) const
{
  terrain.reference = reference(box);
  terrain.notes.insert(terrain.notes.end(), m_notes.begin(), m_notes.end());
  if(!m_projection && m_plan_scale == 1)
    return;
  terrain.measured_plan.reserve(terrain.points.size());
  for(const Xyz& point : terrain.points)
    terrain.measured_plan.push_back(measured(plan_of(point)));
}

} // namespace sdp::reading
