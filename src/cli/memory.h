// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstddef>

namespace sdp {

/// The bytes that this process can still take, by its own limits, its container's and the machine's.
std::size_t free_memory();

/// How many vertices a search can be expected to hold in `free_memory()`.
std::size_t vertices_that_fit();

/// Makes allocations beyond the machine's or the container's memory fail. Linux would grant them and then kill the
/// process. Throws `std::bad_alloc` if too little is left for GDAL to start, since it misreports that.
void guard_memory();

} // namespace sdp
