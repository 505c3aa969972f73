// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/job.h"

namespace sdp {

enum class Exit_status { done = 0, internal_error = 1, bad_input = 2, no_path = 3, over_limit = 4 };

/// The subcommands. Failures are exceptions, which `main()` turns into a message and a status.
Exit_status run_path(Job& job);
Exit_status run_field(Job& job);
Exit_status run_info(Job& job);

} // namespace sdp
