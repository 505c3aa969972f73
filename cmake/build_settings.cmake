# How this project's own programs are compiled. Nothing here reaches a project that uses the library.

option(SDP_WERROR "Treat warnings as errors" OFF)
option(SDP_ASSERTIONS "Keep CGAL's assertions, and the standard library's, in an optimised build" OFF)
set(SDP_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  # A unity build reads the heavy headers once for each target. It suits all but those who edit and test.
  if(NOT SDP_BUILD_TESTS AND NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
  endif()
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
  find_program(SDP_CCACHE ccache)
  if(SDP_CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${SDP_CCACHE})
  endif()
endif()

# Without extensions the standard is always on the command line, where clang-tidy needs it.
set(CMAKE_CXX_EXTENSIONS OFF)

add_library(sdp_warnings INTERFACE)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(sdp_warnings INTERFACE -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${SDP_WERROR}>:-Werror>)
endif()

if(SDP_ASSERTIONS)
  add_compile_options(-UNDEBUG)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

if(SDP_SANITIZE MATCHES thread)
  # The sanitizer cannot see the locks of a TBB that was built without it, and would report every task as a race.
  set(SDP_WITH_TBB OFF)
endif()
if(SDP_SANITIZE)
  add_compile_options(-fsanitize=${SDP_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
  add_link_options(-fsanitize=${SDP_SANITIZE})
endif()
