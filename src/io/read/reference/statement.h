// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/read/reference/units.h"

#include <ogr_spatialref.h>

#include <optional>
#include <string>

namespace sdp::reading {

/// What a file and its sidecars say of its numbers. A reader fills in what it finds, and decides nothing.
struct Stated_reference
{
  OGRSpatialReference crs;
  std::optional<Unit> plan_unit, height_unit; ///< Apart from the CRS.
  bool depths = false;                        ///< Whether z grows downward, apart from the CRS.
  bool geographic = false;                    ///< Whether x and y are longitude and latitude, on whichever datum.
  bool georeferenced = true;                  ///< False if x and y only count cells.
  bool from_table = false;                    ///< Whether `--columns` could take x and y the other way round.
  double plan_factor = 1;                     ///< Turns x and y as stored into the CRS's unit, as seconds into degrees.
};

/// Adds what the .prj file beside `file` says, where nothing is stated yet. Throws `Bad_input` if that file is not
/// understood, unless `--crs` replaces it.
void add_sidecar(Stated_reference& stated, const std::string& file, const Read_options& options);

/// The CRS of the .prj file beside `file`, if there is one.
OGRSpatialReference sidecar_crs(const std::string& file);

/// The name of that file. Empty if there is none.
std::string sidecar_of(const std::string& file);

} // namespace sdp::reading
