// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/job.h"
#include "io/read/raster.h"
#include "io/terrain.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace sdp {

/// The terrain's file, opened as far as needed to know its CRS: a raster's cells are not read yet.
class Terrain_file
{
public:
  explicit Terrain_file(Job& job);

  const Reference& reference() const { return m_raster ? m_raster->reference() : m_terrain.reference; }

  /// Empty for a mesh or a table of points.
  const std::optional<Raster>& raster() const { return m_raster; }

  /// What `--bounds` has left of a raster, if that is less than the file holds. Results hold for it alone.
  std::optional<Bounds> cut() const;

  /// How many cells of a raster fit in memory and in `--max-vertices`.
  std::size_t most_cells() const { return m_most_cells; }

  /// The most cells that are read without need, to spare the user a statement that holds only for a window.
  /// Loading them takes a few seconds. They cover a 3-arc-second SRTM tile.
  std::size_t cheap_cells() const { return std::min(std::size_t{1} << 21, m_most_cells); }

  /// Whether all of the raster is that cheap.
  bool is_cheap() const { return m_raster->whole().cells() <= cheap_cells(); }

  /// Says how `window` exceeds `most_cells()`.
  std::string excess_text(const Window& window) const;

  /// Throws `Over_limit` if it has more than `most_cells()`. Call it once.
  Terrain read_all();

  /// The places that the values of one flag give, in the terrain's coordinates.
  std::vector<Place> read_places(const std::string& flag, const std::vector<std::string>& values) const;

private:
  Job& m_job;
  std::optional<Raster> m_raster;
  Terrain m_terrain;
  std::size_t m_most_cells = 0;
};

/// Tells the user how the terrain was read.
void pass_on_notes(Job& job, const Terrain& terrain);

} // namespace sdp
