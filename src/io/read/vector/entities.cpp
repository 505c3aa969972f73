// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/vector/entities.h"

#include "io/read/text/words.h"

#include <cmath>
#include <optional>

namespace sdp::reading {
namespace {

bool has_style(const OGRFeature& entity, std::string_view start)
{
  const char* style = entity.GetStyleString();
  return style != nullptr && starts_with(style, start);
}

/// What the groups that GDAL has not used give as z (code 30) or as the elevation (38).
std::optional<double> unused_height(const OGRFeature& entity)
{
  const int field = entity.GetFieldIndex("RawCodeValues");
  std::optional<double> height;
  for(char** group = field >= 0 ? entity.GetFieldAsStringList(field) : nullptr; group != nullptr && *group != nullptr;
      ++group) {
    std::string_view rest = *group;
    if(!is_one_of(take_word(rest), {"30", "38"}))
      continue;
    const double value = to_number(take_word(rest)).value_or(NAN);
    height = height.value_or(value) == value ? value : NAN;
  }
  return height;
}

struct Point_raiser : OGRDefaultGeometryVisitor
{
  using OGRDefaultGeometryVisitor::visit;
  void visit(OGRPoint* point) override { point->setZ(height); }
  double height = 0;
};

} // namespace

bool is_label(const OGRFeature& entity)
{
  const auto field = [&](const char* name) {
    return std::string_view(entity.GetFieldIndex(name) >= 0 ? entity.GetFieldAsString(name) : "");
  };
  const std::string_view classes = field("SubClasses");
  return has_style(entity, "LABEL(") || field("PaperSpace") == "1" ||
         classes.find("Dimension") != std::string_view::npos || classes.find("Leader") != std::string_view::npos;
}

bool is_fill(const OGRFeature& entity, const OGRGeometry& geometry)
{
  return has_style(entity, "BRUSH(") && wkbFlatten(geometry.getGeometryType()) != wkbPolyhedralSurface;
}

void restore_height(const OGRFeature& entity, OGRGeometry& geometry)
{
  Point_raiser raiser;
  raiser.height = unused_height(entity).value_or(0);
  if(raiser.height == 0)
    return;
  OGREnvelope3D box;
  geometry.getEnvelope(&box);
  if(box.MinZ == 0 && box.MaxZ == 0) {
    geometry.set3D(TRUE);
    geometry.accept(&raiser);
  }
}

} // namespace sdp::reading
