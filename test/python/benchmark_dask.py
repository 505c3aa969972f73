"""solve_pairs on one worker and on two, beside a plain loop on one core. Starting a cluster is not counted.

    PYTHONPATH=build-test/python python3 test/python/benchmark_dask.py [PAIRS]
"""
import sys
import time

import shortest_descending_path as sdp
from support import JACKSBORO, connected_pairs, local_cluster


def timed(work):
    start = time.perf_counter()
    results = work()
    assert all(results)
    return time.perf_counter() - start


def main(count):
    pairs = connected_pairs(sdp.Terrain.open(JACKSBORO), 20)
    # The same pairs come again and again, which spares the time to find more.
    pairs = [pairs[i % len(pairs)] for i in range(count)]
    terrain = sdp.Terrain.open(JACKSBORO)
    seconds = {"a loop": timed(lambda: [terrain.path(*pair, threads=1) for pair in pairs])}
    for workers in (1, 2):
        with local_cluster(workers) as client:
            client.run(sdp.Terrain.open, JACKSBORO)
            seconds[f"{workers} worker(s)"] = timed(lambda: sdp.solve_pairs(client, terrain, pairs))
    print(f"| {count} pairs | time | speed-up |\n|---|---:|---:|")
    for name, taken in seconds.items():
        print(f"| {name} | {taken:.1f} s | {seconds['a loop'] / taken:.2f} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 400)
