find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/fixtures[.]cpp$")
sdp_add_test(test_read SOURCES fixtures.cpp ${sources} LIBRARIES sdp_read sdp_gdal Threads::Threads)
add_test(NAME test_read_with_shared_gdal
  COMMAND test_read --run_test=a_shared_gdal_keeps_its_drivers_and_is_still_guarded)
