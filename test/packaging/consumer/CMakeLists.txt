# A project of someone else's. With SDP_GIT_URL it fetches the library; without, it looks for an installed one.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
enable_testing()

if(SDP_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(Shortest_descending_path GIT_REPOSITORY ${SDP_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Shortest_descending_path)
else()
  find_package(Shortest_descending_path 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE CGAL::Shortest_descending_path)
