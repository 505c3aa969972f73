// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

#include <ogr_geometry.h>

#include <functional>
#include <memory>
#include <string>

namespace sdp::reading {

/// A feature of a vector file, in the terrain's coordinates.
struct Feature
{
  std::unique_ptr<OGRGeometry> geometry; ///< Flat, and with no curves. Null if it has none.
  std::string name;
  std::string origin; ///< The file and the feature, for messages.
};

/// Brings geometries into a terrain's coordinates.
class Relocation
{
public:
  /// Converts nothing unless both `from` and the terrain are tied to the globe.
  Relocation(const OGRSpatialReference& from, const Reference& terrain, const std::string& place);

  /// Converts the vertices only, as a GIS does for display. Throws `Bad_input`, starting with `origin`.
  void apply(OGRGeometry& geometry, const std::string& origin) const;

private:
  std::unique_ptr<OGRCoordinateTransformation> m_conversion;
  std::string m_from, m_to;
  Bounds m_extent;
  double m_full_turn = 0; ///< Of the terrain's longitudes, if it has them.
};

struct Feature_options
{
  OGRSpatialReference crs; ///< Of layers that state none. Empty for the terrain's.
  std::string encoding;    ///< Of JSON that is not Unicode.
  std::function<void(const std::string&)> note;
};

/// Hands `take` each feature of each layer.
/// Throws `Bad_input`, also if the file breaks off part of the way.
void read_features(const std::string& file, const Reference& terrain, const Feature_options& options,
                   const std::function<void(Feature)>& take);

/// Hands `visit` each point, line and polygon, however deep in collections.
void for_each_part(const OGRGeometry& geometry, const std::function<void(const OGRGeometry&)>& visit);

} // namespace sdp::reading
