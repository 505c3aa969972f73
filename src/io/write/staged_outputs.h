// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

namespace sdp {

/// The file that writing to this name changes: an absolute path with all symbolic links followed, even dangling ones.
std::filesystem::path destination_of(const std::filesystem::path& file);

/// The files of one run, which appear together and whole, or not at all.
///
/// Each is written under a hidden name beside its target, and `commit()` renames them. Until then, destruction or a
/// signal that ends the process removes them and leaves older files as they were. Each object is for one thread.
class Staged_outputs
{
public:
  Staged_outputs();
  Staged_outputs(const Staged_outputs&) = delete;
  Staged_outputs& operator=(const Staged_outputs&) = delete;
  ~Staged_outputs();

  /// Stages what `write` puts in the stream. Throws `Bad_input` with the system's reason if it cannot be stored.
  void add(const std::string& file, const std::function<void(std::ostream&)>& write);

  /// Puts the files in place, and removes the companions of those they replace, which would describe the old content.
  /// If one fails, all are taken back and it throws `Bad_input`.
  void commit();

private:
  struct Change;

  void add_removal_of_companions();

  std::vector<std::unique_ptr<Change>> m_changes;
};

} // namespace sdp
