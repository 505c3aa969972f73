// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/raster/completeness.h"

#include "io/errors.h"
#include "io/read/text/words.h"

#include <gdal_priv.h>

namespace sdp::reading {

void check_complete(GDALDataset&, const std::string&) {}

bool tells_of_damage(const std::string& warning)
{
  const std::string text = lower_case(warning);
  for(const char* sign : {"io error", "i/o error", "premature", "corrupt", "truncat", "not enough data", "checksum"})
    if(text.find(sign) != std::string::npos)
      return true;
  return false;
}

} // namespace sdp::reading
