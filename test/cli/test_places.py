"""Places that are off the terrain, and places that are lines or polygons."""
import csv
import math
import unittest

import numpy as np
from harness import Case, trough

SLOPE = trough(*np.arange(7.5, -0.1, -0.75), rows=11)  # 11 x 11, and falls eastward by 3 in 4
SMALL = "--max-vertices=60000"


def line(*points):
    return {"type": "LineString", "coordinates": points}


def box(xmin, ymin, xmax, ymax):
    return {"type": "Polygon", "coordinates": [[[xmin, ymin], [xmax, ymin], [xmax, ymax], [xmin, ymax], [xmin, ymin]]]}


class OffTheTerrain(Case):
    def test_snap_moves_a_place_no_further_than_it_may(self):
        job = ["path", self.raster(SLOPE), "--from=-2,5", "--to=8,5"]
        document = self.json(*job, "--snap=2.1")
        self.assert_optimal(document["paths"][0], 10)
        self.assertRegex(" ".join(document["notes"]), "--from=-2,5.* 2 m.*0,5")
        self.sdp(*job, "--snap=7ft")
        self.refused(*job, "--snap=6ft", saying="--from=-2,5.*outside.*--snap")
        self.refused(*job, "--snap=-1", saying="--snap.*negative")

    def test_snap_out_of_an_obstacle(self):
        job = [self.raster(np.zeros((11, 11))), "--from=0,5", "--to=4.5,5", "--avoid", self.obstacle(4, 1, 9, 9)]
        answer = self.path(*job, "--snap=1")
        self.assertAlmostEqual(answer["length"], 4, delta=0.005)
        np.testing.assert_allclose(answer["target"], [4, 5], atol=1e-6)

    def test_snap_sees_beyond_the_first_window(self):
        heights = np.zeros((400, 400))
        heights[150:, :260] = np.nan
        answer = self.path(self.raster(heights), "--from=200,140", "--to=200,190", "--snap=50", SMALL)
        self.assert_optimal(answer, 9)

    def test_skip_outside_answers_the_others(self):
        heights = np.zeros((400, 400))
        heights[20:30, 20:30] = np.nan
        job = ["path", self.raster(heights), "--from=0,0", "--to=-9,0", "--to=3,4", "--to=25,25", "--to=390,390"]
        self.refused(*job, saying="--to=-9,0")
        for flags in ([], [SMALL, "--from=390,380"]):
            answers = self.json(*job, *flags, "--skip-outside", "-o", "a.gpkg", status=3)["paths"]
            self.assertEqual([answer.get("reason") for answer in answers], ["off_terrain", None, "off_terrain", None])
            self.assert_optimal(answers[1], 5)

    def test_skip_outside_does_not_excuse_a_source(self):
        self.refused("path", self.raster(SLOPE), "--from=-9,0", "--to=1,1", "--skip-outside", saying="--from=-9,0")

    def test_every_target_may_be_outside(self):
        for flags in ([], [SMALL], [SMALL, "--plot=a.svg"]):
            job = [self.raster(np.zeros((400, 400))), "--from=0,0", "--to=-9,0", "--skip-outside", *flags]
            self.assertEqual(self.path(*job, status=3)["reason"], "off_terrain")


class Shapes(Case):
    def test_from_a_river_to_a_field(self):
        river = self.shapes(line([1, -5], [1, 20]), name="river.geojson")
        field = self.shapes(box(5, 3, 9, 6), name="field.geojson")
        answer = self.path(self.raster(SLOPE), "--from", river, "--to", field, "--plot", "a.svg")
        self.assert_optimal(answer, 5)
        self.assertEqual((answer["source"], answer["target"]), (0, answer["points"][-1][:2]))

    def test_each_target_feature_gets_one_path(self):
        fields = self.shapes(box(8, 0, 9, 9), line([4, 0], [4, 9]))
        answers = self.json("path", self.raster(SLOPE), "--from=0,5", "--to", fields)["paths"]
        for answer, optimum in zip(answers, [10, 5], strict=True):
            self.assert_optimal(answer, optimum)

    def test_a_shape_counts_as_one_source(self):
        river = self.shapes(line([0, 0], [0, 3]))
        job = [self.raster(SLOPE), "--from", river, "--from=0,9"]
        self.assertEqual([a["source"] for a in self.json("path", *job, "--to=4,2", "--to=4,9")["paths"]], [0, 1])
        self.sdp("field", *job, "-o", "a.csv")
        rows = csv.DictReader((self.folder / "a.csv").read_text().splitlines())
        distances = {(float(row["x"]), float(row["y"])): row["distance"] for row in rows}
        self.assertAlmostEqual(float(distances[8, 2]), 10, delta=0.01)

    def test_only_a_part_of_a_shape_need_be_low_enough(self):
        job = [self.raster(SLOPE), "--from=5,5"]
        self.assert_optimal(self.path(*job, "--to", self.shapes(line([0, 8], [10, 8]))), 3)
        answer = self.path(*job, "--to", self.shapes(line([0, 8], [3, 8])), status=3)
        self.assertEqual((answer["reason"], answer["height_difference"]), ("target_above_source", 1.5))

    def test_the_reason_is_that_of_a_part_that_is_connected(self):
        target = self.shapes(line([3, 2], [7, 2]))
        answer = self.path(self.raster(trough(5, 4, 7, 2, 2, math.nan, 0, 0)), "--from=0,2", "--to", target, status=3)
        self.assertEqual((answer["reason"], answer["depth"]), ("ridge", 3))

    def test_a_shape_off_the_terrain(self):
        job = ["path", self.raster(SLOPE), "--from=0,0", "--to", self.shapes(box(50, 50, 60, 60))]
        self.refused(*job, saying="shapes.geojson")
        self.assertEqual(self.json(*job, "--skip-outside", status=3)["paths"][0]["reason"], "off_terrain")

    def test_a_river_that_is_longer_than_any_window(self):
        river = self.shapes(line([0, 0], [399, 399]))
        answer = self.path(self.raster(np.zeros((400, 400))), "--from", river, "--to=210,190", SMALL)
        self.assert_optimal(answer, math.hypot(10, 10))

    def test_a_target_shape_in_windows(self):
        heights = np.zeros((400, 400))
        heights[:240, 200] = np.nan
        job = [self.raster(heights), "--from=190,200", "--to", self.shapes(box(210, 195, 215, 200))]
        self.assert_optimal(self.path(*job, SMALL), math.hypot(9, 40) + 1 + math.sqrt(2) + math.hypot(9, 39))


if __name__ == "__main__":
    unittest.main()
