// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>

class GDALDataset;

namespace sdp::reading {

/// Throws `Bad_input` for a file that is cut short, in the formats where GDAL would make up the rest in silence.
void check_complete(GDALDataset& dataset, const std::string& name);

/// Whether one of GDAL's warnings means that some of the file is lost.
bool tells_of_damage(const std::string& warning);

} // namespace sdp::reading
