include(CMakeFindDependencyMacro)
find_dependency(CGAL)

if(NOT TARGET CGAL::Shortest_descending_path)
  include(${CMAKE_CURRENT_LIST_DIR}/Shortest_descending_pathTargets.cmake)
  include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
  sdp_link_dependencies(CGAL::Shortest_descending_path)
endif()
