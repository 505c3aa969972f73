cmake_minimum_required(VERSION 3.22)
project(Shortest_descending_path VERSION 1.0.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_COMPILER_LAUNCHER ccache)
find_package(CGAL 5.5 REQUIRED)

add_library(Shortest_descending_path INTERFACE)
add_library(CGAL::Shortest_descending_path ALIAS Shortest_descending_path)
target_include_directories(Shortest_descending_path INTERFACE include)
target_compile_features(Shortest_descending_path INTERFACE cxx_std_17)
target_link_libraries(Shortest_descending_path INTERFACE CGAL::CGAL)
