// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot/view.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sdp::plot {
namespace {

/// An interval of one coordinate.
struct Span
{
  double low = std::numeric_limits<double>::infinity(), high = -low;

  double size() const { return high - low; }
  double middle() const { return low + size() / 2; }
  void include(double value)
  {
    low = std::min(low, value);
    high = std::max(high, value);
  }

  /// A span of that size about the same middle, moved into `limits`, or centred on them if it is larger.
  Span resized(double new_size, const Span& limits) const
  {
    const double start = new_size >= limits.size()
                             ? limits.middle() - new_size / 2
                             : std::max(limits.low, std::min(middle() - new_size / 2, limits.high - new_size));
    return {start, start + new_size};
  }
};

/// The length of one unit of x and of one unit of y, from the face nearest to `place` that is no sliver.
Xy unit_lengths(const Terrain& terrain, const Xy& place)
{
  Xy lengths = {1, 1};
  if(terrain.measured_plan.empty())
    return lengths;
  double nearest = std::numeric_limits<double>::infinity();
  for(const auto& [a, b, c] : terrain.triangles) {
    const Xyz &p = terrain.points[a], &q = terrain.points[b], &r = terrain.points[c];
    const double distance = std::abs(p[0] - place[0]) + std::abs(p[1] - place[1]);
    const double ux = q[0] - p[0], uy = q[1] - p[1], vx = r[0] - p[0], vy = r[1] - p[1];
    const double area = ux * vy - uy * vx;
    if(distance >= nearest || std::abs(area) <= 0.01 * (ux * ux + uy * uy + vx * vx + vy * vy))
      continue;
    nearest = distance;
    const Xy &mp = terrain.measured_plan[a], &mq = terrain.measured_plan[b], &mr = terrain.measured_plan[c];
    const Xy u = {mq[0] - mp[0], mq[1] - mp[1]}, v = {mr[0] - mp[0], mr[1] - mp[1]};
    lengths = {std::hypot(u[0] * vy - v[0] * uy, u[1] * vy - v[1] * uy) / std::abs(area),
               std::hypot(v[0] * ux - u[0] * vx, v[1] * ux - u[1] * vx) / std::abs(area)};
  }
  return lengths;
}

/// The median over a sample of the faces.
double typical_edge_length(const Terrain& terrain, const Xy& unit)
{
  std::vector<double> lengths;
  for(std::size_t t = 0; t < terrain.triangles.size(); t += terrain.triangles.size() / 1000 + 1) {
    for(int i = 0; i < 3; ++i) {
      const Xyz &p = terrain.points[terrain.triangles[t][i]], &q = terrain.points[terrain.triangles[t][(i + 1) % 3]];
      lengths.push_back(std::hypot((p[0] - q[0]) * unit[0], (p[1] - q[1]) * unit[1]));
    }
  }
  std::sort(lengths.begin(), lengths.end());
  return lengths.at(lengths.size() / 2);
}

/// How far the view should reach beyond a subject of this size, on each side.
double margin_around(double subject, double edge)
{
  constexpr double edges_for_context = 20, most_context = 3;
  if(subject == 0)
    return edges_for_context * edge;
  return std::max(
      {0.18 * subject, std::min(edges_for_context * edge - subject / 2, most_context * subject), edge / 40});
}

/// Even numbers of points are whole numbers of pixels, so the relief is not resampled in a PNG.
double even(double size) { return 2 * std::ceil(size / 2 - 1e-6); }

} // namespace

Bounds bounds_of(const Terrain& terrain)
{
  Span x, y;
  for(const Triangle& triangle : terrain.triangles) {
    for(const std::uint32_t v : triangle) {
      x.include(terrain.points[v][0]);
      y.include(terrain.points[v][1]);
    }
  }
  return {x.low, y.low, x.high, y.high};
}

View view_of(const Terrain& terrain, const std::vector<Xy>& subject, const Xy& corner, const Xy& least, const Xy& most)
{
  const Bounds whole = bounds_of(terrain);
  std::array<Span, 2> limits = {Span{whole.xmin, whole.xmax}, Span{whole.ymin, whole.ymax}};
  std::array<Span, 2> shown = subject.empty() ? limits : std::array<Span, 2>();
  for(const Xy& point : subject)
    for(const int i : {0, 1})
      shown[i].include(point[i]);

  const Xy unit = unit_lengths(terrain, {shown[0].middle(), shown[1].middle()});
  const double edge = typical_edge_length(terrain, unit);
  const double subject_size = std::max(shown[0].size() * unit[0], shown[1].size() * unit[1]);
  const double margin = margin_around(subject_size, edge);
  const double terrain_size = std::max(limits[0].size() * unit[0], limits[1].size() * unit[1]);
  // A blank rim makes room for a marker at the terrain's border, and sets off an outline that is no rectangle.
  const double rim = 0.025 * std::min(subject_size + 2 * margin, terrain_size);
  const auto clearance = [&](int i) {
    return unit[i] * std::min(shown[i].low - limits[i].low, limits[i].high - shown[i].high);
  };
  const bool has_rim = !terrain.grid || std::min(clearance(0), clearance(1)) < rim;

  Xy size = {0, 0};
  for(const int i : {0, 1}) {
    if(has_rim)
      limits[i] = {limits[i].low - rim / unit[i], limits[i].high + rim / unit[i]};
    const double wanted = shown[i].size() + 2 * margin / unit[i];
    size[i] = unit[i] * (wanted > 0.85 * limits[i].size() ? limits[i].size() : wanted);
  }

  // The map has its usual shape, unless the terrain is too narrow to fill even the smallest frame that way.
  const double usual_height = 0.7 * most[0];
  const double scale_to_fill = std::min(most[1] / size[1], least[0] / (limits[0].size() * unit[0]));
  const double scale = std::min(most[0] / size[0], std::max(usual_height / size[1], scale_to_fill));
  const Xy wanted = {most[0], std::max(usual_height, size[1] * scale)};
  Xy frame = {0, 0};
  for(const int i : {0, 1}) {
    frame[i] = even(std::max(least[i], std::min(wanted[i], limits[i].size() * unit[i] * scale)));
    shown[i] = shown[i].resized(frame[i] / scale / unit[i], limits[i]);
  }
  return {{corner[0], corner[1], frame[0], frame[1]},
          {shown[0].low, shown[1].low, shown[0].high, shown[1].high},
          scale,
          edge * scale};
}

View overview_of(const Terrain& terrain, const View& view, double size)
{
  const Bounds whole = bounds_of(terrain);
  const Xy low = view.to_page(whole.xmin, whole.ymin), high = view.to_page(whole.xmax, whole.ymax);
  const double width = high[0] - low[0], height = low[1] - high[1];
  const double reduction = size / std::max(width, height);
  return {{0, 0, std::max(2.0, width * reduction), std::max(2.0, height * reduction)},
          whole,
          view.scale * reduction,
          view.typical_edge * reduction};
}

} // namespace sdp::plot
