// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/gdal_support.h"
#include "io/write/staged_outputs.h"

#include <string>

class GDALDriver;

namespace sdp {

/// Where a GDAL driver writes one output. Several drivers ignore failed writes, and they choose the names of
/// their side files themselves. So they write to memory, and the finished files are staged from there.
class Memory_folder
{
public:
  /// `file` is the user's name for the output, and `extension` is the driver's spelling of its extension.
  Memory_folder(std::string file, std::string extension);
  Memory_folder(const Memory_folder&) = delete;
  Memory_folder& operator=(const Memory_folder&) = delete;
  ~Memory_folder();

  /// The name to give to the driver.
  std::string dataset_name() const;

  GDALDriver& driver(const char* name) const;

  /// Throws if `succeeded` is false or if GDAL has reported a failure since construction.
  void check(bool succeeded) const;

  /// The CRS that a program finds in the closed dataset, as WKT. Empty if it finds none.
  std::string stored_crs() const;

  /// Replaces the side file that has this extension.
  void replace_side_file(const char* extension, const std::string& content) const;

  /// Call it after closing the dataset, which is when most drivers write.
  void stage(Staged_outputs& outputs) const;

private:
  std::string users_name_for(const std::string& entry) const;

  Gdal_errors m_errors;
  std::string m_file, m_extension, m_folder;
};

} // namespace sdp
