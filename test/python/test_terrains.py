"""Arrays and files become terrains. Lengths come from geometry."""
import math

import numpy as np
import pyproj
import pytest
import rasterio
import rioxarray
import shortest_descending_path as sdp
import xarray
from pytest import approx
from shapely.geometry import LineString
from support import DOWN_THE_SLOPE, EAST, GEOTRANSFORM, SLOPE, WEST, trough

Z = trough(*SLOPE)
POINTS, TRIANGLES = [(0, 0, 3), (4, -1, 0), (4, 1, 0), (8, 0, 1)], [(0, 1, 2), (1, 3, 2)]


def assert_slope(terrain, length=DOWN_THE_SLOPE):
    assert terrain.path(WEST, EAST).length == approx(length, rel=1e-3)


@pytest.mark.parametrize("dtype", ["i1", "u1", "i2", ">u2", "i4", "i8", "u8", "f2", "f4", ">f8", np.longdouble])
def test_any_real_type(terrain_of, dtype):
    assert_slope(terrain_of(Z.astype(dtype)))


@pytest.mark.parametrize("z", [
    np.asfortranarray(Z), Z[:, ::-1].copy()[:, ::-1], Z.repeat(3, axis=1)[:, ::3], np.broadcast_to(SLOPE, (9, 5)),
    np.frombuffer(b"\0" + Z.tobytes(), offset=1).reshape(9, 5), Z.tolist(), Z[np.newaxis]],
    ids=["fortran", "backwards", "strided", "broadcast", "unaligned", "lists", "one band"])
def test_any_layout(terrain_of, z):
    assert_slope(terrain_of(z))


@pytest.mark.parametrize("z, keywords", [
    (np.ma.masked_equal(Z.astype("i2"), 22), {}), (np.where(Z == 22, np.nan, Z), {"nodata": math.nan}),
    (Z, {"nodata": 22})])
def test_cells_without_data(terrain_of, z, keywords):
    terrain = terrain_of(z, **keywords)
    assert terrain.path(WEST, EAST).reason == "disconnected"
    assert terrain.distances(WEST)[4] == approx([0, math.hypot(10, 9)] + 3 * [math.nan], rel=1e-3, nan_ok=True)


def test_the_heights_are_copied(terrain_of):
    z = Z.copy()
    terrain = terrain_of(z)
    z[:] = 0
    assert_slope(terrain)


@pytest.mark.parametrize("crs", ["EPSG:2222", 2222, rasterio.CRS.from_epsg(2222), pyproj.CRS(2222)])
@pytest.mark.filterwarnings("ignore::shortest_descending_path.Note")
def test_a_crs_in_feet(crs):
    terrain = sdp.Terrain.from_grid(Z, transform=rasterio.Affine.from_gdal(*GEOTRANSFORM), crs=crs)
    assert_slope(terrain, DOWN_THE_SLOPE * 0.3048)
    assert pyproj.CRS(terrain.crs_wkt).to_epsg() == 2222 and "Arizona" in terrain.crs


def test_a_turned_grid_and_an_unplaced_one():
    turned = rasterio.Affine.rotation(30) * rasterio.Affine.scale(10, -10)
    terrain = sdp.Terrain.from_grid(Z, turned, rasterio.CRS())
    assert terrain.path(turned * (0.5, 4.5), turned * (4.5, 4.5)).length == approx(DOWN_THE_SLOPE, rel=1e-3)
    assert terrain.crs is None
    assert sdp.Terrain.from_grid(Z).path((0.5, 4.5), (4.5, 4.5)).length == approx(math.hypot(4, 36), rel=1e-3)


@pytest.mark.parametrize("change", [
    lambda a: a, lambda a: a.squeeze().transpose("x", "y"), lambda a: a[:, ::-1, ::-1], lambda a: a[:, ::2, ::2]],
    ids=["as read", "transposed", "flipped", "thinned"])
def test_a_data_array(write_raster, change):
    terrain = sdp.Terrain.from_grid(change(rioxarray.open_rasterio(write_raster(Z))))
    assert_slope(terrain)
    assert "UTM zone 16N" in terrain.crs


@pytest.mark.parametrize("decoded", [False, True])
def test_a_data_array_keeps_its_scale_unit_and_no_data(write_raster, decoded):
    z = (2 * Z).astype("i2")
    z[0] = -1
    with rasterio.open(write_raster(z, nodata=-1), "r+") as file:
        file.scales, file.units = [0.5], ["ft"]
    terrain = sdp.Terrain.from_grid(rioxarray.open_rasterio("dem.tif", mask_and_scale=decoded))
    assert_slope(terrain, math.hypot(40, 36 * 0.3048))
    assert terrain.info().vertices == 40


def test_a_mesh_and_bare_points():
    terrain = sdp.Terrain.from_mesh(np.array(POINTS, "f4"), np.asfortranarray(TRIANGLES, "u1"))
    field = terrain.field((0, 0))
    assert field.distances == approx([0, math.sqrt(26), math.sqrt(26), math.nan], rel=1e-3, nan_ok=True)
    assert np.array_equal(field.points, POINTS) and field.source.tolist() == [0, 0, 0, -1]
    assert sdp.Terrain.from_mesh(POINTS).path((0, 0), (4, 0)).length == approx(5, rel=1e-3)


def test_tiles(write_raster):
    assert_slope(sdp.Terrain.open([write_raster(Z[:, :2], "west.tif"), write_raster(Z[:, 2:], "east.tif", east=2)]))


def test_keywords_of_reading(write_raster):
    info = sdp.Terrain.open(write_raster(Z), bounds=(499999, 3999979, 500041, 4000021), resolution=20, band=1).info()
    assert (info.vertices, info.faces, info.heights) == (9, 8, [4, 40])
    assert_slope(sdp.Terrain.open(write_raster(100 * Z), z_unit="cm", whole=True))
    with open("points.csv", "w") as file:
        file.writelines(f"{z};{y};{x}\n" for x, y, z in POINTS)
    assert sdp.Terrain.open("points.csv", columns=(3, 2, 1)).path((0, 0), (4, 0)).length == approx(5, rel=1e-3)


def test_keywords_of_preparation(terrain_of):
    hollow = trough(10, 8, 6, 7, 5)
    hollow[[0, -1]] = 100
    bottom = (500020, 4000000)
    assert terrain_of(hollow).path(bottom, EAST).fill_would_help
    filled = terrain_of(hollow, fill=True).path(bottom, EAST)
    assert filled.greatest_height_above_ground == approx(1) and filled.fill["greatest_depth"] == 1
    assert max(filled.points[:, 2] - filled.ground) == approx(1)

    wall = LineString([(500020, 3999900), (500020, 4000010)])
    assert_slope(terrain_of((0,) * 5, avoid=wall), 2 * math.hypot(20, 10))
    assert terrain_of((40, 39, 22, 21, 20), max_slope="30deg").path(WEST, EAST).gap_cause == "too_steep"

    ditch = np.array([[9, 1], [2, 9]])
    ends = (500000, 4000030), (500010, 4000040)
    assert terrain_of(ditch).path(*ends).reason == "ridge"
    assert terrain_of(ditch, diagonals="valleys").path(*ends).length == approx(math.sqrt(201), rel=1e-3)


def test_gdal_keeps_its_drivers_for_others_in_the_process(write_raster):
    from osgeo import gdal
    gdal.AllRegister()
    before = gdal.GetDriverCount(), gdal.GetCacheMax()
    assert_slope(sdp.Terrain.open(write_raster(Z)))
    assert (gdal.GetDriverCount(), gdal.GetCacheMax()) == before and gdal.GetDriverByName("WMS")


@pytest.mark.parametrize("arguments, keywords, message", [
    ([np.zeros(5)], {}, "z must have the shape"),
    ([np.zeros((0, 5))], {}, "z must have the shape"),
    ([np.zeros((3, 4, 4))], {}, "z must have the shape"),
    ([[[1, 2], [3]]], {}, "^z "),
    ([None], {}, "z must hold real numbers"),
    ([Z.astype(complex)], {}, "z must hold real numbers"),
    ([Z * np.nan], {}, "^the grid z: "),
    ([Z, GEOTRANSFORM], {}, "transform must be an Affine"),
    ([Z, rasterio.Affine.scale(math.nan)], {}, r"transform\[1\] is nan"),
    ([Z, rasterio.Affine.scale(0)], {}, "^the grid z: "),
    ([Z], {"geotransform": (1, 2)}, "geotransform must be 6 numbers"),
    ([Z], {"crs": "nowhere"}, "`crs`"),
    ([Z], {"crs": 1.5}, "crs must be"),
    ([Z], {"z_unit": "parsec"}, "`z_unit`"),
    ([Z], {"z_unit": "m\0"}, "z_unit holds a null"),
    ([Z], {"fill": "no"}, "fill must be True or False"),
    ([Z], {"bounds": (0, 0, math.nan, 1)}, "`bounds` needs"),
    ([Z], {"avoid": {"type": "Spiral"}}, "^avoid: "),
    ([Z], {"max_slope": -1}, "`max_slope`"),
    ([xarray.DataArray(Z)], {}, "^z: "),
    ([xarray.DataArray(Z, {"y": range(9), "x": [0, 1, 2, 5, 9]})], {}, "z must be evenly spaced"),
])
def test_a_bad_grid_is_named(arguments, keywords, message):
    with pytest.raises(ValueError, match=message):
        sdp.Terrain.from_grid(*arguments, **keywords).prepare()


@pytest.mark.parametrize("points, triangles, message", [
    (np.zeros((4, 2)), TRIANGLES, "points must have the shape"),
    ([], None, "points must have the shape"),
    (POINTS[:3] + [(0, math.nan, 0)], TRIANGLES, r"points\[3, 1\] is nan"),
    (np.ma.masked_equal(POINTS, 8), TRIANGLES, r"points\[3, 0\] is nan"),
    (POINTS, [0, 1, 2], "triangles must have the shape"),
    (POINTS, [(0, 1, 4)], r"triangles\[0, 2\] is 4,"),
    (POINTS, [(0, -1, 2)], r"triangles\[0, 1\] is -1,"),
    (POINTS, [(0, 1, 2**32 + 2)], r"triangles\[0, 2\] is 4294967298,"),
    (POINTS, [(0, 1, 1.5)], r"triangles\[0, 2\] is 1.5,"),
    (POINTS, TRIANGLES + [(0, 1, 3)], "^the points"),
    (POINTS, [(0, 0, 0)], "^the points"),
    ([(0, 0, 0), (1, 1, 1), (2, 2, 2)], None, "^the points"),
])
def test_a_bad_mesh_is_named(points, triangles, message):
    with pytest.raises(ValueError, match=message):
        sdp.Terrain.from_mesh(points, triangles).info()


@pytest.mark.parametrize("file, message", [
    ("missing.tif", "missing.tif: No such file"), ("\udcff.tif", "\ufffd.tif"), ([], "file must"), (3, "file must")])
def test_a_bad_file_is_named(file, message):
    with pytest.raises(ValueError, match=message):
        sdp.Terrain.open(file)
