// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <ogr_feature.h>

// The entities of a CAD drawing, as GDAL hands them over.

namespace sdp::reading {

/// Whether it explains the map and is no part of it: a text, a dimension, a leader, or anything on the printed sheet.
bool is_label(const OGRFeature& entity);

/// Whether it is a hatched or coloured area, and no face of a surface.
bool is_fill(const OGRFeature& entity, const OGRGeometry& geometry);

/// GDAL puts a DXF's splines and old 2D polylines at z = 0, and contours are often drawn as those. This raises such a
/// geometry to the height that the entity states. If it states several, as a spline in space does, z becomes NaN.
/// The file must have been opened with DXF_INCLUDE_RAW_CODE_VALUES.
void restore_height(const OGRFeature& entity, OGRGeometry& geometry);

} // namespace sdp::reading
