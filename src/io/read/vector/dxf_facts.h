// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/reference/units.h"

#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace sdp::reading {

/// What a DXF drawing says of itself, where GDAL does not pass it on.
struct Dxf_facts
{
  std::string code_page; ///< As iconv calls it. Empty if the drawing names none.

  /// Metres or feet only. Templates say inches or millimetres, and survey drawings keep that whatever they hold.
  std::optional<Unit> unit;

  std::set<std::string> unread_surfaces; ///< The types of entity that may be ground, and that GDAL skips in silence.
};

/// Throws `Bad_input` if the drawing is cut short, or a coordinate is no number: GDAL would take that for 0.
Dxf_facts dxf_facts_of(std::string_view text, const std::string& file);

} // namespace sdp::reading
