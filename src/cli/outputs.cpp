// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/outputs.h"

#include "cli/memory.h"
#include "io/write/output_checks.h"
#include "io/write/staged_outputs.h"
#include "io/write/write.h"
#include "plot/plot.h"

namespace sdp {
namespace {

std::vector<Output> outputs_of(const Arguments& arguments)
{
  std::vector<Output> outputs;
  for(const std::string& file : arguments.outputs)
    outputs.push_back({file, arguments.command == Command::field ? Product::field : Product::paths});
  for(const std::string& file : arguments.plots)
    outputs.push_back({file, Product::picture});
  return outputs;
}

void start_writing(Job& job)
{
  job.stage(&Seconds::write, "writing");
  if(!job.arguments().plots.empty())
    require_memory(160); // for the image, the fonts and the threads that load them
  else if(!job.arguments().outputs.empty())
    require_memory(32);
}

} // namespace

void check_outputs(const Arguments& arguments)
{
  std::vector<std::string> inputs = {arguments.terrain};
  for(const auto* files : {&arguments.from, &arguments.to, &arguments.avoid})
    inputs.insert(inputs.end(), files->begin(), files->end());
  check_output_names(outputs_of(arguments), inputs);
}

void check_outputs(const Arguments& arguments, const Terrain& terrain)
{
  check_output_formats(outputs_of(arguments), terrain);
}

void write_outputs(Job& job, const Terrain& terrain, const Path_results& results)
{
  start_writing(job);
  Staged_outputs staged;
  for(const std::string& file : job.arguments().outputs)
    for(const std::string& text : write_paths(staged, file, terrain, results))
      job.note(text);
  for(const std::string& file : job.arguments().plots)
    plot_paths(staged, file, terrain, results);
  staged.commit();
}

void write_outputs(Job& job, const Terrain& terrain, const Field_results& results)
{
  start_writing(job);
  Staged_outputs staged;
  for(const std::string& file : job.arguments().outputs)
    write_field(staged, file, terrain, results);
  for(const std::string& file : job.arguments().plots)
    plot_field(staged, file, terrain, results);
  staged.commit();
}

} // namespace sdp
