// SPDX-License-Identifier: GPL-3.0-or-later
#define BOOST_TEST_MODULE plot
#include <boost/test/unit_test.hpp>

/// Fontconfig keeps its settings behind offsets instead of pointers, so the leak sanitizer takes them for lost.
extern "C" const char* __lsan_default_suppressions() { return "leak:libfontconfig"; }

/// Pango's threads take GLib's locks, which the thread sanitizer cannot see.
extern "C" const char* __tsan_default_options() { return "ignore_noninstrumented_modules=1"; }
