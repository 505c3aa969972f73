"""Why there is no path, in JSON and in words."""
import math
import unittest

from harness import Case, trough, walled


class No_path(Case):
    def explained(self, heights, *flags, start=0):
        """From a column in the west to the east end: the answer and the summary."""
        job = [self.raster(heights), f"--from={start},2", f"--to={heights.shape[1] - 1},2", *flags]
        answer = self.path(*job, status=3)
        self.assertIs(answer["reachable"], False)
        return answer, self.sdp("path", *job, status=3).stdout

    def test_target_above_source(self):
        answer, summary = self.explained(trough(1, 2, 3.5))
        self.assertEqual((answer["reason"], answer["height_difference"]), ("target_above_source", 2.5))
        self.assertIn("the target is 2.5 m higher than the source", summary)

    def test_ridge(self):
        answer, summary = self.explained(trough(5, 4, 7, 0))
        self.assertEqual((answer["reason"], answer["depth"], answer["obstacle"][::2]), ("ridge", 3, [2, 7]))
        self.assertRegex(summary, r"a ridge at 2,\d needs a cut 3 m deep")

    def test_valley(self):
        answer, summary = self.explained(trough(5, 1, 3))
        self.assertEqual((answer["reason"], answer["depth"], answer["obstacle"][::2]), ("valley", 2, [1, 1]))
        self.assertRegex(summary, r"a valley at 1,\d lies 2 m below the target")

    def test_disconnected_says_where_the_gap_is_narrowest(self):
        heights = trough(5, 4, math.nan, math.nan, math.nan, 1, 0, rows=9)
        heights[6:8, 2:4] = 3
        answer, summary = self.explained(heights)
        self.assertEqual((answer["reason"], answer["gap_cause"], "depth" in answer), ("disconnected", "no_data", False))
        self.assertAlmostEqual(answer["gap_width"], 2)
        x, y, _ = answer["obstacle"]
        self.assertTrue(3 <= x <= 5 and 6 <= y <= 7, answer)
        self.assertRegex(summary, "not connected.*no data makes it 2 m wide")

    def test_disconnected_says_what_made_the_gap(self):
        for flags, cause, words in [
            (["--avoid", self.obstacle(1.2, -1, 1.7, 9)], "avoided", "shape to avoid"),
            (["--max-slope=200%"], "too_steep", "too steep"),
        ]:
            answer, summary = self.explained(trough(9, 8, 1, 0), *flags)
            self.assertEqual((answer["reason"], answer["gap_cause"]), ("disconnected", cause))
            self.assertTrue(1 <= answer["obstacle"][0] <= 2)
            self.assertIn(words, summary)

    def test_uphill_has_its_own_words(self):
        for heights, words in [
            (trough(1, 2, 3.5), "the target is 2.5 m lower than the source"),
            (trough(5, 4, 7, 0), r"a dip at 2,\d needs a bank 3 m high"),
            (trough(5, 1, 3), r"a ridge at 1,\d stands 2 m above the target"),
        ]:
            self.assertRegex(self.explained(-heights, "--uphill")[1], "No ascending path.*" + words)

    def test_depths_are_lengths(self):
        answer, summary = self.explained(trough(50, 40, 140, 0), "--z-unit", "ft")
        self.assertAlmostEqual(answer["depth"], 30.48)
        self.assertEqual(answer["obstacle"][2], 140)
        self.assertIn("30.48 m (100 ft)", summary)

    def test_fill_is_advised_exactly_when_it_helps(self):
        for heights, helps in [
            (walled(5, 1, 3, 0), True),
            (walled(2, 1, 3, 0), False),  # the lake spills to the west, not over the ridge
            (trough(5, 1, 3, 0), False),  # the hollow drains sideways
        ]:
            answer, summary = self.explained(heights, start=1)
            self.assertEqual((answer["fill_would_help"], "--fill" in summary), (helps, helps))
            self.sdp("path", "dem.tif", "--from=1,2", "--to=3,2", "--fill", status=0 if helps else 3)

    def test_the_advice_on_fill_respects_obstacles_and_direction(self):
        lake = walled(5, 1, 3, 0)
        for box, helps in [((0.8, 2.8, 1.2, 3.2), True), ((1.4, -1, 1.6, 9), False)]:
            self.assertEqual(self.explained(lake, "--avoid", self.obstacle(*box), start=1)[0]["fill_would_help"], helps)
        self.assertTrue(self.path("dem.tif", "--from=3,2", "--to=1,2", "--uphill", status=3)["fill_would_help"])

    def test_other_targets_keep_their_paths_and_outputs(self):
        job = ["path", self.raster(trough(5, 4, 7, 0)), "--from=0,2", "--to=3,2", "--to=1,2"]
        answers = self.json(*job, "-o", "a.csv", "--plot", "a.svg", status=3)["paths"]
        self.assertEqual([answer["reachable"] for answer in answers], [False, True])
        self.assertEqual(self.files(), ["a.csv", "a.svg", "dem.tif"])


if __name__ == "__main__":
    unittest.main()
