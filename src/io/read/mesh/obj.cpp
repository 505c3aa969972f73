// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/budget.h"
#include "io/read/mesh/soup.h"
#include "io/read/text/encoding.h"
#include "io/read/text/lines.h"
#include "io/read/text/words.h"

#include <limits>

namespace sdp::reading {
namespace {

/// Statements that say nothing of the surface's shape.
bool is_obj_decoration(std::string_view keyword)
{
  return is_one_of(keyword, {"vt",  "vn",    "vp",       "vc",       "g",          "o",        "s",
                             "l",   "p",     "mg",       "usemtl",   "mtllib",     "usemap",   "maplib",
                             "lod", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj"});
}

/// A corner is "v", "v/t", "v//n" or "v/t/n". It counts from 1, or back from the latest vertex.
void read_obj_face(std::string_view line, const Lines& lines, Soup& soup)
{
  const std::size_t start = soup.corners.size();
  for(std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
    const std::int64_t number = to_integer(word.substr(0, word.find('/'))).value_or(0);
    const std::int64_t index = number < 0 ? number + static_cast<std::int64_t>(soup.points.size()) : number - 1;
    if(index < 0 || index >= std::numeric_limits<std::uint32_t>::max())
      lines.fail(in_quotes(word) + " is not the number of a vertex");
    soup.corners.push_back(static_cast<std::uint32_t>(index));
  }
  if(soup.corners.size() < start + 3)
    lines.fail("the face has fewer than three corners");
  soup.end_face();
}

} // namespace

Soup parse_obj(std::string bytes, const std::string& file, const Read_options& options)
{
  const std::string text = decode(std::move(bytes), file).text;
  Lines lines(text, file);
  Progress progress(options, text.size());
  Soup soup;

  // A face may name a vertex that comes later, so the greatest index is checked last.
  std::uint32_t greatest = 0;
  Lines at_greatest = lines;

  std::string joined;
  for(std::string_view line; lines.next_filled(line);) {
    if(line.back() == '\\') {
      joined = line;
      while(joined.back() == '\\' && lines.next_filled(line))
        joined.replace(joined.size() - 1, 1, " ").append(line);
      line = joined;
    }
    const std::string_view keyword = take_word(line);
    if(keyword == "v") {
      soup.points.push_back({lines.take_coordinate(line), lines.take_coordinate(line), lines.take_coordinate(line)});
      check_vertex_count(soup.points.size(), file, options);
    } else if(keyword == "f") {
      const std::size_t start = soup.corners.size();
      read_obj_face(line, lines, soup);
      for(std::size_t i = start; i < soup.corners.size(); ++i) {
        if(soup.corners[i] >= greatest) {
          greatest = soup.corners[i];
          at_greatest = lines;
        }
      }
    } else if(!is_obj_decoration(keyword)) {
      lines.fail(in_quotes(keyword) + " is not a statement of an OBJ mesh of polygons");
    }
    progress.leave(lines.rest().size());
  }
  if(!soup.corners.empty() && greatest >= soup.points.size())
    at_greatest.fail("the face names vertex " + std::to_string(greatest + 1) + ", but the file has " +
                     std::to_string(soup.points.size()));
  return soup;
}

} // namespace sdp::reading
