// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/shapes/vector_file.h"

#include "io/errors.h"
#include "io/gdal_support.h"
#include "io/read/files.h"
#include "io/read/text/encoding.h"
#include "io/read/text/words.h"

#include <cpl_json.h>

namespace sdp::reading {
namespace {

std::size_t count_positions(const CPLJSONObject& value)
{
  using Type = CPLJSONObject::Type;
  std::size_t count = 0;
  if(value.GetType() == Type::Object) {
    for(const char* key : {"features", "geometry", "geometries", "coordinates"})
      count += count_positions(value.GetObj(key));
  } else if(value.GetType() == Type::Array) {
    for(const CPLJSONObject& item : value.ToArray()) {
      if(item.GetType() == Type::Double || item.GetType() == Type::Integer || item.GetType() == Type::Long)
        return 1;
      count += count_positions(item);
    }
  }
  return count;
}

} // namespace

Vector_file::Vector_file(const std::string& file, const Feature_options& options)
{
  const Gdal_errors errors;
  std::string name = file;
  if(!is_gdal_name(file) && !is_folder(file) && starts_with(trimmed(read_head(file)), "{")) {
    Decoded_text decoded = decode(read_bytes(file), file, options.encoding);
    if(decoded.guessed)
      options.note(file + ": " + guessed_encoding_note);
    m_text = std::move(decoded.text);
    CPLSetConfigOption("OGR_GEOJSON_DATE_AS_STRING", "YES"); // Or a name like a date would be respelled.
    name = m_in_memory = CPLSPrintf("/vsimem/%p.json", static_cast<void*>(this));
    VSIFCloseL(VSIFileFromMemBuffer(name.c_str(), reinterpret_cast<GByte*>(m_text.data()), m_text.size(), FALSE));
  }
  m_dataset.reset(GDALDataset::Open(name.c_str(), GDAL_OF_VECTOR));
  if(!m_dataset || errors.failed()) {
    close();
    throw Bad_input(file + ": GDAL cannot read it as points, lines or polygons: " +
                    errors.message("it is in no format that GDAL knows, or is damaged"));
  }
}

std::size_t Vector_file::points_in_text() const
{
  const Gdal_errors quiet;
  CPLJSONDocument document;
  return !m_text.empty() && document.LoadMemory(m_text) ? count_positions(document.GetRoot()) : 0;
}

void Vector_file::close()
{
  m_dataset.reset();
  if(!m_in_memory.empty())
    VSIUnlink(m_in_memory.c_str());
}

} // namespace sdp::reading
