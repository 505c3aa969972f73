# What the library needs. The build and the installed package both use this file, so the choice of CGAL and of TBB
# belongs to the project that uses the library, not to the machine that packaged it.

# CGAL's version file refuses a later major version, so the version is compared here.
find_package(CGAL REQUIRED)
if(CGAL_VERSION VERSION_LESS 5.5)
  message(FATAL_ERROR "Shortest_descending_path needs CGAL 5.5 or later, not ${CGAL_VERSION}. Set CGAL_DIR.")
endif()

if(SDP_WITH_TBB OR NOT DEFINED SDP_WITH_TBB)
  find_package(TBB QUIET)
  if(TBB_FOUND)
    include(CGAL_TBB_support)
  endif()
endif()

function(sdp_link_dependencies target)
  target_link_libraries(${target} INTERFACE $<BUILD_INTERFACE:CGAL::CGAL>)
  if(TARGET CGAL::TBB_support AND (SDP_WITH_TBB OR NOT DEFINED SDP_WITH_TBB))
    target_link_libraries(${target} INTERFACE $<BUILD_INTERFACE:CGAL::TBB_support>)
  endif()
endfunction()
