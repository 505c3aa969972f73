// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_EXCEPTIONS_H
#define CGAL_SHORTEST_DESCENDING_PATH_EXCEPTIONS_H

#include <stdexcept>

namespace CGAL::Shortest_descending_paths {

/// \ingroup PkgShortestDescendingPathRef
/// The mesh is not a terrain. The message names the element and the cause.
class Invalid_terrain : public std::invalid_argument
{
public:
  using std::invalid_argument::invalid_argument;
};

/// \ingroup PkgShortestDescendingPathRef
/// A source or a target is not a point of the terrain. The message names it.
class Invalid_location : public std::invalid_argument
{
public:
  using std::invalid_argument::invalid_argument;
};

/// \ingroup PkgShortestDescendingPathRef
/// The job is over a limit. The message gives the size, the limit and the way out.
class Limit_exceeded : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

/// \ingroup PkgShortestDescendingPathRef
/// `Options::progress` returned `false`. The search object stays usable.
class Cancelled : public std::runtime_error
{
public:
  Cancelled() : std::runtime_error("the search was cancelled") {}
};

} // namespace CGAL::Shortest_descending_paths

#endif
