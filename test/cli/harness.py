"""Runs the real program, named by $SDP, in a folder of its own, and makes terrains for it."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()

SDP = os.environ["SDP"]
ROOT = Path(__file__).resolve().parents[2]
JACKSBORO = str(ROOT / "examples/data/jacksboro.tif")
SUMMIT = "--from=-84.23083333333332,36.485"


def trough(*profile, rows=5):
    """Heights that follow the profile from west to east, and are the same from north to south."""
    return np.tile(np.array(profile, float), (rows, 1))


def walled(*profile):
    """A trough between walls, so that its hollows hold water."""
    heights = trough(*profile)
    heights[[0, -1]] = 100
    return heights


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def sdp(self, *arguments, status=0, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        done = subprocess.run([SDP, *arguments], cwd=self.folder, encoding="utf-8", timeout=600, **options)
        self.assertIn(done.returncode, np.atleast_1d(status), f"{arguments}\n{done.stderr}")
        return done

    def json(self, *arguments, status=0):
        return json.loads(self.sdp(*arguments, "--json", status=status).stdout)

    def path(self, *arguments, status=0):
        (answer,) = self.json("path", *arguments, status=status)["paths"]
        return answer

    def refused(self, *arguments, saying, status=2):
        done = self.sdp(*arguments, status=status)
        self.assertRegex(done.stderr, saying)
        self.assertEqual(done.stdout, "")

    def assert_optimal(self, answer, optimum, epsilon=1e-3):
        noise = 1 + 1e-9
        self.assertLessEqual(answer["lower_bound"], optimum * noise)
        self.assertLessEqual(optimum, answer["length"] * noise)
        self.assertLessEqual(answer["length"], answer["lower_bound"] * (1 + epsilon) * noise)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())

    def raster(self, heights, name="dem.tif", cell=1.0, origin=(0.0, 0.0), epsg=32610):
        """The centre of cell [row, column] is at origin + cell * (column, row). NaN is no data."""
        rows, columns = heights.shape
        dataset = self.empty_raster(name, columns, rows, cell, origin, epsg)
        dataset.GetRasterBand(1).WriteArray(heights[::-1].copy())
        return name

    def empty_raster(self, name, columns, rows, cell=1.0, origin=(0.0, 0.0), epsg=32610):
        driver = gdal.GetDriverByName("GTiff")
        options = ["TILED=YES", "SPARSE_OK=YES", "BIGTIFF=YES"]
        dataset = driver.Create(str(self.folder / name), columns, rows, 1, gdal.GDT_Float64, options)
        dataset.SetGeoTransform([origin[0] - cell / 2, cell, 0, origin[1] + (rows - 0.5) * cell, 0, -cell])
        if epsg:
            crs = osr.SpatialReference()
            crs.ImportFromEPSG(epsg)
            dataset.SetSpatialRef(crs)
        return dataset

    def off(self, points, faces, name="mesh.off"):
        lines = ["OFF", f"{len(points)} {len(faces)} 0"]
        lines += [" ".join(map(str, point)) for point in points]
        lines += [" ".join(map(str, (len(face), *face))) for face in faces]
        return self.write(name, "\n".join(lines) + "\n")

    def obstacle(self, xmin, ymin, xmax, ymax, name="obstacle.geojson"):
        ring = [[xmin, ymin], [xmax, ymin], [xmax, ymax], [xmin, ymax], [xmin, ymin]]
        return self.shapes({"type": "Polygon", "coordinates": [ring]}, name=name)

    def shapes(self, *geometries, name="shapes.geojson", properties=None):
        properties = properties or [{}] * len(geometries)
        features = [{"type": "Feature", "properties": p, "geometry": g} for g, p in zip(geometries, properties)]
        crs = {"type": "name", "properties": {"name": "EPSG:32610"}}
        return self.write(name, json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
