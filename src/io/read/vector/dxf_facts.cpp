// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/vector/dxf_facts.h"

#include "io/read/text/lines.h"
#include "io/read/text/words.h"

#include <cmath>

namespace sdp::reading {
namespace {

// A DXF is a list of groups. Each has two lines: a code, which says what the value means, and the value.
constexpr int entity_code = 0, name_code = 2, variable_code = 9, first_coordinate_code = 10, last_coordinate_code = 38,
              flags_code = 70;

void read_header_variable(std::string_view variable, std::string_view value, Dxf_facts& facts)
{
  if(variable == "$DWGCODEPAGE" && starts_with(lower_case(value), "ansi_") && to_integer(value.substr(5)))
    facts.code_page = "CP" + std::string(value.substr(5));
  else if(variable == "$INSUNITS" && is_one_of(value, {"2", "6", "21"}))
    facts.unit = unit_named(value == "2" ? "ft" : value == "6" ? "m" : "us-ft");
}

void check_entity_group(std::string_view entity, std::int64_t code, std::string_view value, const Lines& lines,
                        Dxf_facts& facts)
{
  constexpr int polygon_mesh_flag = 16;
  if(code == entity_code && is_one_of(entity, {"MESH", "3DSOLID", "SURFACE", "ACAD_PROXY_ENTITY", "AECC_TIN_SURFACE"}))
    facts.unread_surfaces.emplace(entity);
  else if(code == flags_code && entity == "POLYLINE" && (to_integer(value).value_or(0) & polygon_mesh_flag) != 0)
    facts.unread_surfaces.emplace("polygon mesh");
  else if(code >= first_coordinate_code && code <= last_coordinate_code &&
          !std::isfinite(to_number(value).value_or(NAN)))
    lines.fail("the coordinate " + in_quotes(value) + " is not a finite number with a decimal point");
}

} // namespace

Dxf_facts dxf_facts_of(std::string_view text, const std::string& file)
{
  Dxf_facts facts;
  Lines lines(text, file);
  std::string_view section, entity, variable;
  for(std::string_view code_line, value; lines.next(code_line) && lines.next(value);) {
    const auto code = to_integer(trimmed(code_line));
    value = trimmed(value);
    if(!code)
      lines.fail("the line before this one, " + in_quotes(code_line) + ", should be the number of a DXF group");
    if(*code == entity_code)
      entity = value;
    if(entity == "ENDSEC" && section == "ENTITIES") // Nothing that is drawn comes after it.
      return facts;

    if(*code == name_code && entity == "SECTION" && variable.empty())
      section = value;
    else if(entity == "ENDSEC")
      variable = {};
    else if(*code == variable_code && section == "HEADER")
      variable = value;
    else if(section == "HEADER")
      read_header_variable(variable, value, facts);
    else if(section == "ENTITIES")
      check_entity_group(entity, *code, value, lines, facts);
  }
  lines.fail("the drawing ends before its entities do, so it is cut short or is no DXF");
}

} // namespace sdp::reading
