// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/write/temporary_file.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <random>
#include <string>
#include <thread>
#include <vector>

#include <unistd.h>

namespace sdp {
namespace {

/// SIGXFSZ is ignored instead of handled, so that a limit on file sizes is an error like a full disk.
constexpr std::array<int, 6> watched_signals = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXFSZ};

std::atomic_flag registry_lock = ATOMIC_FLAG_INIT; // Guards the two below; a handler can take no mutex.
std::vector<const char*> registered_files;
std::array<struct sigaction, watched_signals.size()> previous_actions;
std::atomic<int> delayed_signal = 0;

void restore_signals()
{
  for(std::size_t i = 0; i < watched_signals.size(); ++i)
    if(previous_actions[i].sa_handler == SIG_DFL)
      sigaction(watched_signals[i], &previous_actions[i], nullptr);
}

void remove_files_and_pass_on(int signal_number)
{
  delayed_signal = signal_number;
  if(registry_lock.test_and_set())
    return; // The holder raises it again.
  delayed_signal = 0;
  for(const char* file : registered_files)
    unlink(file);
  restore_signals();
  // Dying here, with the lock held, keeps the writing thread from creating another file.
  raise(signal_number);
  registry_lock.clear();
}

void watch_signals()
{
  for(std::size_t i = 0; i < watched_signals.size(); ++i) {
    sigaction(watched_signals[i], nullptr, &previous_actions[i]);
    // A signal that is ignored, as under nohup, or that the host handles, as Python does, does not end the process.
    if(previous_actions[i].sa_handler != SIG_DFL)
      continue;
    struct sigaction action = {};
    action.sa_handler = watched_signals[i] == SIGXFSZ ? SIG_IGN : remove_files_and_pass_on;
    action.sa_flags = SA_RESTART | SA_NODEFER;
    sigaction(watched_signals[i], &action, nullptr);
  }
}

} // namespace

Temporary_file::Temporary_file(const std::filesystem::path& folder)
{
  std::random_device random;
  m_path = folder / (".sdp-" + std::to_string(random()) + std::to_string(random()) + ".part");

  const Signal_delay delay;
  registered_files.push_back(m_path.c_str());
  if(registered_files.size() == 1)
    watch_signals();
}

Temporary_file::~Temporary_file()
{
  const Signal_delay delay;
  unlink(m_path.c_str());
  registered_files.erase(std::find(registered_files.begin(), registered_files.end(), m_path.c_str()));
  if(registered_files.empty())
    restore_signals();
}

Signal_delay::Signal_delay()
{
  while(registry_lock.test_and_set())
    std::this_thread::yield();
}

Signal_delay::~Signal_delay()
{
  registry_lock.clear();
  if(const int signal_number = delayed_signal.exchange(0))
    raise(signal_number);
}

} // namespace sdp
