find_package(GDAL 3.4 REQUIRED)

add_library(sdp_gdal STATIC gdal_support.cpp)
target_include_directories(sdp_gdal PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_compile_features(sdp_gdal PUBLIC cxx_std_17)
target_link_libraries(sdp_gdal PUBLIC GDAL::GDAL)

foreach(part read write)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${part}/CMakeLists.txt)
    add_subdirectory(${part})
  endif()
endforeach()
