"""`sdp field` and `sdp info`."""
import csv
import math
import unittest

import numpy as np
from harness import JACKSBORO, Case, trough
from osgeo import gdal

SLOPE = trough(3, 2.25, 1.5, 0.75, 0)


class Field(Case):
    def check_csv(self, is_reached, *flags):
        document = self.json("field", self.raster(SLOPE), "--from=2,2", "-o", "field.csv", *flags)
        self.assertEqual(document["reached"], 15)
        self.assertIn("solve", document["seconds"])
        rows = list(csv.DictReader((self.folder / "field.csv").read_text().splitlines()))
        self.assertEqual((len(rows), list(rows[0])), (25, ["x", "y", "z", "distance"]))
        for row in rows:
            point = [float(row[axis]) for axis in "xyz"]
            if is_reached(point[0]):
                straight = math.dist(point, (2, 2, 1.5))
                self.assertAlmostEqual(float(row["distance"]), straight, delta=straight * 1e-3)
            else:
                self.assertEqual(row["distance"], "")

    def test_downhill(self):
        self.check_csv(lambda x: x >= 2)

    def test_uphill(self):
        self.check_csv(lambda x: x <= 2, "--uphill")

    def test_geotiff_names_the_nearest_source(self):
        self.sdp("field", self.raster(SLOPE), "--from=0,0", "--from=0,4", "-o", "field.tif", "--plot", "field.png")
        distance, source = gdal.Open(str(self.folder / "field.tif")).ReadAsArray()
        np.testing.assert_allclose(distance[[0, -1], -1], [5, 5], rtol=1e-3)
        self.assertEqual(source[0, -1], source[-1, -1] + 1)
        self.assertIn("field.png", self.files())

    def test_bounds_mark_the_field_as_that_of_a_window(self):
        document = self.json("field", self.raster(SLOPE), "--from=0,0", "-o", "field.csv", "--bounds=0,0,2,1")
        self.assertEqual((document["reached"], document["window"]), (6, [0, 0, 2, 1]))


class Info(Case):
    def test_a_mesh(self):
        mesh = self.off([(0, 0, 3), (4, 0, 0), (0, 12, 3)], [(0, 1, 2)])
        document = self.json("info", mesh)
        expected = {"vertices": 3, "faces": 1, "bounds": [0, 0, 4, 12], "heights": [0, 3], "crs": None}
        self.assertEqual({key: document[key] for key in expected}, expected)
        # A right triangle with sides 5, 12 and 13, whose hypotenuse falls by 3.
        altitude, secant = 5 * 12 / 13, 13 / 3
        measures = {"longest_edge": 13, "least_altitude": altitude, "theta": math.acos(1 / secant)}
        for key, value in {**measures, "x": 13 / altitude * secant}.items():
            self.assertAlmostEqual(document[key], value, msg=key)
        self.assertRegex(self.sdp("info", mesh).stdout, r"L +13 units(.*\n)+ +theta +76.6576 degrees")

    def test_a_real_raster(self):
        dataset = gdal.Open(JACKSBORO)
        heights = dataset.ReadAsArray()
        document = self.json("info", JACKSBORO)
        self.assertEqual((document["vertices"], document["faces"]), (403 * 344, 2 * 402 * 343))
        self.assertEqual(document["heights"], [heights.min(), heights.max()])
        self.assertEqual(document["crs"], dataset.GetSpatialRef().GetName())

    def test_resolution_thins_a_raster(self):
        document = self.json("info", self.raster(np.zeros((40, 40))), "--resolution", "4")
        self.assertEqual(document["vertices"], 100)

    def test_a_raster_without_data(self):
        self.refused("info", self.raster(np.full((3, 3), np.nan)), saying="dem.tif.*data")


if __name__ == "__main__":
    unittest.main()
