find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/fixtures[.]cpp$")
sdp_add_test(test_read SOURCES fixtures.cpp ${sources} LIBRARIES sdp_read sdp_gdal Threads::Threads)
