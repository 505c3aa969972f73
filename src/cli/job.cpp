// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/job.h"

#include "io/write/text.h"

#include <algorithm>
#include <iostream>

namespace sdp {

Job::Job(Arguments arguments) : m_arguments(std::move(arguments))
{
  m_arguments.reading.progress = [this](double done) { advance(done); };
  m_arguments.placing.note = [this](const std::string& text) { note(text); };
  m_arguments.search.progress = [this](double done) {
    advance(done);
    return true;
  };
  for(const std::string& text : m_arguments.notes)
    note(text);
}

void Job::stage(double Seconds::*account, std::string label)
{
  book_time();
  m_account = account;
  m_bar.start(std::move(label));
}

void Job::note(const std::string& text)
{
  if(std::find(m_notes.begin(), m_notes.end(), text) != m_notes.end())
    return;
  m_notes.push_back(text);
  m_bar.erase();
  std::cerr << "sdp: note: " << printable_text(text) << '\n';
}

void Job::finish()
{
  book_time();
  m_bar.erase();
}

void Job::book_time()
{
  const auto now = std::chrono::steady_clock::now();
  m_seconds.*m_account += std::chrono::duration<double>(now - m_booked_until).count();
  m_booked_until = now;
}

} // namespace sdp
