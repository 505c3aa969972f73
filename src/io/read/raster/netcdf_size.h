// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <optional>
#include <string_view>

namespace sdp::reading {

/// The size that the header of a classic netCDF file promises, from the file's first bytes.
/// Nothing for another format, or if the header goes on beyond them.
std::optional<double> netcdf_size(std::string_view head);

} // namespace sdp::reading
