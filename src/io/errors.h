// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <stdexcept>

namespace sdp {

/// A file or an argument cannot be used (exit status 2). The message names the file, the place and the cause.
class Bad_input : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

/// The job is sound but too large (exit status 4). The message gives the size, the limit and the way out.
class Over_limit : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

} // namespace sdp
