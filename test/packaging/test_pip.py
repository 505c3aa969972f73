"""The three ways to install the Python package, each into a fresh environment and with the system's packages alone."""
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

SOURCE = Path(__file__).resolve().parents[2]
OFFLINE = ["--no-build-isolation", "--no-index", "--no-cache-dir", "--disable-pip-version-check"]

# NumPy is the only dependency, so the others are made to look absent.
USE = """
import importlib.metadata, importlib.resources, sys
sys.modules.update(dict.fromkeys("affine dask distributed geopandas osgeo rasterio shapely tqdm xarray".split()))
import shortest_descending_path as sdp
assert sdp.__file__.startswith(sys.prefix) and sdp.__version__ == importlib.metadata.version("shortest-descending-path")
assert all((importlib.resources.files(sdp) / name).is_file() for name in ("py.typed", "_engine.pyi"))
path = sdp.Terrain.from_mesh([(0, 0, 3), (4, -1, 0), (4, 1, 0)], [(0, 1, 2)]).path((0, 0), (4, 0))
path.plot("path.png")
print(path.length)
"""


@pytest.fixture
def python(tmp_path):
    subprocess.check_call([sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", tmp_path / "venv"])
    return tmp_path / "venv/bin/python"


@pytest.fixture
def checkout(tmp_path):
    """A copy of the work tree, so that changes are tested before they are committed."""
    return shutil.copytree(SOURCE, tmp_path / "checkout", ignore=lambda folder, names: [
        name for name in names if Path(folder) == SOURCE and name.startswith(("build", "."))])


def assert_works_without(checkout, python):
    shutil.rmtree(checkout)
    assert float(subprocess.check_output([python, "-I", "-c", USE], cwd=checkout.parent)) == pytest.approx(5, rel=1e-3)


def test_from_the_checkout(python, checkout):
    subprocess.check_call([python, "-m", "pip", "install", *OFFLINE, "."], cwd=checkout)
    assert_works_without(checkout, python)


def test_from_a_git_url(python, checkout):
    git = ["git", "-C", checkout, "-c", "user.name=test", "-c", "user.email=test@localhost"]
    for command in (["init", "--initial-branch=main"], ["add", "."], ["commit", "--no-gpg-sign", "--message=All"]):
        subprocess.check_output(git + command)
    subprocess.check_call([python, "-m", "pip", "install", *OFFLINE, "git+" + checkout.as_uri()])
    assert_works_without(checkout, python)


def test_from_a_wheel_made_of_a_source_distribution(python, checkout, tmp_path):
    make_sdist = "import sys, setuptools.build_meta as backend; backend.build_sdist(sys.argv[1])"
    subprocess.check_call([python, "-c", make_sdist, tmp_path], cwd=checkout)
    (sdist,) = tmp_path.glob("*.tar.gz")
    subprocess.check_call([python, "-m", "pip", "wheel", *OFFLINE, "--no-deps", sdist], cwd=tmp_path)
    subprocess.check_call([python, "-m", "pip", "install", *OFFLINE, *tmp_path.glob("*.whl")])
    assert_works_without(checkout, python)
