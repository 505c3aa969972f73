import pytest
import rasterio
import shortest_descending_path as sdp
from support import GEOTRANSFORM, SLOPE, trough


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def terrain_of():
    """Makes a terrain in UTM of heights, or of a trough's profile."""
    def make(heights, **keywords):
        z = trough(*heights) if isinstance(heights, tuple) else heights
        return sdp.Terrain.from_grid(z, geotransform=GEOTRANSFORM, **{"crs": "EPSG:32616", **keywords})
    return make


@pytest.fixture
def slope(terrain_of):
    return terrain_of(SLOPE)


@pytest.fixture
def write_raster(tmp_path):
    """Writes heights as a GeoTIFF in UTM. `east` moves it by that many cells."""
    def write(z, name="dem.tif", east=0, **profile):
        transform = rasterio.Affine.from_gdal(*GEOTRANSFORM) * rasterio.Affine.translation(east, 0)
        with rasterio.open(tmp_path / name, "w", "GTiff", z.shape[1], z.shape[0], 1, "EPSG:32616", transform, z.dtype,
                           **profile) as file:
            file.write(z, 1)
        return tmp_path / name
    return write
