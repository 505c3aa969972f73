// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

/// The words of a picture.
namespace sdp::plot {

/// With no limit on banks, the line is taken to be a pipe that lies on the ground. The bed is then the level to which
/// its water would rise, and the bank is the head of pressure.
inline bool is_pipe(const std::optional<Channel_limits>& limits) { return limits && std::isinf(limits->bank); }

/// What to call the place at `index` among `count` of its `kind`. Short enough to leave room in a caption for the
/// facts.
std::string short_label(const Place& place, const std::string& kind, std::size_t index, std::size_t count);

/// The measures of the answer's line, or why it has none. It is to follow the target's name.
std::string caption_of(const Answer& answer, const Path_results& results, const Reference& reference);

/// How much of the terrain a field reaches, and what that means.
std::string caption_of(const Field_results& results, const Terrain& terrain);

std::string caption_of(const Channel_limits& limits, const Reference& reference);

/// A few words to put beside the answer's obstacle, which it must have.
std::string obstacle_label(const Answer& answer, bool uphill, const Reference& reference);

} // namespace sdp::plot
