// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/geometry/lattice.h"
#include "io/read/read_options.h"
#include "io/read/reference/ground.h"

#include <memory>
#include <string>
#include <vector>

namespace sdp::reading {

/// The heights of a raster file.
class Cells
{
public:
  struct Description
  {
    int columns = 0, rows = 0;
    Geotransform geotransform = {0, 1, 0, 0, 0, 1};
    Stated_reference stated;
    std::vector<std::string> notes;
  };

  virtual ~Cells() = default;

  const Description& description() const { return m_description; }

  /// Fills `heights` from a row, starting at `column`, with NaN where there is no data. Throws `Bad_input`.
  virtual void read_row(int row, int column, std::vector<double>& heights) = 0;

protected:
  Description m_description;
};

/// Whether one of GDAL's drivers takes the file for a raster, or a raster's extension says that it should.
bool is_gdal_raster(const std::string& file);

std::unique_ptr<Cells> open_gdal_cells(const std::string& file, const Read_options& options);

} // namespace sdp::reading
