# GDAL reads the pictures back.
sdp_add_test(test_plot SOURCES main.cpp ground.cpp numbers.cpp pictures.cpp view.cpp LIBRARIES sdp_plot sdp_gdal)
