# SPDX-License-Identifier: GPL-3.0-or-later
"""Shortest paths over a terrain that never go uphill, and channels that keep a fall.

    import shortest_descending_path as sdp

    terrain = sdp.Terrain.open("dem.tif")
    path = terrain.path(spring, farm)
    canal = terrain.channel(spring, farm, min_gradient="1:2000", cut=3, bank=1)

A missing path is a result that is false, and says why. Bad input is a ValueError.
"""
from ._cluster import solve_pairs
from ._engine import version as __version__
from ._errors import LimitError, Note
from ._results import Channel, Field, Info, Path, Paths, to_geodataframe
from ._terrain import Terrain

__all__ = ["Channel", "Field", "Info", "LimitError", "Note", "Path", "Paths", "Terrain", "__version__", "solve_pairs",
           "to_geodataframe"]
