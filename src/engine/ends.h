// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "engine/question.h"
#include "engine/site.h"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace sdp {

/// A source or a target on a site.
struct End
{
  Place place;            ///< If it is a point, with the position at which it has come to lie.
  std::vector<Xy> points; ///< Those that it stands for. Empty if it is off the site.
};

End end_on(Site& site, const Place& place, const Question& question);

/// Throws `Bad_input`, saying where the place lies instead.
[[noreturn]] void refuse_place(const Site& site, const Place& place);

/// The sources of a question on a site, as one list of points.
struct Source_points
{
  /// `is_covered(source)` says whether the site is all the terrain that there is at that source. It is an error if
  /// such a source has no point.
  Source_points(Site& site, const Question& question, const std::function<bool(const Place&)>& is_covered);

  std::vector<Place> places; ///< One for each source of the question.
  std::vector<Xy> points;
  std::vector<std::size_t> owners; ///< For each point, its source.
  bool has_all = true;             ///< Whether every source is covered.

  /// Fills in what `Path_results` and `Field_results` say of the question.
  template <class Results>
  void describe(Results& results, const Question& question, const Site& site) const
  {
    results.sources = places;
    results.uphill = question.search.uphill;
    results.filled = site.filling().has_value();
    results.limits = question.limits;
    if(std::any_of(places.begin(), places.end(), [](const Place& place) { return !place.shape.empty(); }))
      results.source_points = points;
  }
};

} // namespace sdp
