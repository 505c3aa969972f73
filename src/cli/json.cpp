// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/explanation.h"
#include "cli/report.h"
#include "cli/text.h"

#include <nlohmann/json.hpp>

namespace sdp {
namespace {

using Json = nlohmann::ordered_json;

/// Pure ASCII, so that no name can steer a terminal. Bytes that are not UTF-8 become U+FFFD.
std::string serialised(const Json& value) { return value.dump(-1, ' ', true, Json::error_handler_t::replace); }

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json box_json(const Bounds& box) { return {box.xmin, box.ymin, box.xmax, box.ymax}; }

Json path_json(const Path& path, const Path_results& results)
{
  const auto measures = CGAL::Shortest_descending_paths::measure(path.profile);
  return {{"reachable", true},
          {"length", path.length},
          {"lower_bound", path.lower_bound},
          {"plan_length", measures.plan_length},
          {"drop", measures.drop},
          {"mean_gradient", measures.mean_gradient},
          {"steepest_gradient", measures.steepest_gradient},
          {"level_length", measures.level_length},
          {"source", path.source},
          {"source_name", text_or_null(results.sources[path.source].name)},
          {"points", path.points}};
}

Json no_path_json(const No_path& why, const Reference& reference, const Path_results& results)
{
  Json entry = {{"reachable", false}, {"reason", keyword_of(why.reason)}};
  if(why.reason != CGAL::Shortest_descending_paths::Reason::disconnected)
    entry[why.obstacle ? "depth" : "height_difference"] = why.depth * reference.height_scale;
  if(why.obstacle)
    entry["obstacle"] = *why.obstacle;
  entry["explanation"] = explanation(why, reference, results);
  return entry;
}

Json answer_json(const Path_findings& findings, std::size_t number)
{
  const Answer& answer = findings.results.answers[number];
  const Path* path = std::get_if<Path>(&answer.outcome);
  Json entry = path ? path_json(*path, findings.results)
                    : no_path_json(std::get<No_path>(answer.outcome), findings.terrain.reference, findings.results);
  entry["target"] = answer.target.position;
  entry["target_name"] = text_or_null(answer.target.name);
  if(const std::optional<bool> helps = findings.fill_would_help[number])
    entry["fill_would_help"] = *helps;
  if(answer.window)
    entry["window"] = box_json(*answer.window);
  return entry;
}

/// The members that every document has.
void add_context(Json& document, const Job& job, const Reference& reference, const std::optional<Filling>& filling,
                 const std::optional<Bounds>& window)
{
  if(filling)
    document["fill"] = {{"raised_vertices", filling->raised_vertices},
                        {"greatest_depth", filling->greatest_depth * reference.height_scale},
                        {"area", filling->area},
                        {"volume", filling->volume}};
  if(window)
    document["window"] = box_json(*window);
  document["crs"] = text_or_null(reference.name);
  document["length_unit"] = reference.lengths_in_metres ? Json("m") : Json();
  document["height_unit"] = text_or_null(reference.height_unit);
  document["notes"] = job.notes();
  const Seconds& seconds = job.seconds();
  document["seconds"] = {{"read", seconds.read}, {"solve", seconds.solve}, {"write", seconds.write}};
}

} // namespace

void print_json(std::ostream& out, const Job& job, const Path_findings& findings)
{
  // One path at a time, since a tree of them all would take several times their memory.
  const std::vector<Answer>& answers = findings.results.answers;
  out << R"({"paths":[)";
  for(std::size_t i = 0; i < answers.size(); ++i)
    out << (i > 0 ? "," : "") << serialised(answer_json(findings, i));
  Json rest;
  add_context(rest, job, findings.terrain.reference, findings.filling,
              findings.filling ? answers.front().window : std::nullopt);
  out << "]," << serialised(rest).substr(1) << '\n';
}

void print_json(std::ostream& out, const Job& job, const Field_findings& findings)
{
  Json document = {{"reached", findings.reached}, {"vertices", findings.terrain.points.size()}};
  add_context(document, job, findings.terrain.reference, findings.filling, findings.window);
  out << serialised(document) << '\n';
}

void print_json(std::ostream& out, const Job& job, const Terrain_findings& findings)
{
  const Measures& measures = findings.measures;
  Json document = {{"vertices", findings.terrain.points.size()},
                   {"faces", findings.terrain.triangles.size()},
                   {"bounds", box_json(findings.bounds)},
                   {"heights", {findings.lowest, findings.highest}},
                   {"longest_edge", measures.longest_edge},
                   {"least_altitude", measures.least_altitude},
                   {"theta", measures.theta},
                   {"x", measures.x}};
  add_context(document, job, findings.terrain.reference, std::nullopt, findings.window);
  out << serialised(document) << '\n';
}

} // namespace sdp
