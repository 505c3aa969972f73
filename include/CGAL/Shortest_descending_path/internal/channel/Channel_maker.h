// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_MAKER_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_CHANNEL_CHANNEL_MAKER_H

#include <CGAL/Shortest_descending_path/internal/Functor_access.h>
#include <CGAL/Shortest_descending_path/internal/channel/Bed_fit.h>
#include <CGAL/Shortest_descending_path/internal/channel/Channel_queries.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// A point of a long section, in the unit of lengths.
struct Section_point
{
  double distance, ground, above_ground;
};

/// Sets the earthworks and the profile of a channel. Ground and bed are both linear between two points.
template <class Point_3>
void measure_section(const std::vector<Section_point>& section, Channel<Point_3>& channel)
{
  // The mean over a step of the positive part of a linear function that goes from a to b.
  const auto mean_part = [](double a, double b) {
    const double high = (std::max)(a, b), low = (std::min)(a, b);
    return low >= 0 ? (a + b) / 2 : high <= 0 ? 0 : high * high / (2 * (high - low));
  };
  channel.profile = {{0, 0, section.front().ground, 0}};
  for(std::size_t i = 1; i < section.size(); ++i) {
    const Section_point &from = section[i - 1], &to = section[i];
    const double step = std::abs(to.distance - from.distance);
    channel.greatest_cut = (std::max)(channel.greatest_cut, -to.above_ground);
    channel.greatest_bank = (std::max)(channel.greatest_bank, to.above_ground);
    channel.cut_area += step * mean_part(-from.above_ground, -to.above_ground);
    channel.bank_area += step * mean_part(from.above_ground, to.above_ground);
    Station station = channel.profile.back();
    const bool is_level = channel.points[i].z() == channel.points[i - 1].z();
    const double rise = is_level ? 0 : to.ground + to.above_ground - station.height;
    station.distance += std::hypot(step, rise);
    station.plan_distance += step;
    station.height += rise;
    // A step as short as the tolerance has no gradient of its own.
    station.gradient = step > channel_tolerance ? std::abs(rise) / step : station.gradient;
    channel.profile.push_back(station);
  }
}

/// Gives a route its bed, and turns it into a `Channel` in the user's coordinates.
template <class Functor>
class Channel_maker
{
  using Access = Functor_access<Functor>;
  using Point_3 = typename Functor::Point_3;
  using FT = typename Functor::FT;
  using Ends = std::array<const typename Access::Site*, 2>; ///< Where the water comes from, and where it goes.

public:
  Channel_maker(const Functor& sdp, const Channel_limits& limits)
      : m_access(sdp), m_limits(limits), m_is_uphill(sdp.options().direction == Direction::uphill)
  {
  }

  Channel<Point_3> make(const Channel_route& route, const typename Access::Site& target) const
  {
    Ends ends = {&m_access.source_site(route.source), &target};
    if(m_is_uphill)
      std::swap(ends[0], ends[1]);
    Channel<Point_3> channel;
    std::vector<Section_point> section = lay_bed(route.line, ends, channel);
    if(m_is_uphill) {
      std::reverse(channel.points.begin(), channel.points.end());
      std::reverse(channel.ground.begin(), channel.ground.end());
      std::reverse(channel.locations.begin(), channel.locations.end());
      std::reverse(section.begin(), section.end());
    }
    measure_section(section, channel);
    channel.length = length_of(route.line);
    channel.lower_bound = route.lower_bound;
    channel.source = route.source;
    channel.proven = route.is_proven;
    return channel;
  }

private:
  static Point_3 between(const Point_3& a, const Point_3& b, double share)
  {
    const FT t(share);
    return Point_3(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()), a.z() + t * (b.z() - a.z()));
  }

  /// `CGAL::to_double` promises only five digits of a lazy number.
  static double rounded(const FT& number)
  {
    if constexpr(std::is_floating_point_v<FT>)
      return number;
    else
      return CGAL::to_double(CGAL::exact(number));
  }

  /// The points of a line on the ground.
  std::vector<Point_3> ground_points(const Plan_line& line, const Ends& ends) const
  {
    const Terrain& terrain = m_access.terrain();
    const auto vertex = [&](Index v) { return m_access.point(terrain.vertex_point(v)); };
    std::vector<Point_3> points = {m_access.point(*ends[0])};
    for(std::size_t i = 1; i + 1 < line.size(); ++i)
      if(line[i].on == Surface_point::On::vertex)
        points.push_back(vertex(line[i].element));
      else {
        const Edge edge = terrain.edge(line[i].element);
        points.push_back(between(vertex(edge.low), vertex(edge.high), line[i].coordinate.base));
      }
    points.push_back(m_access.point(*ends[1]));
    return points;
  }

  /// The weights of a face's corners at a point of a line that the face holds.
  std::array<double, 3> weights_in(Index f, const Plan_line& line, const Ends& ends, std::size_t i) const
  {
    const Terrain& terrain = m_access.terrain();
    const Face face = terrain.face(f);
    std::array<double, 3> weights = {};
    if(line[i].on == Surface_point::On::vertex)
      weights[face.corner_of(line[i].element)] = 1;
    else if(line[i].on == Surface_point::On::edge) {
      weights[face.corner_of(terrain.edge(line[i].element).low)] = 1 - line[i].coordinate.base;
      weights[face.corner_of(terrain.edge(line[i].element).high)] = line[i].coordinate.base;
    } else // Only an end lies inside a face.
      for(int corner = 0; corner < 3; ++corner)
        weights[corner] = CGAL::to_double(ends[i == 0 ? 0 : 1]->weights[corner]);
    return weights;
  }

  /// The location a share of the way from point i to the next, in the face that leads on from there to the target.
  Location location_of(const Plan_line& line, const Ends& ends, std::size_t i, double share) const
  {
    if(share == 0 && i > 0 && (m_is_uphill || i + 1 == line.size())) {
      --i;
      share = 1;
    }
    const Index f = m_access.terrain().common_face(line[i], line[i + 1]);
    if(f == no_index) // From an isolated vertex to itself.
      return {};
    const std::array<double, 3> from = weights_in(f, line, ends, i), to = weights_in(f, line, ends, i + 1);
    Location location = {f, {}};
    for(int corner = 0; corner < 3; ++corner)
      location.weights[corner] = (1 - share) * from[corner] + share * to[corner];
    return location;
  }

  /// Sets `points`, `ground` and `locations`, the way that the water runs, and returns the long section.
  std::vector<Section_point> lay_bed(const Plan_line& line, const Ends& ends, Channel<Point_3>& channel) const
  {
    const std::vector<Point_3> on_ground = ground_points(line, ends);
    const double length_per_z = m_access.terrain().length_per_height() * height_magnification;
    Bed_fit fit(line, m_limits);
    std::vector<Section_point> section;
    double distance = 0;
    for(const auto& [i, share, above] : m_limits.bank == unlimited ? fit.highest() : std::move(fit).closest()) {
      distance += share == 0 && i > 0 ? step_before(line, i) : 0;
      const Point_3 p = share == 0 ? on_ground[i] : between(on_ground[i], on_ground[i + 1], share);
      const bool is_last = i + 1 == line.size();
      const std::size_t next = is_last ? i : i + 1;
      const double ground = ground_of(line[i]) + share * (ground_of(line[next]) - ground_of(line[i]));
      // A face thinner than rounding can be a cliff. Its top and its foot both stay, though they round to one place.
      if(!section.empty() && p.x() == channel.points.back().x() && p.y() == channel.points.back().y() &&
         std::abs(ground - section.back().ground) <= channel_tolerance / 100) {
        // Of two points that round to one, the end stays, or else the one nearer to the target. In both cases
        // it needs the face that leads on to the target.
        if(section.size() == 1 && !m_is_uphill)
          channel.locations.back() = location_of(line, ends, i, share);
        if(section.size() == 1 || (m_is_uphill && !is_last))
          continue;
        section.pop_back();
        channel.points.pop_back();
        channel.ground.pop_back();
        channel.locations.pop_back();
      }
      // Rounding must not make the bed rise, not even by a hair.
      const FT bed = p.z() + FT(above / length_per_z), ceiling = section.empty() ? p.z() : channel.points.back().z();
      channel.points.emplace_back(p.x(), p.y(), (std::max)((std::min)(bed, ceiling), FT(on_ground.back().z())));
      channel.ground.push_back(rounded(p.z()));
      channel.locations.push_back(location_of(line, ends, i, share));
      section.push_back({distance + (is_last ? 0 : share * step_before(line, next)), ground, above});
    }
    return section;
  }

  Access m_access;
  Channel_limits m_limits;
  bool m_is_uphill;
};

/// The queries for a functor's terrain, sources and options.
template <class Functor>
Channel_queries channel_queries(const Functor& sdp, const Channel_limits& limits,
                                double epsilon = default_channel_epsilon)
{
  const Functor_access<Functor> access(sdp);
  return {access.terrain(), access.sources(), sdp.options(), access.progress(), limits, epsilon};
}

/// Some places, located.
template <class Functor>
struct Located_places
{
  template <class PlaceRange>
  Located_places(const Functor& sdp, const PlaceRange& places)
  {
    for(const auto& place : places)
      points.push_back(sites.emplace_back(Functor_access<Functor>(sdp).site(place)).point);
  }

  std::vector<typename Functor_access<Functor>::Site> sites;
  std::vector<Surface_point> points;
};

template <class Functor, class VertexRange>
std::vector<Index> vertex_numbers(const Functor& sdp, const VertexRange& vertices)
{
  std::vector<Index> numbers;
  std::transform(std::begin(vertices), std::end(vertices), std::back_inserter(numbers),
                 [&](const auto& v) { return Functor_access<Functor>(sdp).index_of(v); });
  return numbers;
}

} // namespace CGAL::Shortest_descending_paths::internal

#endif
