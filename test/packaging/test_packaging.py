"""The three ways to adopt the library, each from outside the checkout with a project that finds a path."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["SDP_BUILD_DIR"])
HAS_CLI = (BUILD / "sdp").exists()


class Adoption(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_ok(self, *command):
        # The installed trees hold the same headers in the same place, so ccache compiles the consumer once for both.
        environment = {**os.environ, "CCACHE_BASEDIR": str(self.scratch), "CXXFLAGS": ""}
        done = subprocess.run(command, cwd=self.scratch, env=environment, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, f"{command}\n{done.stdout}\n{done.stderr}")
        return done.stdout

    def check_consumer(self, *options):
        shutil.copytree(SOURCE / "test/packaging/consumer", self.scratch / "consumer")
        unavailable = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("GDAL", "PkgConfig", "CLI11")]
        options = ["-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *unavailable, *options]
        self.run_ok("cmake", "-S", "consumer", "-B", "build", *options)
        self.run_ok("cmake", "--build", "build")
        self.assertAlmostEqual(float(self.run_ok("build/consumer")), 5, delta=0.005)

        (compilation,) = json.loads((self.scratch / "build/compile_commands.json").read_text())
        self.assertNotRegex(compilation["command"], r" -(W|O|fsanitize|[DU]NDEBUG|std=c\+\+)|cairo|gdal")
        self.assertNotIn(f"{SOURCE}/include", compilation["command"])
        self.assertIn("CMAKE_BUILD_TYPE:STRING=\n", (self.scratch / "build/CMakeCache.txt").read_text())
        self.assertIn("Total Tests: 0", self.run_ok("ctest", "--test-dir", "build", "-N"))
        self.assertNotRegex(self.run_ok("ldd", "build/consumer"), "gdal|cairo")

    def check_installed(self, prefix):
        self.check_consumer(f"-DCMAKE_PREFIX_PATH={prefix}")
        cache = (self.scratch / "build/CMakeCache.txt").read_text()
        self.assertIn(f"Shortest_descending_path_DIR:PATH={prefix}/", cache)
        if HAS_CLI:
            self.assertRegex(self.run_ok(prefix / "bin/sdp", "--version"), r"^sdp \d+\.\d+\.\d+\n$")
            (self.scratch / "slope.off").write_text("OFF\n3 1 0\n0 0 3\n4 -1 0\n4 1 0\n3 0 1 2\n")
            self.run_ok(prefix / "bin/sdp", "path", "slope.off", "--from=0,0", "--to=4,0", "--plot", "slope.png")
            self.assertTrue((self.scratch / "slope.png").read_bytes().startswith(b"\x89PNG"))

    def test_installed_prefix_works_after_a_move(self):
        self.run_ok("cmake", "--install", BUILD, "--prefix", self.scratch / "first place")
        self.check_installed((self.scratch / "first place").rename(self.scratch / "usr"))

    def test_fetch_content_from_a_git_url(self):
        # A repository made of the work tree, so that changes are tested before they are committed.
        repository = self.scratch / "repository"
        for folder in ("cmake", "include", "src", "test"):
            shutil.copytree(SOURCE / folder, repository / folder)
        shutil.copy(SOURCE / "CMakeLists.txt", repository)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@localhost"]
        self.run_ok(*git, "init", "--initial-branch=main")
        self.run_ok(*git, "add", ".")
        self.run_ok(*git, "commit", "--no-gpg-sign", "--message=All")
        self.check_consumer(f"-DSDP_GIT_URL={repository.as_uri()}")

        self.run_ok("cmake", "--install", "build", "--prefix", "installed")
        self.assertFalse((self.scratch / "installed").exists(), "our files are installed with the consumer's")

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "needs Debian's packaging tools")
    def test_debian_package(self):
        self.run_ok("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", "packages")
        (package,) = (self.scratch / "packages").glob("*.deb")
        depends = self.run_ok("dpkg-deb", "--field", package, "Depends")
        for name in ["libcgal-dev"] + (["libgdal", "libcairo2", "libstdc++6", "fonts-dejavu-core"] if HAS_CLI else []):
            self.assertIn(name, depends)
        self.assertNotRegex(depends, "libgdal-dev|libboost-test")
        self.run_ok("dpkg-deb", "--extract", package, ".")
        self.check_installed(self.scratch / "usr")


if __name__ == "__main__":
    unittest.main()
