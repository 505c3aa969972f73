// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/text/lines.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace sdp::reading {

struct Ply_type
{
  enum Kind { signed_integer, unsigned_integer, real };
  Kind kind;
  std::size_t size;
};

struct Ply_property
{
  std::string name; ///< In lower case.
  Ply_type type;
  std::optional<Ply_type> length_type; ///< Set for a list.
};

struct Ply_element
{
  std::string name;
  std::uint64_t count = 0;
  std::vector<Ply_property> properties;
};

struct Ply_header
{
  enum Format { ascii, little_endian, big_endian };
  Format format = ascii;
  std::vector<Ply_element> elements;
};

/// Leaves `lines` after end_header.
Ply_header read_ply_header(Lines& lines);

} // namespace sdp::reading
