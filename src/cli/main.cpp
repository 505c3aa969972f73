// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/commands.h"
#include "cli/memory.h"
#include "io/errors.h"
#include "io/write/text.h"

#include <CGAL/Shortest_descending_path/exceptions.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>

namespace sdp {
namespace {

Exit_status run_command(Job& job)
{
  switch(job.arguments().command) {
  case Command::path:
    return run_path(job);
  case Command::field:
    return run_field(job);
  case Command::info:
    return run_info(job);
  }
  return Exit_status::internal_error;
}

Exit_status run_program(int argc, const char* const* argv)
{
  Exit_status status = Exit_status::done;
  if(std::optional<Arguments> arguments = parse_arguments(argc, argv)) {
    cap_memory();
    Job job(std::move(*arguments));
    status = run_command(job);
  }
  if(!std::cout.flush())
    throw Bad_input(std::string("cannot write to standard output: ") + std::strerror(errno));
  return status;
}

Exit_status complain(Exit_status status, const std::string& message)
{
  std::cerr << "sdp: " << printable_text(message) << '\n';
  return status;
}

/// Allocates nothing.
Exit_status complain_of_memory()
{
  std::fputs("sdp: out of memory. Allow more, cut a raster down with --bounds or --resolution, or ask for less with a "
             "larger --epsilon or --spacing\n",
             stderr);
  return Exit_status::over_limit;
}

/// Call it while an exception is being handled.
Exit_status report_failure()
{
  try {
    throw;
  } catch(const Bad_input& error) {
    return complain(Exit_status::bad_input, error.what());
  } catch(const std::invalid_argument& error) {
    return complain(Exit_status::bad_input, error.what());
  } catch(const Over_limit& error) {
    return complain(Exit_status::over_limit, error.what());
  } catch(const CGAL::Shortest_descending_paths::Limit_exceeded& error) {
    return complain(Exit_status::over_limit, error.what());
  } catch(const std::bad_alloc&) {
    return complain_of_memory();
  } catch(const std::length_error&) {
    return complain_of_memory();
  } catch(const std::exception& error) {
    // TBB has no type of exception for this.
    if(std::strstr(error.what(), "pthread_create") != nullptr)
      return complain(Exit_status::over_limit, "cannot start a thread: out of memory, or over the limit on processes");
    return complain(Exit_status::internal_error, std::string("internal error: ") + error.what());
  }
}

/// Memory can run out where no exception may pass: in a destructor, or in a callback from C.
[[noreturn]] void report_termination()
{
  if(!std::current_exception())
    std::abort();
  std::_Exit(static_cast<int>(report_failure()));
}

} // namespace
} // namespace sdp

int main(int argc, char** argv)
{
  std::set_terminate(sdp::report_termination);
  try {
    return static_cast<int>(sdp::run_program(argc, argv));
  } catch(const std::exception&) {
    return static_cast<int>(sdp::report_failure());
  }
}
