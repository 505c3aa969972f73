// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_CHANNEL_H
#define CGAL_SHORTEST_DESCENDING_PATH_CHANNEL_H

#include <CGAL/Shortest_descending_path/Path.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Shortest_descending_paths {

/// \ingroup PkgShortestDescendingPathRef
/// The ε of a search for channels, unless another is given.
inline constexpr double default_channel_epsilon = 0.01;

/// \ingroup PkgShortestDescendingPathRef
/// A channel keeps its cut, its bank and its total fall to within this, in the unit of lengths.
inline constexpr double channel_tolerance = 1e-6;

/// \ingroup PkgShortestDescendingPathRef
/// What the bed of a channel must keep to. Cut and bank are in the unit of lengths, and may be infinite. No member may
/// be negative, and cut and bank cannot both be zero.
struct Channel_limits
{
  double min_gradient = 0; ///< The least fall of the bed for each unit of plan length: 0.0005 is 1:2000.
  double cut = 0;          ///< How far the bed may lie below the ground.
  double bank = 0;         ///< How far the bed may lie above the ground.
};

/// \ingroup PkgShortestDescendingPathRef
/// A line on the map with a bed that keeps the limits, and the proof of how close to the shortest it is.
///
/// `length` and `lower_bound` are measured in plan. The `z` of `points`, and the heights and gradients of `profile`,
/// are those of the bed. Each segment lies over one face.
///
/// \tparam Point_3 the type of its points
template <class Point_3>
struct Channel : Path<Point_3>
{
  /// The height of the ground at each of `points`, in the same unit as their `z`.
  std::vector<double> ground;

  /// Whether `length` ≤ (1+ε) × `lower_bound`. It is false only if the search gave up on a pass that a limit just
  /// opens.
  bool proven = true;

  double greatest_cut = 0;  ///< The most that the bed lies below the ground, in the unit of lengths.
  double greatest_bank = 0; ///< The most that the bed lies above the ground, in the unit of lengths.
  double cut_area = 0;      ///< The area of the long section that is below the ground and above the bed.
  double bank_area = 0;     ///< The area of the long section that is above the ground and below the bed.
};

/// \ingroup PkgShortestDescendingPathRef
/// Why there is no channel. The first that applies is given.
enum class Channel_reason {
  target_above_source, ///< The target is higher than every source (lower, with `Direction::uphill`).
  disconnected,        ///< No route over the surface leads to it at all.
  limits,              ///< It is proven that no line keeps the limits.
  marginal             ///< The search found neither a channel nor a proof: some limit is only just kept or missed.
};

/// \ingroup PkgShortestDescendingPathRef
/// Limits that would open a way. Each, changed alone, gives a channel, and is within a fifth of the mildest change that
/// does. One is empty if no value of it alone gives a channel.
struct Channel_advice
{
  std::optional<double> cut;          ///< A deeper cut.
  std::optional<double> bank;         ///< A higher bank.
  std::optional<double> min_gradient; ///< A gentler gradient.
};

/// \ingroup PkgShortestDescendingPathRef
/// The explanation of a missing channel.
struct No_channel
{
  Channel_reason reason = Channel_reason::disconnected; ///< What stands in the way.
  Channel_advice would_open;                            ///< All empty unless the reason is `limits`.
};

/// \ingroup PkgShortestDescendingPathRef
/// What `channel_distances()` says of its field as a whole.
struct Channel_field_report
{
  /// The number of vertices that have a distance.
  std::size_t reached = 0;

  /// No channel whose cut and bank keep within limits that are tighter by this much is shorter than a vertex's distance
  /// by more than the factor 1+ε, or leads to a vertex that has none.
  double step = 0;
};

} // namespace CGAL::Shortest_descending_paths

#endif
