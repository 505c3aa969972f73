// SPDX-License-Identifier: GPL-3.0-or-later
// What the sanitizers misjudge in the libraries behind `sdp`. Programs that use those get this file under SDP_SANITIZE.

/// Fontconfig keeps its settings behind offsets instead of pointers, so the leak sanitizer takes them for lost.
extern "C" const char* __lsan_default_suppressions() { return "leak:libfontconfig"; }

/// Lists of what was suppressed would land on standard error, which tests read.
extern "C" const char* __lsan_default_options() { return "print_suppressions=0"; }

/// Pango's threads take GLib's locks, which the thread sanitizer cannot see.
extern "C" const char* __tsan_default_options() { return "ignore_noninstrumented_modules=1"; }

/// GDAL takes its own locks in both orders, which is harmless on one thread.
extern "C" const char* __tsan_default_suppressions() { return "deadlock:libgdal"; }
