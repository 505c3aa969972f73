// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/raster.h"

#include "io/errors.h"
#include "io/read/budget.h"
#include "io/read/files.h"
#include "io/read/geometry/plane.h"
#include "io/read/raster/ascii_grid.h"
#include "io/read/raster/sampling.h"
#include "io/read/raster/windows.h"
#include "io/read/reference/crs.h"
#include "io/read/stray_heights.h"
#include "io/read/text/words.h"

#include <cmath>
#include <stdexcept>

namespace sdp {
namespace reading {
namespace {

class Ascii_cells : public Cells
{
public:
  Ascii_cells(const std::string& file, const Read_options& options)
      : m_grid(parse_ascii_grid(read_bytes(file), file, options))
  {
    if(options.band != 0 && options.band != 1)
      throw Bad_input("--band " + std::to_string(options.band) + ": " + file + " has 1 band");
    m_description.columns = m_grid.columns;
    m_description.rows = m_grid.rows;
    m_description.geotransform = m_grid.geotransform;
    note_open_end(file, m_description.notes);
    if(options.crs.empty())
      m_description.stated.crs = sidecar_crs(file);
  }

  void read_row(int row, int column, std::vector<double>& heights) override
  {
    std::copy_n(m_grid.heights.begin() + std::ptrdiff_t(row) * m_grid.columns + column, heights.size(),
                heights.begin());
  }

private:
  Ascii_grid m_grid;
};

std::unique_ptr<Cells> open_cells(const std::string& file, const Read_options& options)
{
  if(!is_gdal_name(file) && !is_folder(file) && is_ascii_grid(read_head(file))) {
    auto checked = std::make_unique<Ascii_cells>(file, options);
    // GDAL keeps a grid's scale, offset and unit beside it, and only GDAL reads them.
    if(!file_exists(file + ".aux.xml") || !is_gdal_raster(file))
      return checked;
  }
  return open_gdal_cells(file, options);
}

Bounds extent_of(const Cells::Description& cells, const std::string& file)
{
  const Geotransform& t = cells.geotransform;
  Bounds extent = no_bounds;
  for(const Xy& corner : corners_of({0, 0, cells.columns - 1.0, cells.rows - 1.0}))
    include(extent, ground_of(t, corner));
  if(!std::isnormal(determinant_of(t)) ||
     !std::isfinite(distance({extent.xmin, extent.ymin}, {extent.xmax, extent.ymax})))
    throw Bad_input(file + ": the georeferencing gives the cells no size or no place");
  return extent;
}

} // namespace
} // namespace reading

struct Raster::State
{
  State(const std::string& name, const Read_options& read_options)
      : file(name), options(read_options), cells(reading::open_cells(file, options)),
        ground(file, cells->description().stated, reading::extent_of(cells->description(), file), options),
        sampling(file, cells->description(), ground, options),
        reference(ground.reference(sampling.bounds(sampling.whole())))
  {
  }

  std::string file;
  Read_options options;
  std::unique_ptr<reading::Cells> cells;
  reading::Ground ground;
  reading::Sampling sampling;
  Reference reference;
};

Raster::Raster(const std::string& file, const Read_options& options) : m_state(std::make_unique<State>(file, options))
{
}
Raster::Raster(Raster&&) noexcept = default;
Raster& Raster::operator=(Raster&&) noexcept = default;
Raster::~Raster() = default;

const Reference& Raster::reference() const { return m_state->reference; }

Window Raster::whole() const { return m_state->sampling.whole(); }

Bounds Raster::bounds(const Window& window) const { return m_state->sampling.bounds(window); }

Window Raster::window_around(const Bounds& box, int margin) const
{
  Bounds cells = reading::no_bounds;
  for(const Xy& corner : reading::corners_of(box))
    reading::include(cells, m_state->sampling.cell_at(corner));
  return reading::window_of(reading::grown(cells, margin), whole());
}

Window Raster::widened(const Window& window, int margin) const
{
  if(window.cells() == 0)
    return window;
  const double column = window.column, row = window.row;
  const Bounds cells = {column, row, column + window.columns - 1, row + window.rows - 1};
  return reading::window_of(reading::grown(cells, margin), whole());
}

Window Raster::window_for_ellipse(const Xy& a, const Xy& b, double major_axis) const
{
  return reading::window_for_ellipse(m_state->sampling, m_state->ground, a, b, major_axis);
}

Terrain Raster::read(const Window& window) const
{
  if(window.columns < 1 || window.rows < 1 || !whole().contains(window))
    throw std::invalid_argument("the window is empty or reaches beyond the raster");
  const reading::Sampling& sampling = m_state->sampling;
  reading::check_vertex_count(window.cells(), m_state->file, m_state->options, "use --bounds or --resolution");

  Terrain terrain;
  terrain.file = m_state->file;
  terrain.notes = m_state->cells->description().notes;
  terrain.notes.insert(terrain.notes.end(), sampling.notes().begin(), sampling.notes().end());
  Grid& grid = terrain.grid.emplace(Grid{window.columns, window.rows, sampling.geotransform(window), {}});

  const int first = sampling.file_column(window.column), end_column = window.column + window.columns;
  std::vector<double> heights(static_cast<std::size_t>(sampling.file_column(end_column - 1) - first) + 1);
  reading::Progress progress(m_state->options, static_cast<std::size_t>(window.rows));
  for(int row = window.row; row < window.row + window.rows; ++row) {
    m_state->cells->read_row(sampling.file_row(row), first, heights);
    if(row == window.row) { // Only now, so that a bare header is refused as broken and not as too large.
      grid.vertex_of_cell.reserve(window.cells());
      terrain.points.reserve(window.cells());
    }
    for(int column = window.column; column < end_column; ++column) {
      const double height = heights[static_cast<std::size_t>(sampling.file_column(column) - first)];
      const Xy centre = sampling.ground_at({static_cast<double>(column), static_cast<double>(row)});
      const bool kept = reading::is_height(height) && sampling.keeps(centre);
      grid.vertex_of_cell.push_back(kept ? static_cast<std::uint32_t>(terrain.points.size()) : Grid::no_vertex);
      if(kept)
        terrain.points.push_back({centre[0], centre[1], height});
    }
    progress.reach(static_cast<std::size_t>(row - window.row));
  }
  terrain.triangles = reading::split_squares(grid);
  reading::note_stray_heights(terrain);
  m_state->ground.apply(terrain, bounds(window));
  return terrain;
}

Terrain Raster::read_whole() const
{
  Terrain terrain = read(whole());
  if(terrain.triangles.empty())
    throw Bad_input(terrain.file + ": no three neighbouring cells have data" +
                    (m_state->options.bounds ? " within --bounds" : "") + ", so there is no surface");
  return terrain;
}

std::vector<std::uint32_t> Raster::rim(const Window& window, const Terrain& terrain) const
{
  // By position and not by the grid, since obstacles add vertices. One too many only errs on the safe side.
  constexpr double slack = 1e-3, open = std::numeric_limits<double>::infinity();
  const int last_column = window.column + window.columns - 1, last_row = window.row + window.rows - 1;
  const Bounds inner = {window.column > 0 ? window.column + slack : -open, window.row > 0 ? window.row + slack : -open,
                        last_column < whole().columns - 1 ? last_column - slack : open,
                        last_row < whole().rows - 1 ? last_row - slack : open};
  std::vector<std::uint32_t> vertices;
  for(std::uint32_t v = 0; v < terrain.points.size(); ++v)
    if(!reading::holds(inner, m_state->sampling.cell_at(reading::plan_of(terrain.points[v]))))
      vertices.push_back(v);
  return vertices;
}

} // namespace sdp
