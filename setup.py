# SPDX-License-Identifier: GPL-3.0-or-later
"""Lets pip have the package's compiled module built by CMake. All else is in pyproject.toml."""
import importlib.util
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        folder = ROOT / "build-python"
        options = ["-DSDP_BUILD_PYTHON=ON", "-DSDP_INSTALL=OFF", f"-DPython_EXECUTABLE={sys.executable}"]
        if importlib.util.find_spec("pybind11"):  # Otherwise CMake finds the system's.
            options.append(f"-Dpybind11_DIR={importlib.import_module('pybind11').get_cmake_dir()}")
        options += shlex.split(os.environ.get("CMAKE_ARGS", ""))
        # What an earlier build has noted of its Python may lie in an environment that is gone.
        (folder / "CMakeCache.txt").unlink(missing_ok=True)
        subprocess.run(["bash", ROOT / "cmake/build.sh", folder, *options], check=True,
                       env={**os.environ, "SDP_TARGET": "sdp_python"})

        module = Path(self.get_ext_fullpath(extension.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "python/shortest_descending_path" / module.name, module)


setup(version=re.findall(r"^  VERSION (\S+)$", (ROOT / "CMakeLists.txt").read_text(), re.MULTILINE)[0],
      ext_modules=[Extension("shortest_descending_path._engine", sources=[])],
      cmdclass={"build_ext": BuildWithCMake})
