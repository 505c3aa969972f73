// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace sdp::reading {

/// The unsigned number in up to eight bytes.
inline std::uint64_t bits_in(std::string_view bytes, bool big_endian)
{
  std::uint64_t bits = 0;
  for(std::size_t i = 0; i < bytes.size(); ++i)
    bits = bits << 8 | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  return bits;
}

/// The IEEE 754 number in four or eight bytes.
inline double real_in(std::string_view bytes, bool big_endian)
{
  const std::uint64_t bits = bits_in(bytes, big_endian);
  if(bytes.size() == sizeof(float)) {
    const auto short_bits = static_cast<std::uint32_t>(bits);
    float real = 0;
    std::memcpy(&real, &short_bits, sizeof real);
    return real;
  }
  double real = 0;
  std::memcpy(&real, &bits, sizeof real);
  return real;
}

} // namespace sdp::reading
