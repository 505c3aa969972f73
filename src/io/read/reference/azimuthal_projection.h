// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/terrain.h"

namespace sdp::reading {

/// The azimuthal equidistant projection of an ellipsoid, in closed form and so many times as fast as by geodesics.
/// It takes each radius to be the circular arc that leaves the centre level and meets the point. That is off by far
/// less than the projection's own distortion. Angles are in radians, longitude first.
class Azimuthal_projection
{
public:
  Azimuthal_projection(const Xy& centre, double semi_major_axis, double squared_eccentricity);

  /// Metres east and north.
  Xy operator()(const Xy& point) const;

  /// No radius of curvature is greater.
  double greatest_radius() const;

private:
  /// Geocentric, with the centre's meridian in the plane y = 0.
  Xyz in_space(const Xy& point) const;

  double m_axis, m_squared_eccentricity;
  double m_longitude, m_sine, m_cosine;
  Xyz m_centre;
};

} // namespace sdp::reading
