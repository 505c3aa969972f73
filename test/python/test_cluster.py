"""solve_pairs on a cluster of two worker processes."""
import math
import os
import signal

import numpy as np
import pytest
import shortest_descending_path as sdp
from distributed import KilledWorker
from pytest import approx
from shortest_descending_path import _cluster
from support import EAST, WEST, local_cluster

# A plane that falls 3 m in each cell of 10 m, eastward. Pair i runs straight down it for 1 + i % 7 cells.
PLANE = np.tile(np.arange(1200.0, 0, -3), (9, 1))
PAIRS = [((500000 + 10 * start, 4000000), (500010 + 10 * (start + i % 7), 4000000))
         for i, start in enumerate(np.random.default_rng(1).permutation(390)[:48].tolist())]
LENGTHS = [(1 + i % 7) * math.hypot(10, 3) for i in range(len(PAIRS))]

# Each worker runs this at its start. It logs each window that is prepared, and dies at one target.
WATCH = """
import os
from shortest_descending_path import _cluster, _engine

def dask_setup(worker):
    prepare, solve_pair = _engine.Landscape.prepare, _cluster._solve_pair

    def log_and_prepare(landscape, box, job):
        with open(os.environ["WINDOW_LOG"], "a") as log:
            print(os.getpid(), *box, file=log)
        prepare(landscape, box, job)

    def solve_or_die(search, kind):
        return os._exit(1) if search.targets.texts == [b"500041.0,4000001.0"] else solve_pair(search, kind)

    _engine.Landscape.prepare, _cluster._solve_pair = log_and_prepare, solve_or_die
"""
DEADLY = (WEST, (500041, 4000001))


@pytest.fixture(scope="module")
def window_log(tmp_path_factory):
    return tmp_path_factory.mktemp("cluster") / "windows"


@pytest.fixture(scope="module")
def client(window_log):
    with local_cluster(2, preload=[WATCH], env={"WINDOW_LOG": str(window_log)}) as started:
        yield started


@pytest.fixture
def plane(write_raster):
    return sdp.Terrain.open(write_raster(PLANE))


def test_results_keep_their_order_and_neighbours_share_a_window(client, plane, window_log):
    window_log.write_text("")
    paths = sdp.solve_pairs(client, plane, PAIRS, group_size=12)
    assert [path.length for path in paths] == approx(LENGTHS, rel=1e-3)
    workers, xmin, _, xmax, _ = np.loadtxt(window_log).T
    assert len(workers) == 4 and len(set(workers)) == 2 and sum(xmax - xmin) < 4000 + 3 * 70

    paths[5].save("one.gpkg")
    assert os.path.exists("one.gpkg") and sdp.to_geodataframe(paths).crs.to_epsg() == 32616


def test_bad_pairs_lose_no_others(client, terrain_of):
    pairs = [PAIRS[0], (WEST, (0, 0)), (WEST, (math.nan, 0)), WEST + EAST, (EAST, WEST), PAIRS[1]]
    first, outside, not_a_number, no_pair, uphill, last = sdp.solve_pairs(client, terrain_of(PLANE), pairs,
                                                                          group_size=9)
    assert [first.length, last.length] == approx(LENGTHS[:2], rel=1e-3) and uphill.reason == "target_above_source"
    for result, cause in ((outside, "outside"), (not_a_number, "nan"), (no_pair, "pairs[3]")):
        assert not result and result.reason == "error" and cause in result.explanation
        assert isinstance(result.error, ValueError)


def test_channels_no_pairs_and_a_bad_keyword(client, plane):
    (canal,) = sdp.solve_pairs(client, plane, [(WEST, EAST)], min_gradient="1%", cut=1)
    assert canal.proven and canal.length == approx(40, rel=0.01)
    assert sdp.solve_pairs(client, plane, []) == []
    with pytest.raises(ValueError, match="epsilon"):
        sdp.solve_pairs(client, plane, PAIRS, epsilon=2)


def test_a_worker_is_killed_midway(client, plane):
    victim, killed_at = next(iter(client.run(os.getpid).values())), []

    def kill_once(_stage, done):
        if done > 0.3 and not killed_at:
            os.kill(victim, signal.SIGKILL)
            killed_at.append(done)

    paths = sdp.solve_pairs(client, plane, PAIRS, group_size=2, progress=kill_once)
    assert [path.length for path in paths] == approx(LENGTHS, rel=1e-3) and killed_at[0] < 0.5


def test_a_pair_that_kills_its_workers_loses_no_others(client, plane):
    *paths, deadly = sdp.solve_pairs(client, plane, PAIRS[:8] + [DEADLY], group_size=3)
    assert [path.length for path in paths] == approx(LENGTHS[:8], rel=1e-3)
    assert deadly.reason == "error" and isinstance(deadly.error, KilledWorker)


def test_pairs_far_apart_share_no_window():
    pairs = [_cluster._Pair(i, None, None, (x, 0, x + 1, 1)) for i, x in enumerate([0, 9e6, 5, 9e6 + 5])]
    groups = _cluster._groups(pairs, 4, lambda box: box[2] - box[0])
    assert [[pair.number for pair in group] for group in groups] == [[0, 2], [1, 3]]


@pytest.mark.parametrize("pairs, size", [(1, 1), (40, 5), (400, 16), (3200, 100)])
def test_two_threads_get_4_to_16_groups_each(pairs, size):
    assert _cluster._group_size(pairs, 2) == size
