// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/read/reference/azimuthal_projection.h"
#include "io/read/reference/units.h"
#include "io/terrain.h"

#include <ogr_spatialref.h>

#include <optional>
#include <string>
#include <vector>

namespace sdp::reading {

/// What a file says of its coordinates.
struct Stated_reference
{
  OGRSpatialReference crs;
  std::optional<Unit> plan_unit, height_unit; ///< Apart from the CRS.
};

/// How a file's coordinates are measured: the one place that decides on units and on the projection.
class Ground
{
public:
  /// `extent` is that of the whole file's vertices. The options override what is stated.
  Ground(const std::string& file, const Stated_reference& stated, const Bounds& extent, const Read_options& options);

  /// The reference of the part of the file in `box`.
  Reference reference(const Bounds& box) const;

  /// Where a point stands when lengths are measured.
  Xy measured(const Xy& point) const;

  /// The measured length of `step` is no more than this, anywhere in the file.
  double longest_measure(const Xy& step) const;

  /// Gives a terrain whose points lie in `box` its reference, its measured plan, and the notes on both.
  void apply(Terrain& terrain, const Bounds& box) const;

private:
  void choose_units(const Stated_reference& stated, const Read_options& options);
  void choose_projection(const std::string& file);
  double azimuthal_error(const Bounds& box) const;
  double map_scale_error(const Bounds& box) const;

  OGRSpatialReference m_crs;
  Reference m_reference;
  double m_plan_scale = 1; ///< To the unit of lengths, or to radians.
  std::optional<Azimuthal_projection> m_projection;
  std::vector<std::string> m_notes;
};

} // namespace sdp::reading
