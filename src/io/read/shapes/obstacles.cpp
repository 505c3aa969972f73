// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/shapes/obstacles.h"

#include "io/errors.h"
#include "io/gdal_support.h"
#include "io/read/geometry/plane.h"
#include "io/read/reference/crs.h"
#include "io/read/shapes/features.h"
#include "io/read/text/words.h"

namespace sdp::reading {
namespace {

using Geometry = std::unique_ptr<OGRGeometry>;

Bounds bounds_of(const OGRGeometry& geometry)
{
  OGREnvelope box;
  geometry.getEnvelope(&box);
  return {box.MinX, box.MinY, box.MaxX, box.MaxY};
}

OGRPolygon polygon_of(const Bounds& box)
{
  OGRLinearRing ring;
  for(const auto& [x, y] : corners_of(box))
    ring.addPoint(x, y);
  ring.closeRings();
  OGRPolygon polygon;
  polygon.addRing(&ring);
  return polygon;
}

/// Gathers shapes as valid polygons.
class Cover
{
public:
  /// Shapes are clipped far beyond the file's extent: huge coordinates would cost precision, and a clip at the
  /// window would move the outline from one window to the next.
  Cover(const Bounds& extent, const Bounds& near, double hair)
      : m_near(grown(near, 2 * hair)), m_clip(grown(extent, extent.xmax - extent.xmin + extent.ymax - extent.ymin)),
        m_hair(hair)
  {
  }

  /// A line or a polygon.
  void add(const OGRGeometry& shape, const std::string& origin)
  {
    const Bounds box = bounds_of(shape);
    if(!overlap(box, m_near))
      return;
    const Gdal_errors errors;
    const auto checked = [&](OGRGeometry* result) {
      if(result == nullptr)
        throw Bad_input(origin + ": the shape cannot be used: " + errors.message());
      return Geometry(result);
    };

    Geometry valid(shape.clone());
    valid->closeRings();
    if(valid->IsValid() == 0) // A polygon that crosses itself falls into parts, and one with no area into lines.
      valid = checked(valid->MakeValid());
    if(!holds(m_clip, {box.xmin, box.ymin}) || !holds(m_clip, {box.xmax, box.ymax})) {
      const OGRPolygon clip = polygon_of(m_clip);
      valid = checked(valid->Intersection(&clip));
    }
    for_each_part(*valid, [&](const OGRGeometry& part) {
      if(part.getDimension() == 2 && !is_thinner_than_a_hair(*part.toPolygon())) {
        m_polygons.addGeometry(&part);
        return;
      }
      const Geometry widened = checked(part.Buffer(m_hair, 1));
      if(widened->Contains(&part) == 0)
        checked(nullptr);
      for_each_part(*widened, [&](const OGRGeometry& polygon) { m_polygons.addGeometry(&polygon); });
    });
  }

  std::vector<std::vector<Xy>> outline(const std::string& file) const
  {
    std::vector<std::vector<Xy>> rings;
    if(m_polygons.IsEmpty() != 0)
      return rings;
    const Gdal_errors errors;
    const Geometry all(m_polygons.UnionCascaded());
    if(!all)
      throw Bad_input(file + ": the shapes cannot be joined: " + errors.message());
    for_each_part(*all, [&](const OGRGeometry& polygon) {
      for(const OGRLinearRing* ring : *polygon.toPolygon()) {
        std::vector<Xy>& points = rings.emplace_back();
        for(int i = 0; i + 1 < ring->getNumPoints(); ++i)
          points.push_back({ring->getX(i), ring->getY(i)});
      }
    });
    return rings;
  }

private:
  bool is_thinner_than_a_hair(const OGRPolygon& polygon) const
  {
    return 2 * polygon.get_Area() < m_hair * polygon.getExteriorRing()->get_Length();
  }

  Bounds m_near, m_clip;
  double m_hair;
  OGRMultiPolygon m_polygons;
};

} // namespace

std::vector<std::vector<Xy>> read_obstacles(const std::string& file, const std::string& crs, const Reference& terrain,
                                            const Bounds& near, double hair, std::vector<std::string>& notes)
{
  Bounds extent = terrain.extent;
  for(const Xy& corner : corners_of(near))
    include(extent, corner);
  Cover cover(extent, near, hair);

  std::size_t shapes = 0, on_terrain = 0, others = 0;
  const auto note = [&](const std::string& text) { notes.push_back(text); };
  read_features(file, terrain, {typed_crs(crs, "--points-crs"), {}, note}, [&](const Feature& feature) {
    if(!feature.geometry) {
      ++others;
      return;
    }
    for_each_part(*feature.geometry, [&](const OGRGeometry& part) {
      ++(part.getDimension() == 0 ? others : shapes);
      if(part.getDimension() > 0 && overlap(bounds_of(part), extent)) {
        ++on_terrain;
        cover.add(part, feature.origin);
      }
    });
  });

  if(shapes == 0)
    throw Bad_input(file + ": there are no polygons or lines to avoid");
  if(others > 0)
    note(file + ": Left out " + counted(others, "point or empty feature", "points or empty features") + ".");
  if(on_terrain == 0)
    note(file + ": No shape to avoid lies on the terrain, which spans " + spelled(extent) +
         ". Is its coordinate system right?");
  return cover.outline(file);
}

} // namespace sdp::reading
