"""Progress, Ctrl-C, threads and forks."""
import io
import multiprocessing
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import shortest_descending_path as sdp
from pytest import approx
from support import DOWN_THE_SLOPE, EAST, JACKSBORO, SUMMIT, WEST
from tqdm import tqdm

pytestmark = pytest.mark.filterwarnings("ignore::shortest_descending_path.Note")


class Enough(Exception):
    pass


def search_for_minutes(terrain, progress):
    terrain.field(SUMMIT, epsilon=1e-8, progress=progress)


def test_progress_comes_on_the_callers_thread_and_can_stop_the_search():
    """The search runs meanwhile, so this shows too that it has released the interpreter's lock."""
    terrain, shares = sdp.Terrain.open(JACKSBORO), []

    def progress(stage, done):
        assert threading.current_thread() is threading.main_thread()
        shares.extend([done] * (stage == "searching"))
        if len(shares) == 3:
            raise Enough

    with pytest.raises(Enough):
        search_for_minutes(terrain, progress)
    assert 0 <= shares[0] <= shares[1] <= shares[2] < 1
    assert terrain.path(SUMMIT, SUMMIT).length == 0


def test_ctrl_c_stops_a_search():
    terrain = sdp.Terrain.open(JACKSBORO)
    terrain.prepare()
    threading.Timer(1, signal.pthread_kill, [threading.main_thread().ident, signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        search_for_minutes(terrain, None)
    assert terrain.path(SUMMIT, SUMMIT).length == 0


@pytest.mark.parametrize("total", [None, 7])
def test_a_tqdm_bar_is_filled(slope, total):
    with tqdm(total=total, file=io.StringIO()) as bar:
        slope.path(WEST, EAST, progress=bar)
        assert bar.n == bar.total == (total or 100) and "searching" in bar.desc


def test_threads_share_a_terrain(slope):
    with ThreadPoolExecutor(4) as threads:
        paths = list(threads.map(lambda i: slope.path((500000 + 10 * (i % 4), 4000000), EAST), range(40)))
    assert [path.length for path in paths] == approx([DOWN_THE_SLOPE * (4 - i % 4) / 4 for i in range(40)], rel=1e-3)


def test_a_fork_can_use_its_parents_terrain(slope):
    length = slope.path(WEST, EAST).length
    context = multiprocessing.get_context("fork")
    answers = context.Queue()
    context.Process(target=lambda: answers.put(slope.paths(WEST, [EAST] * 9)[0].length), daemon=True).start()
    assert answers.get(timeout=120) == approx(length, rel=1e-3)
