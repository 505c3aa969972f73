// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/raster/netcdf_size.h"

#include "io/read/binary.h"
#include "io/read/text/words.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace sdp::reading {
namespace {

/// Reads the fields of a header in turn. Sizes are doubles, which cannot overflow.
class Netcdf_fields
{
public:
  explicit Netcdf_fields(std::string_view head) : m_version(head[3]), m_rest(head.substr(4)) {}

  bool ran_out() const { return m_ran_out; }

  double count() { return number(m_version == 5 ? 8 : 4); }
  double offset() { return number(m_version == 1 ? 4 : 8); }
  void skip_name() { skip(count()); }

  /// The number of entries, each of which takes some bytes.
  std::size_t entries()
  {
    const double entries = count();
    m_ran_out |= entries > static_cast<double>(m_rest.size());
    return m_ran_out ? 0 : static_cast<std::size_t>(entries);
  }

  std::size_t tagged_entries()
  {
    skip(4);
    return entries();
  }

  double type_size()
  {
    constexpr std::array<double, 12> sizes = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
    const auto type = static_cast<std::size_t>(number(4));
    return type < sizes.size() ? sizes[type] : 0;
  }

  void skip_attributes()
  {
    for(std::size_t left = tagged_entries(); left > 0; --left) {
      skip_name();
      const double size = type_size();
      skip(size * count());
    }
  }

private:
  std::string_view skip(double bytes)
  {
    const double padded = 4 * std::ceil(bytes / 4);
    m_ran_out |= padded > static_cast<double>(m_rest.size());
    const std::string_view skipped = m_rest.substr(0, m_ran_out ? 0 : static_cast<std::size_t>(padded));
    m_rest.remove_prefix(skipped.size());
    return skipped;
  }

  double number(double bytes) { return static_cast<double>(bits_in(skip(bytes), true)); }

  char m_version;
  std::string_view m_rest;
  bool m_ran_out = false;
};

} // namespace

std::optional<double> netcdf_size(std::string_view head)
{
  if(!starts_with(head, "CDF") || head.size() < 4)
    return std::nullopt;
  Netcdf_fields fields(head);
  const double records = fields.count();
  std::vector<double> lengths(fields.tagged_entries());
  for(double& length : lengths) {
    fields.skip_name();
    length = fields.count();
  }
  fields.skip_attributes();

  // Variables along the dimension of length 0 take turns in records, after all the others.
  double fixed_end = 0, first_record_end = 0, record_size = 0;
  for(std::size_t left = fields.tagged_entries(); left > 0; --left) {
    fields.skip_name();
    double size = 1;
    bool in_records = false;
    for(std::size_t dimensions = fields.entries(); dimensions > 0; --dimensions) {
      const double id = fields.count();
      const double length = id < static_cast<double>(lengths.size()) ? lengths[static_cast<std::size_t>(id)] : 1;
      in_records |= length == 0;
      size *= std::max(length, 1.0);
    }
    fields.skip_attributes();
    size *= fields.type_size();
    fields.count(); // The size again, padded and capped.
    double& end = in_records ? first_record_end : fixed_end;
    end = std::max(end, fields.offset() + size);
    record_size += in_records ? size : 0;
  }
  if(fields.ran_out())
    return std::nullopt;
  constexpr double uncounted = 0xFFFFFFFF;
  const bool has_records = records > 0 && records < uncounted;
  return std::max(fixed_end, has_records ? first_record_end + (records - 1) * record_size : 0);
}

} // namespace sdp::reading
