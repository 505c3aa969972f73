// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/shapes/face_cut.h"

#include "io/read/geometry/plane.h"
#include "io/read/geometry/triangulation.h"

#include <algorithm>
#include <cmath>

namespace sdp::reading {
namespace {

/// A face's side, from its lesser end, so that both faces of the edge work it out alike.
class Side
{
public:
  Side(const Xy& from, const Xy& to, double tolerance)
      : m_reversed(to < from), m_a(std::min(from, to)), m_b(std::max(from, to)), m_tolerance(tolerance)
  {
  }

  bool is_near(const Xy& p) const { return distance_to_segment(m_a, m_b, p) <= m_tolerance; }

  /// How far along the side the segment meets it, other than by passing its ends.
  std::vector<double> meetings(const Segment& s) const
  {
    std::vector<double> shares;
    for(const Xy& end : s)
      if(is_near(end))
        shares.push_back(nearest_share(m_a, m_b, end));
    const bool passes_an_end =
        std::min(distance_to_segment(s[0], s[1], m_a), distance_to_segment(s[0], s[1], m_b)) <= m_tolerance;
    if(shares.empty() && !passes_an_end && turn(s[0], s[1], m_a) * turn(s[0], s[1], m_b) < 0 &&
       turn(m_a, m_b, s[0]) * turn(m_a, m_b, s[1]) < 0) {
      const Xy along = minus(s[1], s[0]);
      const double from_a = std::abs(cross(along, minus(m_a, s[0]))), from_b = std::abs(cross(along, minus(m_b, s[0])));
      shares.push_back(from_a / (from_a + from_b));
    }
    return shares;
  }

  /// Puts a stop at each of `shares`, unless another or an end is within the tolerance.
  void set_stops(std::vector<double> shares)
  {
    const double gap = m_tolerance / distance(m_a, m_b);
    std::sort(shares.begin(), shares.end());
    m_stops = {0};
    for(const double share : shares)
      if(share - m_stops.back() > gap && 1 - share > gap)
        m_stops.push_back(share);
    m_stops.push_back(1);
  }

  /// The first corner and the stops after it, in the face's direction.
  void append_points(std::vector<Xy>& points) const
  {
    points.push_back(m_reversed ? m_b : m_a);
    for(std::size_t i = 1; i + 1 < m_stops.size(); ++i)
      points.push_back(between(m_a, m_b, m_stops[in_face_order(i)]));
  }

  /// The stop that serves `share`, counted from the first corner.
  std::size_t nearest_stop(double share) const
  {
    auto stop = std::lower_bound(m_stops.begin() + 1, m_stops.end() - 1, share);
    if(share - stop[-1] <= *stop - share)
      --stop;
    return in_face_order(static_cast<std::size_t>(stop - m_stops.begin()));
  }

private:
  std::size_t in_face_order(std::size_t stop) const { return m_reversed ? m_stops.size() - 1 - stop : stop; }

  bool m_reversed;
  Xy m_a, m_b;
  double m_tolerance;
  std::vector<double> m_stops;
};

class Face_cutter
{
public:
  Face_cutter(const Plan_face& face, double tolerance)
      : m_face(face),
        m_tolerance(tolerance), m_sides{Side(face[0], face[1], tolerance), Side(face[1], face[2], tolerance),
                                        Side(face[2], face[0], tolerance)}
  {
  }

  std::optional<Cut_face> cut(const std::vector<Segment>& segments)
  {
    for(std::size_t i = 0; i < 3; ++i) {
      std::vector<double> shares;
      for(const Segment& segment : segments)
        for(const double share : m_sides[i].meetings(segment))
          shares.push_back(share);
      m_sides[i].set_stops(std::move(shares));
      m_sides[i].append_points(m_cut.points);
      m_cut.side_starts[i + 1] = m_cut.points.size();
    }
    for(const Segment& segment : segments)
      add_chords(segment);
    if(m_cut.points.size() == 3)
      return std::nullopt;
    if(!is_too_thin())
      m_cut.triangles = fill_polygon(m_cut.points, corners(), m_chords).value_or(std::vector<Triangle>());
    return std::move(m_cut);
  }

private:
  std::uint32_t corners() const { return static_cast<std::uint32_t>(m_cut.side_starts[3]); }

  /// Rounding could put the points on its sides beyond each other.
  bool is_too_thin() const
  {
    const auto& [a, b, c] = m_face;
    return cross(minus(b, a), minus(c, a)) < m_tolerance * std::max({distance(a, b), distance(b, c), distance(c, a)});
  }

  bool is_well_inside(const Xy& p) const
  {
    for(std::size_t i = 0; i < 3; ++i)
      if(turn(m_face[i], m_face[(i + 1) % 3], p) <= 0 || m_sides[i].is_near(p))
        return false;
    return true;
  }

  bool share_a_side(std::uint32_t a, std::uint32_t b) const
  {
    const auto is_on = [&](std::size_t point, std::size_t side) {
      return (point < corners() && point >= m_cut.side_starts[side] && point <= m_cut.side_starts[side + 1]) ||
             (side == 2 && point == 0);
    };
    return (is_on(a, 0) && is_on(b, 0)) || (is_on(a, 1) && is_on(b, 1)) || (is_on(a, 2) && is_on(b, 2));
  }

  /// Joins the points where the segment meets the face, in their order along it.
  void add_chords(const Segment& segment)
  {
    std::vector<std::uint32_t> met;
    for(std::size_t i = 0; i < 3; ++i) {
      const std::size_t corner = m_cut.side_starts[i];
      if(distance_to_segment(segment[0], segment[1], m_face[i]) <= m_tolerance)
        met.push_back(static_cast<std::uint32_t>(corner));
      for(const double share : m_sides[i].meetings(segment))
        met.push_back(static_cast<std::uint32_t>((corner + m_sides[i].nearest_stop(share)) % corners()));
    }
    for(const Xy& end : segment) {
      if(is_well_inside(end)) {
        met.push_back(static_cast<std::uint32_t>(m_cut.points.size()));
        m_cut.points.push_back(end);
      }
    }

    const auto progress = [&](std::uint32_t point) {
      return dot(minus(m_cut.points[point], segment[0]), minus(segment[1], segment[0]));
    };
    std::sort(met.begin(), met.end(), [&](std::uint32_t a, std::uint32_t b) { return progress(a) < progress(b); });
    for(std::size_t i = 1; i < met.size(); ++i)
      if(!share_a_side(met[i - 1], met[i]))
        m_chords.push_back({met[i - 1], met[i]});
  }

  const Plan_face& m_face;
  double m_tolerance;
  std::array<Side, 3> m_sides;
  Cut_face m_cut;
  std::vector<Index_pair> m_chords;
};

} // namespace

std::optional<Cut_face> cut_face(const Plan_face& face, const std::vector<Segment>& segments, double tolerance)
{
  return segments.empty() ? std::nullopt : Face_cutter(face, tolerance).cut(segments);
}

} // namespace sdp::reading
