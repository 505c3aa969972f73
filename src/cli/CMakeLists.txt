find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

add_executable(sdp
  arguments.cpp
  explanation.cpp
  field_command.cpp
  findings.cpp
  info_command.cpp
  job.cpp
  json.cpp
  main.cpp
  memory.cpp
  outputs.cpp
  path_command.cpp
  progress_bar.cpp
  site.cpp
  solver.cpp
  summary.cpp
  terrain_file.cpp
  text.cpp
  window_plan.cpp
  window_search.cpp)
target_link_libraries(sdp PRIVATE sdp_common sdp_read sdp_write sdp_plot CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(sdp PRIVATE SDP_VERSION="${PROJECT_VERSION}")
set_target_properties(sdp PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The solver takes as long to compile as all the rest, so the two go side by side.
set_source_files_properties(solver.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
