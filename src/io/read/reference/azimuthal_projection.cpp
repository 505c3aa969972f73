// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/reference/azimuthal_projection.h"

#include <cmath>

namespace sdp::reading {

Azimuthal_projection::Azimuthal_projection(const Xy& centre, double semi_major_axis, double squared_eccentricity)
    : m_axis(semi_major_axis), m_squared_eccentricity(squared_eccentricity), m_longitude(centre[0]),
      m_sine(std::sin(centre[1])), m_cosine(std::cos(centre[1])), m_centre(in_space(centre))
{
}

Xyz Azimuthal_projection::in_space(const Xy& point) const
{
  const double sine = std::sin(point[1]), longitude = point[0] - m_longitude;
  const double normal = m_axis / std::sqrt(1 - m_squared_eccentricity * sine * sine);
  const double from_axis = normal * std::cos(point[1]);
  return {from_axis * std::cos(longitude), from_axis * std::sin(longitude),
          normal * (1 - m_squared_eccentricity) * sine};
}

Xy Azimuthal_projection::operator()(const Xy& point) const
{
  const Xyz p = in_space(point);
  const double outward = p[0] - m_centre[0], polar = p[2] - m_centre[2];
  const double east = p[1], north = m_cosine * polar - m_sine * outward;
  const double down = -(m_cosine * outward + m_sine * polar);

  const double level = std::sqrt(east * east + north * north);
  if(down <= 0 || level == 0)
    return {east, north};
  // The chord dips by half the arc's angle, and the arc's radius is chord^2 / (2 down).
  const double arc = std::atan2(down, level) * (level * level + down * down) / down;
  return {east * arc / level, north * arc / level};
}

double Azimuthal_projection::greatest_radius() const { return m_axis / std::sqrt(1 - m_squared_eccentricity); }

} // namespace sdp::reading
