// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_TANGENT_BOUND_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_BOUNDS_TANGENT_BOUND_H

#include <CGAL/Shortest_descending_path/internal/bounds/Edge_function.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Function_merger.h>
#include <CGAL/Shortest_descending_path/internal/bounds/Tolerance.h>
#include <CGAL/Shortest_descending_path/internal/bounds/face_crossing.h>

#include <algorithm>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Bounds the convex cost of a crossing from below by tangents, where it may improve on an edge's function. The chords
/// between samples bound it from above, which gives the slack.
template <class Crossing>
class Tangent_bound
{
public:
  /// `held` is the edge's function from the first sample on. The offers are appended.
  Tangent_bound(const Crossing& crossing, const Tolerance& tolerance, double edge_length, const Piece_range& held,
                Index origin, std::vector<Offer>& offers)
      : m_crossing(crossing), m_tolerance(tolerance), m_length(edge_length), m_held(held), m_origin(origin),
        m_offers(offers)
  {
  }

  /// Makes the offers for the coordinates between two samples.
  void cover(const Sample& a, const Sample& b, int depth = 0)
  {
    const double noise = rounding_noise((std::max)(a.value, b.value), m_length);
    const Apex apex = apex_of(a, b);
    const bool is_straight = apex.gap <= noise;
    const Verdict verdict = compare_with_held(a, b, apex, is_straight, noise);
    if(verdict == Verdict::no_gain) {
      m_last_is_tangent = false;
      return;
    }
    const double slack = m_crossing.slack_between(a, b);
    if(is_straight)
      return offer_chord(a, b, slack);
    if(apex.at == a.at || apex.at == b.at || depth == max_depth)
      return offer_tangents(a, b, apex, slack);
    const Sample middle = m_crossing.sample(apex.at);
    // An unclear cell is refined further: offering it would wake the edge for nothing but the tangents' own error.
    const double tolerance =
        m_tolerance.for_step(middle.step, middle.value - middle.step, slack) * (verdict == Verdict::gain ? 1 : 0.0625);
    if(middle.value - apex.value <= (std::max)(tolerance, noise))
      return offer_tangents(a, b, {apex.at, apex.value, middle.value - apex.value, middle.step}, slack);
    cover(a, middle, depth + 1);
    cover(middle, b, depth + 1);
  }

private:
  static constexpr int max_depth = 100;

  /// Where the tangents at two samples meet.
  struct Apex
  {
    Height at;
    double value;
    double gap, step; ///< A step of this length gets there at the value plus the gap.
  };

  enum class Verdict {
    no_gain, ///< The tangents are nowhere below what the edge holds.
    unclear, ///< The tangents are, but the chord is not.
    gain
  };

  /// The slope at `b` may be too steep to multiply by the width. That at `a` cannot be.
  static Apex apex_of(const Sample& a, const Sample& b)
  {
    const double width = b.at - a.at, rise = b.value - a.value, turn = b.slope - a.slope;
    const double shortfall = rise - a.slope * width;
    if(!(shortfall > 0 && shortfall < turn * width))
      return {a.at, a.value, 0, a.step};
    const double before_b = shortfall / turn;
    const bool is_nearer_b = before_b < width / 2;
    const double after_a = is_nearer_b ? width - before_b : (b.slope * width - rise) / turn;
    const double share = after_a / width;
    return {clamped(is_nearer_b ? b.at + -before_b : a.at + after_a, a.at, b.at),
            (std::max)(0.0, a.value + a.slope * after_a), shortfall * share, a.step + share * (b.step - a.step)};
  }

  /// A convex function less a linear one is least at a corner of either.
  Verdict compare_with_held(const Sample& a, const Sample& b, const Apex& apex, bool is_straight, double noise)
  {
    while(!m_held.empty() && m_held.first->end <= a.at)
      m_held.drop_first();
    if(m_held.empty() || m_held.last[-1].end < b.at || m_held.first->value_at(m_held.start, a.at) > a.value + noise)
      return Verdict::gain;
    const double chord_slope = (b.value - a.value) / (b.at - a.at);
    bool is_unclear = false, has_passed_apex = is_straight;
    const Height* start = &m_held.start;
    for(const Piece* piece = m_held.first;; start = &(piece++)->end) {
      if(!has_passed_apex && apex.at <= piece->end) {
        has_passed_apex = true;
        is_unclear |= piece->value_at(*start, apex.at) > apex.value + noise;
      }
      if(b.at <= piece->end) {
        if(piece->value_at(*start, b.at) > b.value + noise)
          return Verdict::gain;
        return is_unclear ? Verdict::unclear : Verdict::no_gain;
      }
      const double held = (std::max)(piece->last, piece[1].first) - noise, after_a = piece->end - a.at;
      if(held > a.value + chord_slope * after_a)
        return Verdict::gain;
      const double tangent = has_passed_apex ? b.value - b.slope * (b.at - piece->end) : a.value + a.slope * after_a;
      is_unclear |= !is_straight && held > tangent;
    }
  }

  void offer_chord(const Sample& a, const Sample& b, double start_slack)
  {
    const double slack =
        (std::max)(slack_after(a.value, 0, a.step, start_slack), slack_after(b.value, 0, b.step, start_slack));
    m_offers.push_back({a.at, {b.at, a.value, b.value, stored_slack(slack), m_origin, 1}});
    m_last_is_tangent = false;
  }

  void offer_tangents(const Sample& a, const Sample& b, const Apex& apex, double start_slack)
  {
    const double at_apex = slack_after(apex.value, apex.gap, apex.step, start_slack);
    const auto slack_to = [&](const Sample& end) {
      return stored_slack((std::max)(at_apex, slack_after(end.value, 0, end.step, start_slack)));
    };
    if(a.at < apex.at && m_last_is_tangent) {
      Piece& same = m_offers.back().piece;
      same = {apex.at, same.first, apex.value, (std::max)(same.slack, slack_to(a)), m_origin, 1};
    } else if(a.at < apex.at)
      m_offers.push_back({a.at, {apex.at, a.value, apex.value, slack_to(a), m_origin, 1}});
    m_last_is_tangent = apex.at < b.at;
    if(m_last_is_tangent)
      m_offers.push_back({apex.at, {b.at, apex.value, b.value, slack_to(b), m_origin, 1}});
  }

  const Crossing& m_crossing;
  const Tolerance& m_tolerance;
  double m_length;
  Piece_range m_held; ///< From the first piece that may reach into the current cell.
  Index m_origin;
  std::vector<Offer>& m_offers;
  bool m_last_is_tangent = false; ///< The last offer ends at the next cell's start, on the tangent there.
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
