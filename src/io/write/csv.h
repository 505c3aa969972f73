// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/results.h"

#include <iosfwd>

namespace sdp {

/// The long sections of the paths or channels, one after another, with a row for each point.
void write_section_csv(std::ostream& stream, const Path_results& results, const Reference& reference);

/// A row for each vertex, in the mesh's order.
void write_field_csv(std::ostream& stream, const Terrain& terrain, const Field_results& results);

} // namespace sdp
