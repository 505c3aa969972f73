// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <malloc.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace benchmark {

struct Cost
{
  double seconds = 0;   ///< By the wall clock.
  double megabytes = 0; ///< The peak, above what was resident at the start.
};

inline double megabytes_in_status(const std::string& field)
{
  std::ifstream status("/proc/self/status");
  std::string word;
  while(status >> word && word != field) {
  }
  double kilobytes = 0;
  status >> kilobytes;
  return kilobytes / 1024;
}

/// Runs a job in a process of its own, so that it starts cold and its peak of memory is its own. The calling
/// process must never have used threads, because a child does not inherit them.
template <class Job>
Cost run_isolated(const Job& job)
{
  void* const shared = mmap(nullptr, sizeof(Cost), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if(shared == MAP_FAILED) // NOLINT(performance-no-int-to-ptr)
    throw std::bad_alloc();
  malloc_trim(0); // Or the job would get memory that is already resident for free.
  const pid_t child = fork();
  if(child == 0) {
    const double resident = megabytes_in_status("VmRSS:");
    const auto start = std::chrono::steady_clock::now();
    // The job calls this before it tears its structures down, which is no part of the answer.
    job([&] {
      const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      *static_cast<Cost*>(shared) = {seconds, megabytes_in_status("VmHWM:") - resident};
      std::_Exit(EXIT_SUCCESS);
    });
    std::_Exit(EXIT_FAILURE);
  }
  int status = 0;
  if(child < 0 || waitpid(child, &status, 0) != child || status != 0)
    throw std::runtime_error("a job failed");
  const Cost cost = *static_cast<Cost*>(shared);
  munmap(shared, sizeof(Cost));
  return cost;
}

inline Cost median(std::vector<Cost> costs)
{
  std::sort(costs.begin(), costs.end(), [](const Cost& a, const Cost& b) { return a.seconds < b.seconds; });
  const Cost &lower = costs[(costs.size() - 1) / 2], &upper = costs[costs.size() / 2];
  return {(lower.seconds + upper.seconds) / 2, (lower.megabytes + upper.megabytes) / 2};
}

/// The median of some runs of `job()`, which has done its work when it returns.
template <class Job>
Cost median_of_runs(int runs, const Job& job)
{
  std::vector<Cost> costs(runs);
  for(Cost& cost : costs)
    cost = run_isolated([&](const auto& done) {
      job();
      done();
    });
  return median(costs);
}

} // namespace benchmark
