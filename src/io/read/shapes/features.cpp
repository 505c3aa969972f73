// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/shapes/features.h"

#include "io/errors.h"
#include "io/gdal_support.h"
#include "io/read/reference/crs.h"
#include "io/read/shapes/vector_file.h"
#include "io/read/text/encoding.h"
#include "io/read/text/words.h"

#include <ogrsf_frmts.h>

#include <cmath>

namespace sdp::reading {
namespace {

bool fits_longitude_and_latitude(OGRLayer& layer)
{
  OGREnvelope box;
  return layer.GetExtent(&box) != OGRERR_NONE ||
         (box.MinX >= -360 && box.MaxX <= 360 && box.MinY >= -90 && box.MaxY <= 90);
}

/// Null if it states none.
const OGRSpatialReference* stated_crs(OGRLayer& layer, bool assumed, bool terrain_on_globe)
{
  const OGRSpatialReference* crs = layer.GetSpatialRef();
  // GeoPackage has entries for "Undefined geographic SRS" and "Undefined Cartesian SRS".
  if(crs == nullptr || !is_on_globe(*crs) || starts_with(name_of(*crs), "Undefined"))
    return nullptr;
  return assumed && (!terrain_on_globe || !fits_longitude_and_latitude(layer)) ? nullptr : crs;
}

/// The fields that may name a feature, best first.
std::vector<int> name_fields(OGRFeatureDefn& fields)
{
  std::vector<int> found;
  const auto add = [&](const char* name) {
    if(const int index = fields.GetFieldIndex(name); index >= 0) // It ignores case.
      found.push_back(index);
  };
  for(const char* name : {"name", "label", "title"})
    add(name);
  for(int i = 0; found.empty() && i < fields.GetFieldCount(); ++i)
    if(fields.GetFieldDefn(i)->GetType() == OFTString && lower_case(fields.GetFieldDefn(i)->GetNameRef()) != "wkt")
      found.push_back(i);
  add("id");
  return found;
}

std::string name_of_feature(const OGRFeature& feature, const std::vector<int>& fields)
{
  for(const int field : fields)
    if(feature.IsFieldSetAndNotNull(field) && *feature.GetFieldAsString(field) != '\0')
      return mended_utf8(feature.GetFieldAsString(field));
  return {};
}

void read_layer(OGRLayer& layer, const std::string& place, const Relocation& relocation,
                const std::function<void(Feature)>& take)
{
  const std::vector<int> fields = name_fields(*layer.GetLayerDefn());
  layer.ResetReading();
  for(std::size_t number = 1;; ++number) {
    const Gdal_errors errors;
    const OGRFeatureUniquePtr stored(layer.GetNextFeature());
    const std::string origin = place + ", feature " + std::to_string(number);
    if(errors.failed())
      throw Bad_input(origin + ": the file is cut short or damaged: " + errors.message());
    if(!stored)
      return;
    Feature feature = {nullptr, name_of_feature(*stored, fields), origin};
    if(const OGRGeometry* geometry = stored->GetGeometryRef(); geometry != nullptr && geometry->IsEmpty() == 0) {
      feature.geometry.reset(geometry->getLinearGeometry());
      feature.geometry->flattenTo2D();
      relocation.apply(*feature.geometry, origin);
    }
    take(std::move(feature));
  }
}

struct Point_counter : OGRDefaultConstGeometryVisitor
{
  using OGRDefaultConstGeometryVisitor::visit;
  void visit(const OGRPoint*) override { ++count; }
  std::size_t count = 0;
};

struct Point_shifter : OGRDefaultGeometryVisitor
{
  using OGRDefaultGeometryVisitor::visit;
  void visit(OGRPoint* point) override
  {
    all_finite = all_finite && std::isfinite(point->getX()) && std::isfinite(point->getY());
    point->setX(point->getX() + shift);
  }
  double shift = 0;
  bool all_finite = true;
};

} // namespace

Relocation::Relocation(const OGRSpatialReference& from, const Reference& terrain, const std::string& place)
    : m_to(terrain.name), m_extent(terrain.extent)
{
  const OGRSpatialReference to = spatial_reference(terrain.wkt);
  if(is_on_globe(from) && is_on_globe(to)) {
    m_conversion = conversion(from, to, place);
    m_from = name_of(from);
  }
  if(to.IsGeographic() != 0)
    m_full_turn = full_turn(to);
}

void Relocation::apply(OGRGeometry& geometry, const std::string& origin) const
{
  if(m_conversion) {
    const Gdal_errors quiet;
    if(geometry.transform(m_conversion.get()) != OGRERR_NONE)
      throw Bad_input(origin + ": cannot be converted from " + m_from + " to " + m_to +
                      "; x is the longitude or the easting, and comes first");
  }

  // Longitudes run from -180 in some files and from 0 in others.
  OGREnvelope box;
  geometry.getEnvelope(&box);
  const auto meets_terrain = [&](double shift) {
    return box.MinX + shift <= m_extent.xmax && box.MaxX + shift >= m_extent.xmin;
  };
  Point_shifter shifter;
  for(const double shift : {m_full_turn, -m_full_turn})
    if(!meets_terrain(0) && meets_terrain(shift))
      shifter.shift = shift;
  geometry.accept(&shifter);
  if(!shifter.all_finite)
    throw Bad_input(origin + ": a coordinate is not a finite number");
}

void read_features(const std::string& file, const Reference& terrain, const Feature_options& options,
                   const std::function<void(Feature)>& take)
{
  const Gdal_errors errors;
  const Vector_file source(file, options);
  const bool terrain_on_globe = is_on_globe(spatial_reference(terrain.wkt));

  std::vector<OGRLayer*> layers;
  for(OGRLayer* layer : source.dataset().GetLayers()) // GPX lists the points of its lines a second time.
    if(layer->GetGeomType() != wkbNone && !is_one_of(layer->GetName(), {"route_points", "track_points"}))
      layers.push_back(layer);
  Point_counter points;
  const auto count_and_take = [&](Feature feature) {
    if(feature.geometry)
      feature.geometry->accept(&points);
    take(std::move(feature));
  };
  for(OGRLayer* layer : layers) {
    const std::string place = layers.size() > 1 ? file + ", layer " + in_quotes(layer->GetName()) : file;
    const OGRSpatialReference* crs = stated_crs(*layer, source.crs_is_assumed(), terrain_on_globe);
    if(crs != nullptr && !terrain_on_globe)
      options.note(place + " is in " + name_of(*crs) +
                   ", but the terrain has no coordinate system, so nothing is converted; " + "--crs gives it one.");
    read_layer(*layer, place, Relocation(crs != nullptr ? *crs : options.crs, terrain, place), count_and_take);
  }
  if(errors.failed())
    throw Bad_input(file + ": the file is cut short or damaged: " + errors.message());
  if(const std::size_t in_text = source.points_in_text(); in_text > points.count)
    throw Bad_input(file + ": only " + std::to_string(points.count) + " of its " + counted(in_text, "position") +
                    " are in well-formed features; check each type, and the brackets of its coordinates");
}

void for_each_part(const OGRGeometry& geometry, const std::function<void(const OGRGeometry&)>& visit)
{
  const auto is_a = [&](OGRwkbGeometryType type) { return OGR_GT_IsSubClassOf(geometry.getGeometryType(), type) != 0; };
  if(is_a(wkbGeometryCollection)) {
    for(const OGRGeometry* part : *geometry.toGeometryCollection())
      for_each_part(*part, visit);
  } else if(is_a(wkbPolyhedralSurface)) {
    for(const OGRPolygon* part : *geometry.toPolyhedralSurface())
      for_each_part(*part, visit);
  } else if(geometry.IsEmpty() == 0) {
    visit(geometry);
  }
}

} // namespace sdp::reading
