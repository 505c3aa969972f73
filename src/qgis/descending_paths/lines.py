# SPDX-License-Identifier: GPL-3.0-or-later
"""The algorithms that find a line to each target."""
from pathlib import Path
from typing import Iterable, Iterator, List, Optional

from qgis.core import (QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsPointXY, QgsProcessing,
                       QgsProcessingContext, QgsProcessingException, QgsProcessingOutputNumber,
                       QgsProcessingParameterBoolean, QgsProcessingParameterFeatureSink,
                       QgsProcessingParameterFileDestination, QgsProcessingParameterMapLayer, QgsVectorLayer,
                       QgsWkbTypes)
from qgis.PyQt.QtCore import QVariant

from .algorithm import Algorithm, Values
from .program import Report
from .styles import Style, style_lines, style_obstacles, style_on_loading

_OBSTACLE_FIELDS = (("target", QVariant.Int), ("name", QVariant.String), ("reason", QVariant.String),
                    ("depth", QVariant.Double), ("explanation", QVariant.String), ("advice", QVariant.String))
_HELP_ON_ENDS = ("Give each end as a point clicked on the map, as a layer, or as both. Each target gets one line, from "
                 "its best source. A target without one gets a marker that says why, at the obstacle if there is one."
                 "\nThe picture, with the profile, is in the Results Viewer.")


class LineAlgorithm(Algorithm):
    ends = {"SOURCE": "--from", "TARGET": "--to"}

    def add_terrain_and_ends(self) -> None:
        self.addParameter(QgsProcessingParameterMapLayer(
            "TERRAIN", "Terrain: a raster, a mesh, points or contours",
            types=[QgsProcessing.TypeRaster, QgsProcessing.TypeMesh, QgsProcessing.TypeVectorAnyGeometry]))
        self.add_ends()

    def add_search_and_outputs(self, layer_name: str) -> None:
        self.add_search()
        self.add_advanced(QgsProcessingParameterBoolean("SKIP_OUTSIDE", "Skip targets that are off the terrain", False))
        self.addParameter(QgsProcessingParameterFeatureSink("OUTPUT", layer_name, QgsProcessing.TypeVectorLine))
        self.addParameter(QgsProcessingParameterFeatureSink("OBSTACLES", "Obstacles", QgsProcessing.TypeVectorPoint,
                                                            optional=True))
        self.addParameter(QgsProcessingParameterFileDestination("SECTION", "Long section", "CSV files (*.csv)",
                                                                optional=True, createByDefault=False))
        self.add_picture()
        self.addOutput(QgsProcessingOutputNumber("REACHED", "Targets with a line"))
        self.addOutput(QgsProcessingOutputNumber("UNREACHED", "Targets without a line"))

    def output_flags(self, parameters: Values, context: QgsProcessingContext, scratch: Path) -> List[str]:
        self._section = self.parameterAsFileOutput(parameters, "SECTION", context)
        return [f"--output={file}" for file in (scratch / "lines.gpkg", self._section) if file]

    def results(self, report: Report, parameters: Values, context: QgsProcessingContext, scratch: Path) -> Values:
        answers = report.document["paths"]
        reached = sum(answer["reachable"] for answer in answers)
        lines = QgsVectorLayer(str(scratch / "lines.gpkg"), "lines", "ogr")
        if not lines.isValid():
            raise QgsProcessingException("QGIS cannot read the lines that sdp wrote.")
        fields = QgsFields()
        for name, kind in _OBSTACLE_FIELDS:
            fields.append(QgsField(name, kind))

        def fill(name: str, fields: QgsFields, kind: QgsWkbTypes.Type, features: Iterable[QgsFeature],
                 style: Style) -> Optional[str]:
            sink, layer_id = self.parameterAsSink(parameters, name, context, fields, kind, self.terrain_crs)
            if sink is None:
                return None
            if not sink.addFeatures(list(features), QgsFeatureSink.FastInsert):
                raise QgsProcessingException(f"{layer_id} cannot be written: {sink.lastError()}")
            style_on_loading(layer_id, style, context)
            return str(layer_id)

        results = {"OUTPUT": fill("OUTPUT", lines.fields(), lines.wkbType(), lines.getFeatures(), style_lines),
                   "OBSTACLES": fill("OBSTACLES", fields, QgsWkbTypes.Point, _obstacles(answers), style_obstacles),
                   "SECTION": self._section or None, "REACHED": reached, "UNREACHED": len(answers) - reached}
        return {name: value for name, value in results.items() if value is not None}


class DescendingPath(LineAlgorithm):
    command = "path"

    def name(self) -> str:
        return "path"

    def displayName(self) -> str:
        return "Descending path"

    def shortHelpString(self) -> str:
        return ("Finds the shortest line on the bare ground that never climbs. Much of it may be dead level, so for "
                "water that must flow, use Channel.\n" + _HELP_ON_ENDS)

    def initAlgorithm(self, _configuration: object = None) -> None:
        self.add_terrain_and_ends()
        self.add_search_and_outputs("Paths")


class Channel(LineAlgorithm):
    command = "channel"

    def name(self) -> str:
        return "channel"

    def displayName(self) -> str:
        return "Channel"

    def shortHelpString(self) -> str:
        return ("Finds the shortest line whose bed keeps a least gradient, and stays within a cut below the ground and "
                "a bank above it. The line's heights are those of the bed.\nCut and bank are in metres unless you give "
                "a unit. For a pipe under pressure, set the bank to inf.\n" + _HELP_ON_ENDS)

    def initAlgorithm(self, _configuration: object = None) -> None:
        self.add_terrain_and_ends()
        self.add_limits()
        self.add_search_and_outputs("Channels")


def _obstacles(answers: List[Values]) -> Iterator[QgsFeature]:
    """A point for each target without a line: at its obstacle, or at the target where the reason has no place."""
    for number, answer in enumerate(answers, start=1):
        if not answer["reachable"]:
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*(answer.get("obstacle") or answer["target"])[:2])))
            depth = answer.get("depth", answer.get("height_difference"))
            feature.setAttributes([number, answer["target_name"], answer["reason"], depth, answer["explanation"],
                                   " ".join(answer["advice"])])
            yield feature
