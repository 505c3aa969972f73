// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/read_places.h"

#include "io/errors.h"
#include "io/gdal_support.h"
#include "io/read/files.h"
#include "io/read/reference/crs.h"
#include "io/read/shapes/features.h"
#include "io/read/table/table.h"
#include "io/read/text/words.h"

#include <cmath>

namespace sdp {
namespace reading {
namespace {

/// "X,Y", also as copied from elsewhere: in brackets, or parted by a blank or a semicolon.
std::optional<Xy> typed_position(std::string_view text)
{
  text = trimmed(text);
  if(text.size() > 2 && ((text.front() == '(' && text.back() == ')') || (text.front() == '[' && text.back() == ']')))
    text = trimmed(text.substr(1, text.size() - 2));
  for(const char separator : {';', ',', ' '}) {
    const std::size_t at = text.find(separator);
    if(at == std::string_view::npos)
      continue;
    const auto parse = separator == ',' ? to_number : to_number_with_comma;
    const auto x = parse(trimmed(text.substr(0, at))), y = parse(trimmed(text.substr(at + 1)));
    if(x && y && std::isfinite(*x) && std::isfinite(*y))
      return Xy{*x, *y};
  }
  return std::nullopt;
}

bool is_table_of_places(const std::string& file)
{
  if(is_gdal_name(file) || is_folder(file))
    return false;
  const std::string head = lower_case(trimmed(read_head(file)));
  if(starts_with(head, "{") || starts_with(head, "<") || starts_with(head, "wkt,") || starts_with(head, "wkt;"))
    return false;
  if(is_one_of(extension_of(file), {"csv", "tsv", "txt", "xyz"}))
    return true;
  return head.find('\0') == std::string::npos &&
         !is_one_of(extension_of(file), {"dxf", "mif", "tab", "gmt", "geojson", "json"});
}

class Place_reader
{
public:
  Place_reader(const Reference& terrain, const Place_options& options)
      : m_terrain(terrain), m_options(options), m_crs(typed_crs(options.crs, "--points-crs"))
  {
    if(!m_crs.IsEmpty() && !is_on_globe(m_crs))
      throw Bad_input("--points-crs: " + name_of(m_crs) + " is neither a map's nor longitude and latitude");
    if(!m_crs.IsEmpty() && !is_on_globe(spatial_reference(terrain.wkt)))
      throw Bad_input("--points-crs: the terrain has no coordinate system to convert to; give it one with --crs");
  }

  std::vector<Place> typed(const Xy& position, const std::string& origin)
  {
    m_places = {{position, {}, origin}};
    relocate_from(m_crs, origin);
    return std::move(m_places);
  }

  std::vector<Place> from_table(const std::string& file)
  {
    const Columns columns = parse_table(read_bytes(file), file, Table_kind::places, m_options.text, [&](Table_point p) {
      add({{p.position[0], p.position[1]}, std::move(p.name), file + ", line " + std::to_string(p.line)}, file);
    });
    for(const std::string& text : columns.notes)
      note(file + ": " + text);

    OGRSpatialReference crs = m_crs.IsEmpty() ? sidecar_crs(file) : m_crs;
    if(columns.geographic && crs.IsGeographic() == 0)
      crs = m_terrain.geographic ? spatial_reference({}) : wgs84();
    relocate_from(crs, file);
    return std::move(m_places);
  }

  std::vector<Place> from_features(const std::string& file)
  {
    std::size_t other_shapes = 0;
    const auto pass_note = [&](const std::string& text) { note(text); };
    read_features(file, m_terrain, {m_crs, m_options.text.encoding, pass_note}, [&](const Feature& feature) {
      if(!feature.geometry)
        throw Bad_input(feature.origin + ": it has no position");
      for_each_part(*feature.geometry, [&](const OGRGeometry& part) {
        if(part.getDimension() == 0)
          add({{part.toPoint()->getX(), part.toPoint()->getY()}, feature.name, feature.origin}, file);
        else
          ++other_shapes;
      });
    });
    if(m_places.empty())
      throw Bad_input(file + ": there are no points" + (other_shapes > 0 ? ", only lines or polygons" : ""));
    if(other_shapes > 0)
      note(file + ": Left out " + counted(other_shapes, "line or polygon", "lines or polygons") + ".");
    return std::move(m_places);
  }

private:
  void note(const std::string& text) const
  {
    if(m_options.note)
      m_options.note(text);
  }

  void add(Place place, const std::string& file)
  {
    if(m_places.size() == m_options.max_places)
      throw Over_limit(file + ": there are more points than the limit of " + std::to_string(m_options.max_places) +
                       "; split the file, or use `sdp field`");
    m_places.push_back(std::move(place));
  }

  void relocate_from(const OGRSpatialReference& crs, const std::string& source)
  {
    if(m_places.empty())
      throw Bad_input(source + ": there are no points");
    const Relocation relocation(crs, m_terrain, source);
    for(Place& place : m_places) {
      OGRPoint point(place.position[0], place.position[1]);
      relocation.apply(point, place.origin);
      place.position = {point.getX(), point.getY()};
    }
  }

  const Reference& m_terrain;
  const Place_options& m_options;
  OGRSpatialReference m_crs;
  std::vector<Place> m_places;
};

} // namespace
} // namespace reading

std::vector<Place> read_places(const std::string& flag, const std::string& argument, const Reference& reference,
                               const Place_options& options)
{
  using namespace reading;
  Place_reader reader(reference, options);
  if(const auto position = typed_position(argument))
    return reader.typed(*position, flag + "=" + argument);
  if(!file_exists(argument) && !starts_with(argument, "/vsi"))
    throw Bad_input(flag + "=" + argument + ": this is neither two finite numbers X,Y nor a file that exists");
  return is_table_of_places(argument) ? reader.from_table(argument) : reader.from_features(argument);
}

} // namespace sdp
