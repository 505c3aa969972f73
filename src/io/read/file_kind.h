// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/input_name.h"

#include <string>
#include <string_view>

namespace sdp::reading {

/// Which reader a file is for. `vector` is whatever is left for GDAL to try as points, lines and polygons.
enum class File_kind { raster, table, vector, off, ply, obj, stl, landxml, las };

/// What the file is given as. That decides where it could be either, as a GeoPackage or a folder can.
enum class Wanted { terrain, shapes };

/// What a file says of itself comes before its extension. Throws `Bad_input` if the file cannot be read, or is of a
/// kind that cannot give what is wanted. The message then says what it is.
File_kind kind_of_file(const Input_name& name, Wanted wanted);

/// Throws `Bad_input` if the file is of a kind that people give by mistake, with what it is and what to do.
/// For a file that GDAL has failed to open.
void refuse_foreign_file(const std::string& file);

/// For a table, a mesh or a point cloud, which has no layers. Throws `Bad_input` if the name picks one.
void refuse_parts_of_plain_file(const Input_name& name);

/// `head` is the start of a file, as `read_head` gives it.
bool is_dxf(std::string_view head);

} // namespace sdp::reading
