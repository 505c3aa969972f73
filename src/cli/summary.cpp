// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/explanation.h"
#include "cli/report.h"
#include "cli/text.h"
#include "io/write/text.h"

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>
#include <iomanip>

namespace sdp {
namespace {

void print_row(std::ostream& out, const std::string& label, const std::string& value)
{
  out << "  " << std::left << std::setw(14) << label << printable_text(value) << '\n';
}

std::string place_text(const Place& place)
{
  const std::string position = position_text(place.position[0], place.position[1]);
  return place.name.empty() ? position : printable_text(place.name) + " (" + position + ")";
}

/// Its only lower bound is the straight line, which says little of a winding path.
bool is_sliced(const Arguments& arguments)
{
  return arguments.search.method == CGAL::Shortest_descending_paths::Method::sliced;
}

constexpr const char* not_proven = "not proven, since --method sliced promises no factor";

/// Rounds up to two digits, since the figure is a promise.
std::string gap_text(const Path& path)
{
  if(path.length <= path.lower_bound)
    return "the shortest";
  const double gap = std::max(path.length / path.lower_bound - 1, 1e-9);
  const double step = std::pow(10.0, std::floor(std::log10(gap)) - 1);
  return "at most " + percent_text(std::ceil(gap / step) * step) + " longer than the shortest";
}

void print_path(std::ostream& out, const Path& path, const Reference& reference, const Arguments& arguments)
{
  const auto measures = CGAL::Shortest_descending_paths::measure(path.profile);
  const std::string proof = is_sliced(arguments) ? not_proven : gap_text(path);
  print_row(out, "length", length_text(path.length, reference) + ", " + proof);
  print_row(out, "plan length", length_text(measures.plan_length, reference));
  print_row(out, arguments.uphill() ? "rise" : "drop", length_text(std::abs(measures.drop), reference));
  print_row(out, "gradient",
            percent_text(measures.mean_gradient) + " mean, " + percent_text(measures.steepest_gradient) + " steepest");
  print_row(out, "level length", length_text(measures.level_length, reference));
}

std::string window_text(const Arguments& arguments, const Bounds& window)
{
  if(arguments.reading.bounds)
    return "This holds only for the window " + bounds_text(window) + " of the raster.";
  if(arguments.fill)
    return "This holds for depressions filled in the window " + bounds_text(window) + " alone; --whole fills all.";
  return "The whole raster has no path, but this explanation rests on the window " + bounds_text(window) +
         " alone; --whole uses all.";
}

void print_answer(std::ostream& out, const Arguments& arguments, const Path_findings& findings, std::size_t number)
{
  const Path_results& results = findings.results;
  const Answer& answer = results.answers[number];
  const Reference& reference = findings.terrain.reference;
  if(const Path* path = std::get_if<Path>(&answer.outcome)) {
    out << "Path from " << place_text(results.sources[path->source]) << " to " << place_text(answer.target) << '\n';
    print_path(out, *path, reference, arguments);
  } else {
    out << "No " << (results.uphill ? "ascending" : "descending") << " path to " << place_text(answer.target) << ": "
        << explanation(std::get<No_path>(answer.outcome), reference, results) << ".\n";
    if(findings.fill_would_help[number].value_or(false))
      out << "  --fill would help: there is a path once depressions are filled.\n";
  }
  if(answer.window)
    out << "  " << window_text(arguments, *answer.window) << '\n';
}

void print_filling(std::ostream& out, const std::optional<Filling>& filling, const Reference& reference)
{
  if(!filling)
    return;
  if(filling->raised_vertices == 0) {
    out << "There are no depressions to fill.\n";
    return;
  }
  out << "Filled depressions: raised " << count_text(filling->raised_vertices, "vertex", "vertices") << " by up to "
      << height_difference_text(filling->greatest_depth, reference) << ", a volume of "
      << length_text(filling->volume, reference) << "³ over " << length_text(filling->area, reference) << "².\n";
}

void print_written(std::ostream& out, const Arguments& arguments)
{
  for(const auto* files : {&arguments.outputs, &arguments.plots})
    for(const std::string& file : *files)
      out << "Wrote " << printable_text(file) << '\n';
}

} // namespace

void print_summary(std::ostream& out, const Job& job, const Path_findings& findings)
{
  constexpr std::size_t most_shown = 50;
  const std::vector<Answer>& answers = findings.results.answers;
  print_filling(out, findings.filling, findings.terrain.reference);
  for(std::size_t i = 0; i < std::min(answers.size(), most_shown); ++i)
    print_answer(out, job.arguments(), findings, i);
  if(answers.size() > most_shown)
    out << "... and " << count_text(answers.size() - most_shown, "more target", "more targets")
        << "; --json lists all.\n";
  if(answers.size() > 1) {
    const auto reached = std::count_if(answers.begin(), answers.end(), [](const Answer& answer) {
      return std::holds_alternative<Path>(answer.outcome);
    });
    out << "Reached " << reached << " of " << answers.size() << " targets.\n";
  }
  print_written(out, job.arguments());
}

void print_summary(std::ostream& out, const Job& job, const Field_findings& findings)
{
  const Reference& reference = findings.terrain.reference;
  const std::vector<double>& distance = findings.results.distance;
  print_filling(out, findings.filling, reference);
  out << "Reached " << count_text(findings.reached, "vertex", "vertices") << ", "
      << percent_text(static_cast<double>(findings.reached) / static_cast<double>(distance.size())) << " of all\n";
  if(findings.reached > 0) {
    print_row(out, "farthest", length_text(*std::max_element(distance.begin(), distance.end()), reference));
    print_row(out, "accuracy",
              is_sliced(job.arguments())
                  ? not_proven
                  : "each distance is within " + percent_text(job.arguments().search.epsilon) + " of the shortest");
  }
  if(findings.window)
    out << "  " << window_text(job.arguments(), *findings.window) << '\n';
  print_written(out, job.arguments());
}

void print_summary(std::ostream& out, const Job& job, const Terrain_findings& findings)
{
  const Terrain& terrain = findings.terrain;
  const Reference& reference = terrain.reference;
  const Measures& measures = findings.measures;
  out << printable_text(terrain.file) << " is a valid terrain\n";
  print_row(out, "n",
            count_text(terrain.points.size(), "vertex", "vertices") + " in " +
                count_text(terrain.triangles.size(), "face", "faces"));
  if(terrain.grid)
    print_row(out, "grid", std::to_string(terrain.grid->columns) + " x " + std::to_string(terrain.grid->rows));
  print_row(out, "bounds", bounds_text(findings.bounds));
  print_row(out, "heights",
            number_text(findings.lowest) + " to " + number_text(findings.highest) + " " +
                (reference.height_unit.empty() ? "units" : reference.height_unit));
  print_row(out, "CRS", reference.name.empty() ? "none" : reference.name);
  print_row(out, "L", length_text(measures.longest_edge, reference) + ", the longest edge");
  print_row(out, "h", length_text(measures.least_altitude, reference) + ", the least altitude of a face");
  print_row(out, "theta",
            number_text(measures.theta * boost::math::double_constants::radian) +
                " degrees, the greatest angle between the vertical and an edge that is not level");
  print_row(out, "X", number_text(measures.x) + " = (L / h) sec theta");
  if(findings.window)
    out << "  " << window_text(job.arguments(), *findings.window) << '\n';
}

} // namespace sdp
