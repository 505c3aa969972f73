"""What the tests and the benchmarks share."""
import contextlib
import tempfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
JACKSBORO = ROOT / "examples/data/jacksboro.tif"
SUMMIT, VALLEY = (-84.23083333333332, 36.485), (-84.18, 36.59916666666667)

# The middle row of a trough runs from WEST to EAST, if its profile has five heights.
GEOTRANSFORM = (499995, 10, 0, 4000045, 0, -10)
WEST, EAST = (500000, 4000000), (500040, 4000000)
SLOPE = (40, 31, 22, 13, 4)
DOWN_THE_SLOPE = np.hypot(40, 36)


def trough(*profile):
    """Nine rows of heights that follow the profile from west to east."""
    return np.tile(np.array(profile, float), (9, 1))


@contextlib.contextmanager
def local_cluster(workers, **worker_options):
    """A client of workers with one thread each. LocalCluster would also listen beyond the loopback address."""
    import dask
    from distributed import Client, Nanny, Scheduler, SpecCluster
    private = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    # By default the cluster gives up a worker that is away 15 s after it has died, also if it has died again since.
    with tempfile.TemporaryDirectory() as folder, dask.config.set({"distributed.deploy.lost-worker-timeout": "1h"}):
        scheduler = {"cls": Scheduler, "options": {**private, "port": 0, "allowed_failures": 1}}
        worker = {"cls": Nanny, "options": {**private, "nthreads": 1, "local_directory": folder, **worker_options}}
        with SpecCluster(dict.fromkeys(range(workers), worker), scheduler, silence_logs=50) as cluster:
            with Client(cluster) as client:
                client.wait_for_workers(workers)
                yield client


def connected_pairs(terrain, count):
    """Each source is a random place that reaches 1,000 vertices or more, and its target is a random one of those."""
    random = np.random.default_rng(1)
    xmin, ymin, xmax, ymax = terrain.info().bounds
    pairs = []
    while len(pairs) < count:
        source = random.uniform((xmin, ymin), (xmax, ymax)).tolist()
        reached = terrain.field(source, epsilon=1).__geo_interface__["coordinates"]
        if len(reached) >= 1000:
            pairs.append((source, reached[random.integers(len(reached))]))
    return pairs
