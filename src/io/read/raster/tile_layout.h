// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/raster/cells.h"

#include <string>
#include <vector>

namespace sdp::reading {

/// One raster of a mosaic.
struct Tile
{
  std::string name;
  Cells::Description description;
  Bounds in_mosaic = {};  ///< Its outer edges, in the mosaic's columns and rows.
  bool is_on_grid = true; ///< Whether its cells are the mosaic's, so that it needs no resampling.
};

/// Places the tiles on the grid of the one with the smallest cells, and describes the whole.
/// Throws `Bad_input` if they do not belong together. For `are_named`, see `open_mosaic()`.
Cells::Description lay_out(std::vector<Tile>& tiles, bool are_named, const Read_options& options);

} // namespace sdp::reading
