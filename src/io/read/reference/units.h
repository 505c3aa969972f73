// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace sdp::reading {

struct Unit
{
  std::string name; ///< For people.
  double metres = 1;
};

/// The two feet are alike.
inline bool are_alike(const Unit& a, const Unit& b) { return std::abs(a.metres / b.metres - 1) < 1e-5; }

/// The unit of length that `name` means, in any usual spelling.
std::optional<Unit> unit_named(std::string_view name);

/// The usual name for a unit of this size, else `name`.
Unit unit_of_size(double metres, const std::string& name);

} // namespace sdp::reading
