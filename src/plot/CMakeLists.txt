find_package(PkgConfig REQUIRED)
pkg_check_modules(SDP_CAIRO REQUIRED IMPORTED_TARGET cairo>=1.16 cairo-pdf cairo-svg pangocairo>=1.44)

add_library(sdp_plot STATIC
  canvas.cpp
  captions.cpp
  contours.cpp
  figure.cpp
  free_space.cpp
  ground.cpp
  legend.cpp
  long_section.cpp
  map.cpp
  numbers.cpp
  plot.cpp
  profile.cpp
  reach.cpp
  relief.cpp
  shapes.cpp
  view.cpp)
target_link_libraries(sdp_plot PUBLIC sdp_output PRIVATE PkgConfig::SDP_CAIRO)
