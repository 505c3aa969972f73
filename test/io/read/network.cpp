// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/read/fixtures.h"

#include "io/gdal_support.h"
#include "io/read/read_places.h"

#include <gdal.h>

#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <thread>

namespace read_test {
namespace {

/// A port on the loopback interface that counts its callers and hangs up on them.
class Listener
{
public:
  Listener() : m_socket(socket(AF_INET, SOCK_STREAM, 0))
  {
    m_address.sin_family = AF_INET;
    m_address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof m_address;
    BOOST_REQUIRE(bind(m_socket, address(), size) == 0 && listen(m_socket, 8) == 0 &&
                  getsockname(m_socket, address(), &size) == 0);
    m_thread = std::thread([this] {
      for(int caller = 0; (caller = accept(m_socket, nullptr, nullptr)) >= 0; close(caller))
        ++m_calls;
    });
  }

  ~Listener()
  {
    shutdown(m_socket, SHUT_RDWR);
    m_thread.join();
    close(m_socket);
  }

  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;

  std::string port() const { return std::to_string(ntohs(m_address.sin_port)); }
  int calls() const { return m_calls; }

  /// Returns once it has been hung up on.
  void call()
  {
    const int line = socket(AF_INET, SOCK_STREAM, 0);
    char byte = 0;
    BOOST_REQUIRE(connect(line, address(), sizeof m_address) == 0 && ::read(line, &byte, 1) == 0);
    close(line);
  }

private:
  sockaddr* address() { return reinterpret_cast<sockaddr*>(&m_address); }

  int m_socket;
  sockaddr_in m_address{};
  std::atomic<int> m_calls = 0;
  std::thread m_thread;
};

/// `remote_file` is a way to name one, without the URL.
void check_that_no_file_calls(const Files& files, const std::string& remote_file)
{
  Listener listener;
  listener.call();
  BOOST_REQUIRE(listener.calls() == 1);

  const std::string url = "http://127.0.0.1:" + listener.port() + "/a";
  for(const std::string& source :
      {url, "/vsicurl/" + url, "/vsicurl?url=" + url, remote_file + url, "/vsizip//vsicurl/" + url + ".zip/b.tif",
       "NETCDF:\"" + url + "\":z", "FITS:\"" + url + "\":1", "WMS:" + url, "vrt://" + url,
       "HDF5:\"/vsicurl/" + url + "\"://z", "PG:host=127.0.0.1 dbname=a port=" + listener.port()}) {
    files.refusal(
        "a.vrt",
        R"(<VRTDataset rasterXSize="4" rasterYSize="3"><VRTRasterBand dataType="Float32"><SimpleSource><SourceFilename>)" +
            source + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>");
    const std::string layer = files.write("b.vrt", R"(<OGRVRTDataSource><OGRVRTLayer name="a"><SrcDataSource>)" +
                                                       source + "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
    BOOST_CHECK_THROW(read_places("--to", layer, {}), Bad_input);
    BOOST_TEST(listener.calls() == 1, source);
  }

  const std::string linked =
      files.write("a.geojson",
                  R"({"type":"Point","coordinates":[1,2],"crs":{"type":"link","properties":{"href":")" + url + "\"}}}");
  BOOST_CHECK_THROW(read_places("--to", linked, {}), Bad_input);
  BOOST_TEST(mentions(message_of([&] { read_terrain(url); }), "network"));
  BOOST_TEST(listener.calls() == 1);
}

} // namespace

BOOST_FIXTURE_TEST_CASE(no_file_sends_the_readers_to_the_network, Files)
{
  check_that_no_file_calls(*this, "/vsicurl_streaming/");
}

// It needs a process in which GDAL has not been started, so it runs only when it is named.
BOOST_FIXTURE_TEST_CASE(a_shared_gdal_keeps_its_drivers_and_is_still_guarded, Files, *boost::unit_test::disabled())
{
  GDALAllRegister();
  const int drivers = GDALGetDriverCount();
  share_gdal();
  check_that_no_file_calls(*this, "/vsigzip//vsicurl/");
  BOOST_TEST(GDALGetDriverCount() == drivers + 1);

  Listener listener;
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  BOOST_TEST(!GDALOpen(("/vsicurl/http://127.0.0.1:" + listener.port() + "/host.tif").c_str(), GA_ReadOnly));
  BOOST_TEST(listener.calls() > 0);
}

BOOST_AUTO_TEST_CASE(local_names_may_look_like_urls)
{
  for(const char* name : {"a.tif", "HDF5:\"a.h5\"://z", "hdf5:a.h5://group/z", "vrt://a.tif?bands=2"})
    BOOST_TEST(!holds_a_url(name), name);
  for(const char* name : {"s3://a/b.tif", "HDF5:\"http://a/b.h5\"://z", "vrt://http://a", "NETCDF:\"dap4://a\":z"})
    BOOST_TEST(holds_a_url(name), name);
}

} // namespace read_test
