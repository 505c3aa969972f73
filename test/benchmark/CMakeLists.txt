add_executable(benchmark_bushwhack bushwhack.cpp)
target_link_libraries(benchmark_bushwhack PRIVATE CGAL::Shortest_descending_path sdp_warnings)

if(SDP_BUILD_CLI)
  add_executable(benchmark_adaptive adaptive.cpp)
  target_link_libraries(benchmark_adaptive PRIVATE sdp_common sdp_read)
endif()
