cmake_minimum_required(VERSION 3.22)
project(Shortest_descending_path
  VERSION 1.0.0
  DESCRIPTION "Shortest descending paths on terrains"
  LANGUAGES CXX)

include(CMakeDependentOption)
option(SDP_BUILD_CLI "Build the command line, which needs GDAL and Cairo, and the QGIS plugin" ${PROJECT_IS_TOP_LEVEL})
cmake_dependent_option(SDP_BUILD_PYTHON "Build the Python package, which needs pybind11" OFF SDP_BUILD_CLI OFF)
option(SDP_BUILD_TESTS "Build the tests and the examples" OFF)
option(SDP_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(SDP_BUILD_FUZZERS "Build the fuzzers, which need Clang" OFF)
option(SDP_WITH_TBB "Serve many targets in parallel if TBB is found" ON)
option(SDP_INSTALL "Make rules to install and to package" ${PROJECT_IS_TOP_LEVEL})

include(GNUInstallDirs)
include(cmake/build_settings.cmake)
include(cmake/dependencies.cmake)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(CGAL REQUIRED)

add_library(Shortest_descending_path INTERFACE)
add_library(CGAL::Shortest_descending_path ALIAS Shortest_descending_path)
target_include_directories(Shortest_descending_path INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(Shortest_descending_path INTERFACE cxx_std_17)
sdp_link_dependencies(Shortest_descending_path)

if(SDP_BUILD_CLI)
  add_subdirectory(src)
endif()

if(SDP_BUILD_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(test)
endif()
if(SDP_BUILD_BENCHMARKS)
  add_subdirectory(test/benchmark)
endif()
if(SDP_BUILD_FUZZERS)
  add_subdirectory(test/fuzz)
endif()

if(SDP_INSTALL)
  include(cmake/install.cmake)
endif()
