# SPDX-License-Identifier: GPL-3.0-or-later
"""Terrains and queries as data that pickles, each with the engine's object that can be made again from it."""
from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ._engine import FieldFindings, Job, Landscape, PathFindings, Places, Topic
from ._inputs import OF_QUERY, Flags, flags_of, settings_of, shape_texts


@dataclass(eq=False)
class Ground:
    """What a terrain is made of. A copy, or another process, opens it anew when it is first asked."""

    label: str
    opener: str  # The function of `Landscape` that opens it,
    data: tuple[Any, ...]  # and its first arguments.
    flags: Flags

    def __post_init__(self) -> None:
        # By process, since a fork shares the positions in open files with its parent.
        self._opened: dict[int, Landscape] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Ground, (self.label, self.opener, self.data, self.flags)

    def landscape(self, job: Job) -> Landscape:
        process = os.getpid()
        if process not in self._opened:
            self._opened.setdefault(process, getattr(Landscape, self.opener)(*self.data, settings_of(self.flags), job))
        return self._opened[process]


def line_flags(keywords: Mapping[str, object], of_channel: bool) -> Flags:
    """The flags of a query with targets."""
    if not of_channel:
        return flags_of(keywords, (*OF_QUERY, Topic.targets, Topic.method))
    # Any limit makes the query one for channels, so one is always set.
    return (("min-gradient", b"0"), *flags_of(keywords, (*OF_QUERY, Topic.targets, Topic.limits)))


@dataclass(frozen=True)
class End:
    """The sources or the targets of a query."""

    argument: str  # What messages call them.
    texts: list[bytes]

    @classmethod
    def of(cls, argument: str, places: object) -> End:
        return cls(argument, shape_texts(argument, places))


@dataclass(frozen=True)
class Search:
    """One query. Its methods run as calls of the engine."""

    ground: Ground
    flags: Flags
    sources: End
    targets: End | None = None  # A field has none.
    has_one_target: bool = False

    @classmethod
    def for_one(cls, ground: Ground, source: object, target: object, flags: Flags) -> Search:
        return cls(ground, flags, End.of("source", source), End.of("target", target), has_one_target=True)

    @classmethod
    def for_many(cls, ground: Ground, sources: object, targets: object, flags: Flags) -> Search:
        return cls(ground, flags, End.of("sources", sources), End.of("targets", targets))

    @classmethod
    def for_field(cls, ground: Ground, sources: object, flags: Flags) -> Search:
        return cls(ground, flags, End.of("sources", sources))

    def places(self, end: End, job: Job) -> Places:
        if not end.texts:
            raise ValueError(f"{end.argument} must hold at least one place")
        return self.ground.landscape(job).places(end.argument, end.texts, settings_of(self._all_flags), job)

    def find_paths(self, job: Job) -> PathFindings:
        assert self.targets
        sources, targets = self.places(self.sources, job), self.places(self.targets, job)
        if self.has_one_target and len(targets) != 1:
            raise ValueError(f"target holds {len(targets)} places; for more than one, call paths or channels")
        findings = self.ground.landscape(job).paths(sources, targets, settings_of(self._all_flags), job)
        findings.release_ground()
        return findings

    def find_field(self, job: Job) -> FieldFindings:
        return self.ground.landscape(job).field(self.places(self.sources, job), settings_of(self._all_flags), job)

    @property
    def _all_flags(self) -> Flags:
        """How places are read may be set for the terrain, and again for a query."""
        return self.ground.flags + self.flags
