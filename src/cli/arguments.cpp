// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/arguments.h"

#include "cli/help.h"
#include "io/errors.h"
#include "io/write/format.h"

#include <CLI/CLI.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <charconv>
#include <cmath>
#include <cstdint>
#include <map>

namespace sdp {
namespace {

using CGAL::Shortest_descending_paths::Direction;
using CGAL::Shortest_descending_paths::Method;
using CGAL::Shortest_descending_paths::Search;

/// CLI11 would also take "nan", "inf" and an empty text for numbers.
std::optional<double> finite_number(std::string text)
{
  boost::trim(text);
  const char* end = text.data() + text.size();
  double value = 0;
  const auto [stop, error] = std::from_chars(text.data() + (text.rfind('+', 0) == 0 ? 1 : 0), end, value);
  if(error != std::errc() || stop != end || !std::isfinite(value))
    return std::nullopt;
  return value;
}

[[noreturn]] void refuse_value(const std::string& flag, const std::string& text, const std::string& wanted)
{
  throw Bad_input(flag + " needs " + wanted + ", not '" + text + "'");
}

Bounds parse_bounds(const std::string& text)
{
  const std::string wanted = "XMIN,YMIN,XMAX,YMAX, with each minimum below its maximum";
  std::vector<double> numbers;
  for(const std::string& part : CLI::detail::split(text, ',')) {
    const std::optional<double> number = finite_number(part);
    if(!number)
      refuse_value("--bounds", text, wanted);
    numbers.push_back(*number);
  }
  if(numbers.size() != 4 || numbers[0] >= numbers[2] || numbers[1] >= numbers[3])
    refuse_value("--bounds", text, wanted);
  return {numbers[0], numbers[1], numbers[2], numbers[3]};
}

/// Declares the flags of one heading of a subcommand's help.
class Flags
{
public:
  Flags(CLI::App& command, std::string heading) : m_command(command), m_heading(std::move(heading)) {}

  void toggle(const std::string& flag, bool& value, const std::string& help)
  {
    m_command.add_flag(flag, value, help)->group(m_heading);
  }

  void text(const std::string& flag, const std::string& kind, std::string& value, const std::string& help)
  {
    parsed(flag, kind, help, [&value](const std::string& given) { value = given; });
  }

  /// Each use of the flag takes exactly one value, so the terrain may come after it.
  CLI::Option* repeated(const std::string& flag, const std::string& kind, std::vector<std::string>& values,
                        const std::string& help)
  {
    return m_command.add_option(flag, values, help)->allow_extra_args(false)->type_name(kind)->group(m_heading);
  }

  template <class Number>
  void positive(const std::string& flag, const std::string& kind, Number& value, const std::string& help,
                bool at_most_one = false)
  {
    parsed(flag, kind, help, [=, &value](const std::string& given) {
      const std::optional<double> number = finite_number(given);
      if(!number || *number <= 0 || (at_most_one && *number > 1))
        refuse_value(flag, given, at_most_one ? "a number above 0 and at most 1" : "a number above 0");
      value = *number;
    });
  }

  /// Takes "1e8" too. What the type cannot hold stands for "no limit".
  template <class Integer>
  void count(const std::string& flag, Integer& value, const std::string& help)
  {
    parsed(flag, "N", help, [=, &value](const std::string& given) {
      const std::optional<double> number = finite_number(given);
      if(!number || *number < 1 || *number != std::floor(*number))
        refuse_value(flag, given, "a whole number above 0");
      constexpr Integer most = std::numeric_limits<Integer>::max();
      value = *number < static_cast<double>(most) ? static_cast<Integer>(*number) : most;
    });
  }

  template <class Value>
  void choice(const std::string& flag, Value& value, const std::vector<std::pair<std::string, Value>>& choices,
              const std::string& help)
  {
    std::string names;
    for(const auto& named : choices)
      names += (names.empty() ? "" : " | ") + named.first;
    parsed(flag, "NAME", names + "\n" + help, [=, &value](const std::string& given) {
      const auto found =
          std::find_if(choices.begin(), choices.end(), [&](const auto& named) { return named.first == given; });
      if(found == choices.end())
        refuse_value(flag, given, "one of " + names);
      value = found->second;
    });
  }

  void parsed(const std::string& flag, const std::string& kind, const std::string& help,
              const std::function<void(const std::string&)>& take)
  {
    m_command.add_option_function<std::string>(flag, take, help)->type_name(kind)->group(m_heading);
  }

private:
  CLI::App& m_command;
  std::string m_heading;
};

void declare_places(CLI::App& command, Arguments& arguments, Product product)
{
  Flags flags(command, "Places");
  flags.repeated("--from", "X,Y|FILE", arguments.from, "Sources; may repeat")->required();
  if(product == Product::paths)
    flags.repeated("--to", "X,Y|FILE", arguments.to, "Targets; may repeat")->required();
  flags.text("--points-crs", "CRS", arguments.placing.crs,
             "Of typed points, and of files of points or obstacles\nthat state none; x is the longitude or easting");
  flags.text("--points-columns", "X,Y[,NAME]", arguments.placing.text.columns, "Columns of a table of places");
  flags.repeated("--avoid", "FILE", arguments.avoid, "Polygons and lines to stay out of; may repeat");
}

void declare_outputs(CLI::App& command, Arguments& arguments, Product product)
{
  Flags flags(command, "Output");
  flags.repeated("-o,--output", "FILE", arguments.outputs, extensions_of(product));
  flags.repeated("--plot", "FILE", arguments.plots, "A map: " + extensions_of(Product::picture));
}

void declare_search(CLI::App& command, Arguments& arguments)
{
  Flags flags(command, "Search");
  auto& search = arguments.search;
  flags.positive("--epsilon", "E", search.epsilon, "At most 1+E times the shortest; in (0, 1], default 0.001", true);
  flags.toggle("--fill", arguments.fill, "Fill depressions first, as water would");
  command
      .add_flag_callback(
          "--uphill", [&search] { search.direction = Direction::uphill; }, "Paths that never descend")
      ->group("Search");
  flags.choice("--method", search.method,
               {{"adaptive", Method::adaptive},
                {"uniform", Method::uniform},
                {"geometric", Method::geometric},
                {"hybrid", Method::hybrid},
                {"sliced", Method::sliced}},
               "All but the default, adaptive, search a Steiner graph");
  flags.positive("--spacing", "DZ", search.spacing, "Height between the planes of sliced");
  flags.choice("--search", search.search, {{"bushwhack", Search::bushwhack}, {"dijkstra", Search::dijkstra}},
               "How a Steiner graph is searched");
  flags.count("--max-nodes", search.max_nodes, "Limit of a Steiner graph; default 100 million");
}

void declare_terrain(CLI::App& command, Arguments& arguments)
{
  command.add_option("TERRAIN", arguments.terrain, "A raster, a mesh or a table of points")->required()->type_name("");
  Flags(command, "Output").toggle("--json", arguments.json, "One JSON document on standard output");

  Flags flags(command, "Terrain");
  Read_options& reading = arguments.reading;
  flags.text("--z-unit", "UNIT", reading.z_unit, "Of the heights: m, dm, cm, mm, km, ft or us-ft");
  flags.text("--crs", "CRS", reading.crs, "In place of the file's, as in EPSG:26910");
  flags.parsed("--bounds", "BOX", "Use only XMIN,YMIN,XMAX,YMAX of a raster",
               [&reading](const std::string& text) { reading.bounds = parse_bounds(text); });
  flags.positive("--resolution", "LENGTH", reading.resolution, "Thin a raster to about this spacing");
  flags.count("--band", reading.band, "The raster's band that holds the heights");
  flags.count("--max-vertices", reading.max_vertices, "Load no more at once; default 50 million");
  flags.text("--columns", "X,Y,Z", reading.text.columns, "Columns of a table, by name or counted from 1");
  flags.text("--decimal", "point|comma", reading.text.decimal, "Decimal mark of text files");
  flags.text("--encoding", "NAME", reading.text.encoding, "Of text files that are not Unicode, as in CP1251");
}

CLI::App& declare_command(CLI::App& program, Arguments& arguments, Command which, const Help_text& help)
{
  CLI::App& command = *program.add_subcommand(help.name, help.summary);
  command.footer(help.examples);
  command.callback([&arguments, which] { arguments.command = which; });
  if(which != Command::info) {
    const Product product = which == Command::path ? Product::paths : Product::field;
    declare_places(command, arguments, product);
    declare_outputs(command, arguments, product);
    declare_search(command, arguments);
  }
  declare_terrain(command, arguments);
  if(which == Command::path)
    Flags(command, "Terrain").toggle("--whole", arguments.whole, "Load all of a large raster, not a window");
  return command;
}

void check_combination(const CLI::App& command, Arguments& arguments)
{
  if(arguments.command == Command::info)
    return;
  if(arguments.command == Command::field && arguments.outputs.empty() && arguments.plots.empty())
    throw Bad_input("field needs -o FILE (" + extensions_of(Product::field) + ") or --plot FILE");
  if(command.count("--spacing") > 0 && arguments.search.method != Method::sliced)
    arguments.notes.emplace_back("--spacing has no effect without --method sliced");
  for(const std::string flag : {"--search", "--max-nodes"})
    if(command.count(flag) > 0 && arguments.search.method == Method::adaptive)
      arguments.notes.push_back(flag + " has no effect on the adaptive method");
}

/// CLI11 says only that a subcommand is required.
std::string usage_error(const CLI::App& program, const CLI::ParseError& error)
{
  if(program.get_subcommands().empty())
    return "start with one of the commands path, field and info; see 'sdp --help'";
  return error.what() + ("; see 'sdp " + program.get_subcommands().front()->get_name() + " --help'");
}

} // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv)
{
  Arguments arguments;
  CLI::App program(program_help.summary, program_help.name);
  program.footer(program_help.examples);
  program.set_version_flag("--version", "sdp " SDP_VERSION);
  program.require_subcommand(1);
  program.get_formatter()->column_width(32);
  declare_command(program, arguments, Command::path, path_help);
  declare_command(program, arguments, Command::field, field_help);
  declare_command(program, arguments, Command::info, info_help);

  try {
    program.parse(argc, argv);
  } catch(const CLI::Success& request) {
    program.exit(request);
    return std::nullopt;
  } catch(const CLI::ParseError& error) {
    throw Bad_input(usage_error(program, error));
  }
  check_combination(*program.get_subcommands().front(), arguments);
  arguments.placing.text.decimal = arguments.reading.text.decimal;
  arguments.placing.text.encoding = arguments.reading.text.encoding;
  return arguments;
}

} // namespace sdp
