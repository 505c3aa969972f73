# SPDX-License-Identifier: GPL-3.0-or-later
"""What queries return. Attributes are the keys of the command line's JSON."""
from __future__ import annotations

import importlib
import json
from collections.abc import Iterable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._engine import FieldFindings, Job, PathFindings
from ._errors import reworded, warn
from ._inputs import FileName, file_name
from ._running import Progress, run
from ._search import Ground, Search

Doubles = NDArray[np.float64]
_REPEATED = ("The search was repeated to save or draw this result, and its answer differs. Either the terrain's file "
             "has changed, or another window of it gave another answer within epsilon.")


class _Record:
    """The keys that every JSON document has."""

    crs: str | None = None
    crs_wkt: str | None = None
    length_unit: str | None = None
    height_unit: str | None = None
    window: list[float] | None = None
    fill: dict[str, float] | None = None
    notes: list[str]
    seconds: dict[str, float]


class _Savable:
    """What can be written and drawn."""

    def _findings(self, job: Job) -> tuple[Ground, PathFindings | FieldFindings]:
        raise NotImplementedError

    def save(self, *files: FileName) -> None:
        """Writes all of the files or none, each in the format that its extension names."""
        self._write([file_name("file", file) for file in files], [])

    def plot(self, *files: FileName) -> None:
        """Draws the map, with the profile of any lines, as PNG, SVG or PDF."""
        self._write([], [file_name("file", file) for file in files])

    def summary(self) -> str:
        """The text that the command line prints."""
        return run(lambda job: self._findings(job)[1].summary(), quietly=True)[0]

    def _write(self, data: list[bytes], pictures: list[bytes]) -> None:
        if not data and not pictures:
            raise ValueError("name at least one file")

        def write(job: Job) -> None:
            ground, findings = self._findings(job)
            ground.landscape(job).save(findings, data, pictures, job)

        run(write)

    def _repr_png_(self) -> bytes:
        """A notebook shows this."""
        def draw(job: Job) -> bytes:
            ground, findings = self._findings(job)
            return ground.landscape(job).png(findings, job)

        return run(draw, quietly=True)[0]


class _Origin:
    """The search that gave a result, and what the engine found. Pickling keeps the search alone."""

    def __init__(self, search: Search, findings: Any = None) -> None:
        self.search = search
        self.findings = findings

    def __reduce__(self) -> tuple[Any, ...]:
        return _Origin, (self.search,)


class Path(_Record, _Savable):
    """The answer for one target: true if it has a path. An attribute that does not apply is None.

    `points` has the shape (n, 3) and runs from the source to the target, and `ground` is the real ground's height at
    each. Both are empty if there is no path; `reason` and `explanation` then say why.
    """

    reachable: bool = False
    points: Doubles
    ground: Doubles
    target: list[float] | None = None
    target_name: str | None = None
    source: int | None = None
    source_name: str | None = None
    length: float | None = None
    lower_bound: float | None = None
    plan_length: float | None = None
    drop: float | None = None
    mean_gradient: float | None = None
    steepest_gradient: float | None = None
    level_length: float | None = None
    greatest_height_above_ground: float | None = None
    reason: str | None = None
    explanation: str | None = None
    advice: list[str] | None = None
    depth: float | None = None
    obstacle: list[float] | None = None
    height_difference: float | None = None
    gap_width: float | None = None
    gap_cause: str | None = None
    fill_would_help: bool | None = None
    diagonals_would_help: bool | None = None
    error: Exception | None = None  # Only from `solve_pairs`, with the reason "error".

    _origin: _Origin | None = None
    _number = 0  # Its place among the answers of that search.

    def __init__(self, **attributes: Any) -> None:
        self.points, self.ground, self.notes, self.seconds = np.empty((0, 3)), np.empty(0), [], {}
        vars(self).update(attributes)

    def __bool__(self) -> bool:
        return self.reachable

    def __repr__(self) -> str:
        kind = type(self).__name__
        if not self:
            return f"<No {kind.lower()}: {self.explanation}>"
        return (f"<{kind} of {self.length:.7g} {self.length_unit or 'units'} (none under {self.lower_bound:.7g}), "
                f"{len(self.points)} points>")

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """A GeoJSON feature in the terrain's coordinates, whose geometry is a 3D line or None."""
        points = self.points.tolist() * (2 if len(self.points) == 1 else 1)
        own = {name: value for name, value in vars(self).items() if not name.startswith("_")}
        for name in ("points", "ground", "error", "crs", "crs_wkt", "fill", "notes", "seconds"):
            own.pop(name, None)
        return {"type": "Feature", "geometry": {"type": "LineString", "coordinates": points} if self else None,
                "properties": own}

    def _findings(self, job: Job) -> tuple[Ground, PathFindings]:
        return _findings_of([self], job)


class Channel(Path):
    """As `Path`. The heights of `points` are those of the bed, and `length` is in plan."""

    proven: bool | None = None
    greatest_cut: float | None = None
    greatest_bank: float | None = None
    cut_area: float | None = None
    bank_area: float | None = None
    would_open: dict[str, float | None] | None = None


Line = TypeVar("Line", bound=Path)


class Paths(list[Line], _Savable):
    """A list of the answers of one query, which are saved and drawn together."""

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {"type": "FeatureCollection", "features": [path.__geo_interface__ for path in self]}

    @property
    def crs_wkt(self) -> str | None:
        return _common_crs(self)

    def to_geodataframe(self) -> Any:
        """A row for each answer. It needs GeoPandas."""
        return to_geodataframe(self)

    def _findings(self, job: Job) -> tuple[Ground, PathFindings]:
        return _findings_of(self, job)


class Field(_Record, _Savable):
    """The distance from the sources to every vertex.

    `distances` is NaN where there is no path. `source` counts the best source from 0, and is -1 there. For a grid, both
    have its shape, and `geotransform` places them, in GDAL's order. For a mesh, they follow `points`.
    """

    distances: Doubles
    source: NDArray[np.int64]
    geotransform: tuple[float, ...] | None = None
    points: Doubles | None = None
    reached: int
    vertices: int
    step: float | None = None

    _origin: _Origin

    def __repr__(self) -> str:
        return f"<Field that reaches {self.reached:,} of {self.vertices:,} vertices>"

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """The vertices that are reached, as a MultiPoint."""
        reached = ~np.isnan(self.distances)
        if self.points is not None:
            places = self.points[reached, :2]
        else:
            rows, columns = np.nonzero(reached)
            cells = np.column_stack([np.ones(len(rows)), columns + 0.5, rows + 0.5])
            places = cells @ np.reshape(np.array(self.geotransform), (2, 3)).T
        return {"type": "MultiPoint", "coordinates": places.tolist()}

    def _findings(self, job: Job) -> tuple[Ground, FieldFindings]:
        origin = self._origin
        if origin.findings is None:
            origin.findings = origin.search.find_field(job)
            if not np.array_equal(origin.findings.distances(), self.distances.ravel(), equal_nan=True):
                warn(_REPEATED)
        return origin.search.ground, origin.findings


class Info(_Record):
    """The size and the shape of a terrain."""

    vertices: int
    faces: int
    bounds: list[float]
    heights: list[float]
    longest_edge: float
    least_altitude: float
    theta: float
    x: float | None

    _summary: str

    def __repr__(self) -> str:
        return self._summary.rstrip()


def to_geodataframe(results: Iterable[Path]) -> Any:
    """A GeoDataFrame with a row for each path or channel. A missing one has its reason, and no geometry."""
    results = list(results)
    geopandas = importlib.import_module("geopandas")
    shape = importlib.import_module("shapely.geometry").shape
    features = [result.__geo_interface__ for result in results]
    lines = [feature["geometry"] and shape(feature["geometry"]) for feature in features]
    return geopandas.GeoDataFrame([_flat(feature["properties"]) for feature in features],
                                  geometry=geopandas.GeoSeries(lines, crs=_common_crs(results)))


def _flat(properties: dict[str, Any]) -> dict[str, Any]:
    """Columns of plain numbers and texts, which every format can hold."""
    columns = {}
    for name, value in properties.items():
        if name in ("target", "obstacle"):
            value = dict(zip("xyz", value))
        if isinstance(value, dict):
            columns.update({f"{name}_{part}": number for part, number in value.items()})
        elif isinstance(value, list):
            columns[name] = (" " if name == "advice" else ",").join(map(str, value))
        else:
            columns[name] = value
    return columns


def _common_crs(results: Iterable[Path]) -> str | None:
    systems = {result.crs_wkt for result in results if result.error is None}
    if len(systems) > 1:
        raise ValueError("results must all be in one coordinate system")
    return next(iter(systems), None)


def _findings_of(paths: list[Line], job: Job) -> tuple[Ground, PathFindings]:
    origins = {path._origin for path in paths}
    origin = origins.pop() if len(origins) == 1 else None
    if origin is None:
        raise ValueError("only the answers of one query can be saved or drawn together; use to_geodataframe")
    if origin.findings is None:
        origin.findings = origin.search.find_paths(job)
        if not all(np.array_equal(origin.findings.points_and_ground(path._number)[0], path.points) for path in paths):
            warn(_REPEATED)
    return origin.search.ground, origin.findings.only([path._number for path in paths])


def _attributes(document: str, ground: Ground, job: Job) -> dict[str, Any]:
    attributes: dict[str, Any] = json.loads(document)
    attributes["notes"] = [reworded(note) for note in attributes["notes"]]
    attributes["crs_wkt"] = ground.landscape(job).wkt() or None
    return attributes


def paths_of(search: Search, kind: type[Line], progress: Progress, quietly: bool = False) -> Paths[Line]:
    def find(job: Job) -> Paths[Line]:
        findings = search.find_paths(job)
        shared = _attributes(findings.document(job), search.ground, job)
        origin = _Origin(search, findings)
        paths: Paths[Line] = Paths()
        for number, entry in enumerate(shared.pop("paths")):
            points, ground = findings.points_and_ground(number)
            paths.append(kind(**{**shared, **entry}, points=points, ground=ground, _origin=origin, _number=number))
        return paths

    return run(find, progress, quietly)[0]


def field_of(search: Search, progress: Progress) -> Field:
    def find(job: Job) -> Field:
        findings = search.find_field(job)
        field = Field()
        vars(field).update(_attributes(findings.document(job), search.ground, job))
        field._origin = _Origin(search, findings)
        field.distances, field.source = findings.distances(), findings.sources()
        if grid := findings.grid():
            field.distances.shape = field.source.shape = grid[:2]
            field.geotransform = tuple(grid[2])
        else:
            field.points = findings.listed_points()
        return field

    return run(find, progress)[0]


def info_of(ground: Ground, progress: Progress) -> Info:
    def find(job: Job) -> Info:
        findings = ground.landscape(job).info(job)
        info = Info()
        vars(info).update(_attributes(findings.document(job), ground, job), _summary=findings.summary())
        return info

    return run(find, progress)[0]
