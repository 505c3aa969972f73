find_package(Threads REQUIRED)

sdp_add_test(test_library
  SOURCES
    main.cpp
    adaptive/distances.cpp
    adaptive/polishing.cpp
    adaptive/properties.cpp
    interface/functor.cpp
    interface/hard_cases.cpp
    interface/other_types.cpp
    steiner/bushwhack.cpp
    steiner/distances.cpp
    steiner/geodesics.cpp
    steiner/graph.cpp
    steiner/placements.cpp
    terrain/checks.cpp
    terrain/filling.cpp
    terrain/heights.cpp
    terrain/obstacles.cpp
  LIBRARIES Threads::Threads)

# Every file instantiates the same templates, so one translation unit is several times faster to compile.
set_target_properties(test_library PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
