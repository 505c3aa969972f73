// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/mesh/ply_header.h"

#include "io/read/text/words.h"

#include <array>

namespace sdp::reading {
namespace {

Ply_type ply_type_named(std::string_view name, const Lines& lines)
{
  struct Named_type
  {
    std::string_view name, other_name;
    Ply_type type;
  };
  constexpr std::array<Named_type, 10> types = {{
      {"char", "int8", {Ply_type::signed_integer, 1}},
      {"uchar", "uint8", {Ply_type::unsigned_integer, 1}},
      {"short", "int16", {Ply_type::signed_integer, 2}},
      {"ushort", "uint16", {Ply_type::unsigned_integer, 2}},
      {"int", "int32", {Ply_type::signed_integer, 4}},
      {"uint", "uint32", {Ply_type::unsigned_integer, 4}},
      {"int64", "int64", {Ply_type::signed_integer, 8}},
      {"uint64", "uint64", {Ply_type::unsigned_integer, 8}},
      {"float", "float32", {Ply_type::real, 4}},
      {"double", "float64", {Ply_type::real, 8}},
  }};
  for(const Named_type& known : types)
    if(name == known.name || name == known.other_name)
      return known.type;
  lines.fail(in_quotes(name) + " is not a type of PLY");
}

Ply_header::Format ply_format_named(std::string_view name, const Lines& lines)
{
  if(name == "ascii")
    return Ply_header::ascii;
  if(name == "binary_little_endian")
    return Ply_header::little_endian;
  if(name == "binary_big_endian")
    return Ply_header::big_endian;
  lines.fail(in_quotes(name) + " is not a format of PLY");
}

Ply_element read_ply_element(std::string_view line, const Lines& lines)
{
  const std::string name = lower_case(take_word(line));
  const auto count = to_integer(trimmed(line));
  if(!count || *count < 0)
    lines.fail(in_quotes(trimmed(line)) + " is not a number of elements");
  return {name, static_cast<std::uint64_t>(*count), {}};
}

Ply_property read_ply_property(std::string_view line, const Lines& lines)
{
  std::string_view type = take_word(line);
  std::optional<Ply_type> length_type;
  if(type == "list") {
    length_type = ply_type_named(take_word(line), lines);
    type = take_word(line);
  }
  return {lower_case(take_word(line)), ply_type_named(type, lines), length_type};
}

} // namespace

Ply_header read_ply_header(Lines& lines)
{
  std::string_view line;
  if(!lines.next_filled(line) || lower_case(line) != "ply")
    lines.fail("a PLY file starts with the word ply");

  Ply_header header;
  bool has_format = false;
  while(lines.next_filled(line)) {
    const std::string_view keyword = take_word(line);
    if(keyword == "end_header") {
      if(!has_format)
        lines.fail("the header has no format line");
      return header;
    }
    if(keyword == "format") {
      header.format = ply_format_named(take_word(line), lines);
      has_format = true;
    } else if(keyword == "element") {
      header.elements.push_back(read_ply_element(line, lines));
    } else if(keyword == "property" && !header.elements.empty()) {
      header.elements.back().properties.push_back(read_ply_property(line, lines));
    } else if(keyword != "comment" && keyword != "obj_info") {
      lines.fail(in_quotes(keyword) + " does not belong here in a PLY header");
    }
  }
  lines.fail("the file is cut short before end_header");
}

} // namespace sdp::reading
