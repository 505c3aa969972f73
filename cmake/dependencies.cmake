# Links the library's target to CGAL, which must have been found, and to TBB if that is there and wanted.
# The build and the installed package both call this, so the choice of CGAL and of TBB belongs to the project that
# uses the library, not to the machine that packaged it.
function(sdp_link_dependencies target)
  # CGAL's version file refuses a later major version, so find_package cannot make this comparison.
  if(CGAL_VERSION VERSION_LESS 5.5)
    message(FATAL_ERROR "Shortest_descending_path needs CGAL 5.5 or later, not ${CGAL_VERSION}. Set CGAL_DIR.")
  endif()
  target_link_libraries(${target} INTERFACE $<BUILD_INTERFACE:CGAL::CGAL>)

  if(SDP_WITH_TBB OR NOT DEFINED SDP_WITH_TBB)
    find_package(TBB QUIET)
    if(TBB_FOUND)
      include(${CGAL_MODULES_DIR}/CGAL_TBB_support.cmake)
      target_link_libraries(${target} INTERFACE $<BUILD_INTERFACE:CGAL::TBB_support>)
    endif()
  endif()
endfunction()
