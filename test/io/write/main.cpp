// SPDX-License-Identifier: GPL-3.0-or-later
#define BOOST_TEST_MODULE write
#include <boost/test/unit_test.hpp>

/// GDAL takes its own locks in both orders, which is harmless on one thread.
extern "C" const char* __tsan_default_suppressions() { return "deadlock:libgdal"; }
