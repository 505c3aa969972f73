# One program that holds each public header twice: in a source file of its own, and in one that has them all.
cmake_minimum_required(VERSION 3.22)
project(headers LANGUAGES CXX)

get_filename_component(root ${PROJECT_SOURCE_DIR}/../../.. ABSOLUTE)
set(SDP_WERROR ON)
add_subdirectory(${root} library)

set(CMAKE_CXX_EXTENSIONS OFF)
add_executable(headers ../consumer/main.cpp)
target_link_libraries(headers PRIVATE CGAL::Shortest_descending_path sdp_warnings)

function(add_source name text)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "${text}")
  target_sources(headers PRIVATE ${PROJECT_BINARY_DIR}/${name}.cpp)
endfunction()

file(GLOB public_headers RELATIVE ${root}/include
  ${root}/include/CGAL/*.h ${root}/include/CGAL/Shortest_descending_path/*.h)
foreach(header IN LISTS public_headers)
  string(MAKE_C_IDENTIFIER ${header} name)
  string(REPEAT "#include <${header}>\n" 2 twice)
  add_source(${name} "${twice}")
  string(APPEND all "${twice}")
endforeach()
add_source(all_headers "${all}")
