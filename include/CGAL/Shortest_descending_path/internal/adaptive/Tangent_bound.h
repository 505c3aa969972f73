// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_TANGENT_BOUND_H
#define CGAL_SHORTEST_DESCENDING_PATH_INTERNAL_ADAPTIVE_TANGENT_BOUND_H

#include <CGAL/Shortest_descending_path/internal/adaptive/Edge_function.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/Edge_line.h>
#include <CGAL/Shortest_descending_path/internal/adaptive/face_crossing.h>

#include <algorithm>
#include <vector>

namespace CGAL::Shortest_descending_paths::internal {

/// Bounds the convex cost of a crossing from below by tangents, where it may improve on an edge's function.
template <class Crossing>
class Tangent_bound
{
public:
  /// Tangents are added until the chords above them are within `eta` times the step's length.
  Tangent_bound(const Crossing& crossing, const Edge_line& line, const Edge_function& held, double eta, Index origin,
                std::vector<Offer>& offers)
      : m_crossing(crossing), m_length(line.length), m_eta(eta), m_origin(origin), m_offers(offers),
        m_held(held.data()), m_held_end(held.data() + held.size()), m_held_start(line.end[0])
  {
  }

  /// Makes the offers for the coordinates from the edge's bottom to `top`.
  void offer_up_to(const Height& top)
  {
    m_offers.clear();
    cover(m_crossing.sample(m_held_start), m_crossing.sample(top), 0);
  }

private:
  static constexpr int max_depth = 100;

  /// Where the tangents at two samples meet, and how far below the chord that is.
  struct Apex
  {
    Height at;
    double value, gap, step;
  };

  enum class Verdict {
    no_gain, ///< The tangents are nowhere below what the edge holds.
    unclear, ///< The tangents are, but the chord is not.
    gain
  };

  void cover(const Sample& a, const Sample& b, int depth)
  {
    const double noise = rounding_noise((std::max)(a.value, b.value), m_length);
    const Apex apex = apex_of(a, b);
    const bool is_straight = apex.gap <= noise;
    const Verdict verdict = compare_with_held(a, b, apex, is_straight, noise);
    if(verdict == Verdict::no_gain) {
      m_last_is_tangent = false;
      return;
    }
    if(is_straight)
      return offer_chord(a, b);
    // An unclear cell is refined further: offering it would wake the edge for nothing but the tangents' own error.
    const double tolerance = m_eta * apex.step * (verdict == Verdict::gain ? 1 : 0.0625);
    if(apex.gap <= tolerance || depth == max_depth || apex.at == a.at || apex.at == b.at)
      return offer_tangents(a, b, apex);
    const Sample middle = m_crossing.sample(apex.at);
    cover(a, middle, depth + 1);
    cover(middle, b, depth + 1);
  }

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
    while(m_held != m_held_end && m_held->end <= a.at)
      m_held_start = (m_held++)->end;
    if(m_held == m_held_end || m_held_end[-1].end < b.at || m_held->value_at(m_held_start, a.at) > a.value + noise)
      return Verdict::gain;
    const double chord_slope = (b.value - a.value) / (b.at - a.at);
    bool is_unclear = false, has_passed_apex = is_straight;
    const Height* start = &m_held_start;
    for(const Piece* piece = m_held;; start = &(piece++)->end) {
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
      is_unclear |= !is_straight &&
                    held > (has_passed_apex ? b.value - b.slope * (b.at - piece->end) : a.value + a.slope * after_a);
    }
  }

  void offer_chord(const Sample& a, const Sample& b)
  {
    m_offers.push_back({a.at, {b.at, a.value, b.value, m_crossing.slack_between(a, b), m_origin, true}});
    m_last_is_tangent = false;
  }

  void offer_tangents(const Sample& a, const Sample& b, const Apex& apex)
  {
    const double slack = m_crossing.slack_between(a, b) + apex.gap;
    if(a.at < apex.at && m_last_is_tangent) {
      Piece& same_tangent = m_offers.back().piece;
      same_tangent = {apex.at, same_tangent.first, apex.value, (std::max)(same_tangent.slack, slack), m_origin, true};
    } else if(a.at < apex.at)
      m_offers.push_back({a.at, {apex.at, a.value, apex.value, slack, m_origin, true}});
    m_last_is_tangent = apex.at < b.at;
    if(m_last_is_tangent)
      m_offers.push_back({apex.at, {b.at, apex.value, b.value, slack, m_origin, true}});
  }

  const Crossing& m_crossing;
  double m_length, m_eta;
  Index m_origin;
  std::vector<Offer>& m_offers;
  bool m_last_is_tangent = false; ///< The last offer ends at the next cell's start, on the tangent there.

  const Piece* m_held; ///< The first piece that may reach into the current cell.
  const Piece* m_held_end;
  Height m_held_start;
};

} // namespace CGAL::Shortest_descending_paths::internal

#endif
