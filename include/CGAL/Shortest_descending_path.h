// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_H
#define CGAL_SHORTEST_DESCENDING_PATH_H

// The query functor with its traits, options and results, and the free functions that do a job in one call.
#include <CGAL/Shortest_descending_path/Shortest_descending_path.h>
#include <CGAL/Shortest_descending_path/free_functions.h>

#endif
