// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/read_options.h"
#include "io/read/read_places.h"

#include <CGAL/Shortest_descending_path/Options.h>

#include <optional>
#include <string>
#include <vector>

namespace sdp {

enum class Command { path, field, info };

/// The command line, parsed and checked as far as that goes without opening a file.
struct Arguments
{
  Command command = Command::info;
  std::string terrain;
  std::vector<std::string> from, to; ///< Each is "X,Y" or a file.
  std::vector<std::string> avoid, outputs, plots;
  bool fill = false;
  bool whole = false;
  bool json = false;

  Read_options reading;
  Place_options placing;
  CGAL::Shortest_descending_paths::Options search;

  std::vector<std::string> notes; ///< Of flags that have no effect.

  bool uphill() const { return search.direction == CGAL::Shortest_descending_paths::Direction::uphill; }
};

/// Empty if the user asked for the help or the version, which has then been printed. Throws `Bad_input`.
std::optional<Arguments> parse_arguments(int argc, const char* const* argv);

} // namespace sdp
