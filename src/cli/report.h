// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/findings.h"
#include "cli/job.h"

#include <iostream>

namespace sdp {

/// For people.
void print_summary(std::ostream& out, const Job& job, const Path_findings& findings);
void print_summary(std::ostream& out, const Job& job, const Field_findings& findings);
void print_summary(std::ostream& out, const Job& job, const Terrain_findings& findings);

/// For programs: one document on one line.
void print_json(std::ostream& out, const Job& job, const Path_findings& findings);
void print_json(std::ostream& out, const Job& job, const Field_findings& findings);
void print_json(std::ostream& out, const Job& job, const Terrain_findings& findings);

/// Ends the job with its report. Under `--json`, standard output holds nothing but the document.
template <class Findings>
void report(Job& job, const Findings& findings)
{
  job.finish();
  print_summary(job.arguments().json ? std::cerr : std::cout, job, findings);
  if(job.arguments().json)
    print_json(std::cout, job, findings);
}

} // namespace sdp
