// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/job.h"
#include "io/results.h"
#include "io/terrain.h"

namespace sdp {

/// Refuses, before any work, an output that cannot be created or would replace an input.
void check_outputs(const Arguments& arguments);

/// Refuses, before the search, an output whose format cannot hold results on this terrain.
void check_outputs(const Arguments& arguments, const Terrain& terrain);

/// Writes the files of `-o` and `--plot`: all of them, or none.
void write_outputs(Job& job, const Terrain& terrain, const Path_results& results);
void write_outputs(Job& job, const Terrain& terrain, const Field_results& results);

} // namespace sdp
