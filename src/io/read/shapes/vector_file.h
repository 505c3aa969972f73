// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/shapes/features.h"

#include <gdal_priv.h>

#include <cstddef>
#include <string>

namespace sdp::reading {

/// A vector file, open. JSON is decoded first, since GDAL takes UTF-8 alone.
class Vector_file
{
public:
  /// Throws `Bad_input`.
  Vector_file(const std::string& file, const Feature_options& options);
  ~Vector_file() { close(); }
  Vector_file(const Vector_file&) = delete;
  Vector_file& operator=(const Vector_file&) = delete;

  GDALDataset& dataset() const { return *m_dataset; }

  /// GDAL reports WGS 84 for any GeoJSON without a CRS, though people write their map's coordinates in those too.
  bool crs_is_assumed() const { return !m_text.empty() && m_text.find("\"crs\"") == std::string::npos; }

  /// How many points a GeoJSON file's geometries have, of which GDAL drops the malformed ones in silence.
  /// 0 for other formats.
  std::size_t points_in_text() const;

private:
  void close();

  std::string m_text, m_in_memory;
  GDALDatasetUniquePtr m_dataset;
};

} // namespace sdp::reading
