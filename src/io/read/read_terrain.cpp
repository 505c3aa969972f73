// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/read_terrain.h"

#include "io/errors.h"
#include "io/read/budget.h"
#include "io/read/files.h"
#include "io/read/geometry/plane.h"
#include "io/read/mesh/soup.h"
#include "io/read/points/survey.h"
#include "io/read/raster.h"
#include "io/read/raster/ascii_grid.h"
#include "io/read/raster/cells.h"
#include "io/read/reference/ground.h"
#include "io/read/text/words.h"

#include <cmath>

namespace sdp {
namespace reading {
namespace {

enum class File_kind { raster, table, off, ply, obj, stl };

/// What a file says of itself comes before its extension.
File_kind kind_of_file(const std::string& file)
{
  if(is_gdal_name(file) || is_folder(file))
    return File_kind::raster;
  const std::string head = read_head(file), extension = extension_of(file);
  std::string_view rest = head;
  const std::string_view first_word = take_word(rest);
  if(first_word == "ply")
    return File_kind::ply;
  if(is_one_of(first_word, {"OFF", "COFF", "NOFF", "CNOFF"}) || extension == "off")
    return File_kind::off;
  if(is_one_of(extension, {"ply", "obj", "stl"}))
    return extension == "ply" ? File_kind::ply : extension == "obj" ? File_kind::obj : File_kind::stl;
  if(is_ascii_grid(head))
    return File_kind::raster;
  if(is_one_of(extension, {"csv", "tsv", "xyz", "pts"}))
    return File_kind::table;
  if(is_gdal_raster(file))
    return File_kind::raster;

  if(starts_with(head, "LASF"))
    throw Bad_input(file + ": LAS and LAZ are not supported; export the ground points as CSV, or as a raster");
  if(head.find('\0') != std::string::npos || starts_with(first_word, "{") || starts_with(first_word, "<"))
    throw Bad_input(file + ": this is not a raster that GDAL knows, a mesh (OFF, PLY, OBJ, STL) or a table of points");
  return File_kind::table;
}

Terrain read_mesh(File_kind kind, const std::string& file, const Read_options& options)
{
  const auto parse = kind == File_kind::off   ? parse_off
                     : kind == File_kind::ply ? parse_ply
                     : kind == File_kind::obj ? parse_obj
                                              : parse_stl;
  Soup soup = parse(read_bytes(file), file, options);
  if(kind == File_kind::ply && soup.face_ends.empty() && !soup.points.empty()) {
    Survey cloud;
    cloud.points = std::move(soup.points);
    cloud.notes.emplace_back("The file has no faces, so its points are triangulated.");
    return triangulate(std::move(cloud), file);
  }
  Terrain terrain = mend(std::move(soup), file);
  check_vertex_count(terrain.points.size(), file, options);
  return terrain;
}

} // namespace
} // namespace reading

bool is_raster(const std::string& file) { return reading::kind_of_file(file) == reading::File_kind::raster; }

Terrain read_terrain(const std::string& file, const Read_options& options)
{
  using namespace reading;
  const File_kind kind = kind_of_file(file);
  if(kind != File_kind::table && !options.text.columns.empty())
    throw Bad_input("--columns is for tables of points, and " + file + " is not one");
  if(kind == File_kind::raster)
    return Raster(file, options).read_whole();
  if(options.bounds || options.resolution || options.band != 0)
    throw Bad_input("--bounds, --resolution and --band are for rasters, and " + file + " is not one");

  Stated_reference stated;
  Terrain terrain;
  if(kind == File_kind::table) {
    Survey survey = parse_survey(read_bytes(file), file, options);
    stated.from_table = true;
    stated.geographic = survey.geographic;
    stated.plan_unit = survey.plan_unit;
    stated.height_unit = survey.height_unit;
    terrain = triangulate(std::move(survey), file);
  } else {
    terrain = read_mesh(kind, file, options);
  }
  note_open_end(file, terrain.notes);
  interpret(terrain, file, stated, options);
  return terrain;
}

std::optional<std::string> projection_warning(const Reference& reference, double epsilon)
{
  if(reference.length_error <= epsilon)
    return std::nullopt;
  const double percent = 100 * reference.length_error;
  const double digit = std::pow(10, std::floor(std::log10(percent)) - 1);
  const std::string amount = percent < 1000 ? reading::spelled(std::ceil(percent / digit) * digit) + "%" : "many times";
  if(reference.geographic)
    return "The terrain reaches so far from its centre that the projection may put lengths off by up to " + amount +
           ", which is more than epsilon. Cut out a smaller file, or project it with gdalwarp.";
  return "Lengths are measured on the map, and " + reference.name + " puts them off by up to " + amount +
         " here. For lengths on the ground, project the terrain to a local system with gdalwarp.";
}

} // namespace sdp
