find_package(Iconv REQUIRED)

add_library(sdp_read STATIC
  avoid.cpp
  budget.cpp
  files.cpp
  geometry/lattice.cpp
  geometry/triangulation.cpp
  mesh/mend.cpp
  mesh/obj.cpp
  mesh/off.cpp
  mesh/ply.cpp
  mesh/ply_header.cpp
  mesh/stl.cpp
  placing.cpp
  points/survey.cpp
  raster/ascii_grid.cpp
  raster/completeness.cpp
  raster/gdal_cells.cpp
  raster/netcdf_size.cpp
  raster/raster.cpp
  raster/sampling.cpp
  raster/windows.cpp
  read_places.cpp
  read_terrain.cpp
  reference/azimuthal_projection.cpp
  reference/crs.cpp
  reference/ground.cpp
  reference/units.cpp
  shapes/face_cut.cpp
  shapes/features.cpp
  shapes/obstacles.cpp
  shapes/outline_index.cpp
  shapes/vector_file.cpp
  table/cell_numbers.cpp
  table/columns.cpp
  table/first_column.cpp
  table/headings.cpp
  table/layout.cpp
  table/rows.cpp
  table/table.cpp
  text/encoding.cpp
  text/lines.cpp
  text/words.cpp)
target_link_libraries(sdp_read PUBLIC sdp_common PRIVATE sdp_gdal Iconv::Iconv)
