# What `cmake --install` copies and what `cpack` packs.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/Shortest_descending_path)
set(version_file ${PROJECT_BINARY_DIR}/Shortest_descending_pathConfigVersion.cmake)
write_basic_package_version_file(${version_file} COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)

install(DIRECTORY include/ TYPE INCLUDE)
install(TARGETS Shortest_descending_path EXPORT Shortest_descending_pathTargets)
install(EXPORT Shortest_descending_pathTargets NAMESPACE CGAL:: DESTINATION ${package_folder})
install(FILES cmake/Shortest_descending_pathConfig.cmake cmake/dependencies.cmake ${version_file}
  DESTINATION ${package_folder})

set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/shortest-descending-path)
install(FILES LICENSE DESTINATION ${doc_folder} RENAME copyright)
install(DIRECTORY doc/ DESTINATION ${doc_folder} FILES_MATCHING PATTERN *.md PATTERN *.png PATTERN *.jpg PATTERN *.svg)
if(SDP_BUILD_CLI)
  install(TARGETS sdp)
endif()

# A project that holds this one makes its own packages.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME shortest-descending-path)
set(CPACK_PACKAGE_CONTACT "Unnamed packager <root@localhost>" CACHE STRING "The Maintainer field of the .deb")
set(CPACK_PACKAGE_DESCRIPTION "A header-only CGAL package that finds shortest paths that never climb.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcgal-dev (>= 5.5)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libtbb-dev)
if(SDP_BUILD_CLI)
  string(APPEND CPACK_PACKAGE_DESCRIPTION "\nIts command line, sdp, turns elevation files into lines and maps.")
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", fonts-dejavu-core")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
else()
  set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
endif()
include(CPack)
