// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/arguments.h"
#include "cli/progress_bar.h"

#include <chrono>
#include <string>
#include <vector>

namespace sdp {

/// The time of a run by stage.
struct Seconds
{
  double read = 0, solve = 0, write = 0;
};

/// One run of the program: what was asked, and how the user hears of its course.
class Job
{
public:
  explicit Job(Arguments arguments);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  /// Its options report to this job's progress bar.
  const Arguments& arguments() const { return m_arguments; }

  /// Ends the stage before. From now on the bar shows `label`, and time counts toward `account`.
  void stage(double Seconds::*account, std::string label);

  /// `done` is the stage's share, in [0, 1].
  void advance(double done) { m_bar.advance(done); }

  /// Tells the user on standard error, once however often it comes up.
  void note(const std::string& text);

  /// Ends the last stage and clears the way for the report.
  void finish();

  const Seconds& seconds() const { return m_seconds; }
  const std::vector<std::string>& notes() const { return m_notes; }

private:
  void book_time();

  Arguments m_arguments;
  Progress_bar m_bar;
  std::vector<std::string> m_notes;
  Seconds m_seconds;
  double Seconds::*m_account = &Seconds::read;
  std::chrono::steady_clock::time_point m_booked_until = std::chrono::steady_clock::now();
};

} // namespace sdp
