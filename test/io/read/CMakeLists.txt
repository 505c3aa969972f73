find_package(Threads REQUIRED)

sdp_add_test(test_read
  SOURCES fixtures.cpp meshes.cpp network.cpp obstacles.cpp places.cpp rasters.cpp real_files.cpp tables.cpp windows.cpp
  LIBRARIES sdp_read sdp_gdal Threads::Threads)
