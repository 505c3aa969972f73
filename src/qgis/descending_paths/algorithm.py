# SPDX-License-Identifier: GPL-3.0-or-later
"""What the three algorithms share: their inputs, the run of sdp, and the picture."""
import base64
import html
import shlex
import tempfile
from pathlib import Path
from typing import Any, Dict, List, Tuple

from qgis.core import (QgsProcessing, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException,
                       QgsProcessingFeedback, QgsProcessingOutputHtml, QgsProcessingParameterBoolean,
                       QgsProcessingParameterDefinition, QgsProcessingParameterFeatureSource,
                       QgsProcessingParameterFileDestination, QgsProcessingParameterNumber, QgsProcessingParameterPoint,
                       QgsProcessingParameterString, QgsProcessingUtils, QgsVectorLayer)
from qgis.PyQt.QtGui import QIcon

from .layers import export_features, terrain_file, terrain_flags
from .program import Report, find_program, run_program

Values = Dict[str, Any]

# These parameters go to sdp as they are, under the flag of the same name. sdp checks their values.
_TOGGLES = ("FILL", "UPHILL", "SKIP_OUTSIDE")
_TEXTS = ("MIN_GRADIENT", "CUT", "BANK", "MAX_SLOPE", "SNAP")


class Algorithm(QgsProcessingAlgorithm):
    """One command of sdp. A subclass declares the parameters, and turns the files that sdp writes into layers."""

    command: str
    ends: Dict[str, str]  # For "SOURCE", and "TARGET" if there is one, the flag.

    def output_flags(self, parameters: Values, context: QgsProcessingContext, scratch: Path) -> List[str]:
        """The flags that make sdp write what `results` needs."""
        raise NotImplementedError

    def results(self, report: Report, parameters: Values, context: QgsProcessingContext, scratch: Path) -> Values:
        """Makes the layers, and gives the outputs other than the picture."""
        raise NotImplementedError

    def createInstance(self) -> "Algorithm":
        return type(self)()

    def icon(self) -> QIcon:
        return self.provider().icon()

    def add_ends(self) -> None:
        for name in self.ends:
            self.addParameter(QgsProcessingParameterPoint(name, f"{name.capitalize()}: a point", optional=True))
            self.addParameter(QgsProcessingParameterFeatureSource(
                name + "S", f"{name.capitalize()}s: a layer of points, lines or polygons",
                [QgsProcessing.TypeVectorAnyGeometry], optional=True))

    def add_limits(self) -> None:
        for name, label in (("MIN_GRADIENT", "Least gradient, as 1:2000 or 0.05%"),
                            ("CUT", "Deepest cut, as 3, 6ft or inf"), ("BANK", "Highest bank, as 1, 3ft or inf")):
            self.addParameter(QgsProcessingParameterString(name, label, optional=True))

    def add_search(self) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource(
            "AVOID", "Lines or polygons to avoid", [QgsProcessing.TypeVectorLine, QgsProcessing.TypeVectorPolygon],
            optional=True))
        self.addParameter(QgsProcessingParameterBoolean("FILL", "Fill depressions first", False))
        self.addParameter(QgsProcessingParameterBoolean("UPHILL", "Go uphill from the source", False))
        epsilon = QgsProcessingParameterNumber("EPSILON", "Epsilon: at most this share longer than the shortest",
                                               QgsProcessingParameterNumber.Double, None, True, 0, 1)
        epsilon.setMetadata({"widget_wrapper": {"decimals": 8}})
        self.add_advanced(epsilon)
        for name, label in (("MAX_SLOPE", "Steepest ground to cross, as 30deg or 58%"),
                            ("SNAP", "Move places onto the terrain from this far"),
                            ("EXTRA", "Further flags of sdp, as --z-unit ft")):
            self.add_advanced(QgsProcessingParameterString(name, label, optional=True))

    def add_advanced(self, parameter: QgsProcessingParameterDefinition) -> None:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.FlagAdvanced)
        self.addParameter(parameter)

    def add_picture(self) -> None:
        self.addParameter(QgsProcessingParameterFileDestination(
            "PICTURE", "Picture", "PNG files (*.png);;SVG files (*.svg);;PDF files (*.pdf)", optional=True))
        self.addOutput(QgsProcessingOutputHtml("REPORT", "Picture and summary"))

    def canExecute(self) -> Tuple[bool, str]:
        try:
            find_program()
        except QgsProcessingException as error:
            return False, str(error)
        return True, ""

    def checkParameterValues(self, parameters: Values, context: QgsProcessingContext) -> Tuple[bool, str]:
        for name in self.ends:
            if not _is_given(parameters, name) and not _is_given(parameters, name + "S"):
                return False, f"Give a {name.lower()}: click a point on the map, or choose a layer."
        verdict: Tuple[bool, str] = super().checkParameterValues(parameters, context)
        return verdict

    def prepareAlgorithm(self, parameters: Values, context: QgsProcessingContext, _: QgsProcessingFeedback) -> bool:
        """Runs on the main thread, which alone may touch a layer of the project."""
        layer = self.parameterAsLayer(parameters, "TERRAIN", context)
        if layer is None:
            raise QgsProcessingException(self.invalidSourceError(parameters, "TERRAIN"))
        self.terrain_crs = layer.crs()
        is_vector = isinstance(layer, QgsVectorLayer)
        self._terrain_file = None if is_vector else terrain_file(layer)
        self._terrain_flags = [] if is_vector else terrain_flags(layer)
        return True

    def processAlgorithm(self, parameters: Values, context: QgsProcessingContext,
                         feedback: QgsProcessingFeedback) -> Values:
        picture = self.parameterAsFileOutput(parameters, "PICTURE", context)
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as folder:
            scratch = Path(folder)
            arguments = [self.command, "--json", "--progress", *self._terrain_flags,
                         *self._place_flags(parameters, context, scratch), *self._search_flags(parameters, context),
                         *self.output_flags(parameters, context, scratch), *([f"--plot={picture}"] if picture else []),
                         "--", self._terrain_file or self._exported("TERRAIN", parameters, context, scratch)]
            report = run_program(arguments, scratch, feedback)
            if report is None:
                return {}
            results = self.results(report, parameters, context, scratch)
        if picture:
            results["PICTURE"] = picture
        return {**results, "REPORT": _write_page(self.displayName(), report.text, picture)}

    def _exported(self, name: str, parameters: Values, context: QgsProcessingContext, scratch: Path) -> str:
        source = self.parameterAsSource(parameters, name, context)
        if source is None:
            raise QgsProcessingException(self.invalidSourceError(parameters, name))
        return export_features(source, self.terrain_crs, scratch / f"{name.lower()}.gpkg", context)

    def _place_flags(self, parameters: Values, context: QgsProcessingContext, scratch: Path) -> List[str]:
        flags = []
        for name, flag in self.ends.items():
            if _is_given(parameters, name):
                point = self.parameterAsPoint(parameters, name, context, self.terrain_crs)
                flags.append(f"{flag}={point.x()!r},{point.y()!r}")
            if _is_given(parameters, name + "S"):
                flags.append(f"{flag}={self._exported(name + 'S', parameters, context, scratch)}")
        if _is_given(parameters, "AVOID"):
            flags.append(f"--avoid={self._exported('AVOID', parameters, context, scratch)}")
        return flags

    def _search_flags(self, parameters: Values, context: QgsProcessingContext) -> List[str]:
        flags = [_flag_of(name) for name in _TOGGLES
                 if self.parameterDefinition(name) and self.parameterAsBoolean(parameters, name, context)]
        for name in _TEXTS:
            if self.parameterDefinition(name) and (text := self.parameterAsString(parameters, name, context).strip()):
                flags.append(f"{_flag_of(name)}={text}")
        if _is_given(parameters, "EPSILON"):
            flags.append(f"--epsilon={self.parameterAsDouble(parameters, 'EPSILON', context)!r}")
        try:
            return flags + shlex.split(self.parameterAsString(parameters, "EXTRA", context))
        except ValueError as error:
            raise QgsProcessingException(f"The further flags cannot be read: {error}") from error


def _is_given(parameters: Values, name: str) -> bool:
    value = parameters.get(name)
    return bool(value) or isinstance(value, (int, float))


def _flag_of(name: str) -> str:
    return "--" + name.lower().replace("_", "-")


def _write_page(title: str, text: List[str], picture: str) -> str:
    """A page for the Results Viewer, which shows nothing but HTML."""
    summary = html.escape("\n".join(text))
    page = f'<!DOCTYPE html>\n<meta charset="utf-8">\n<title>{title}</title>\n<pre>{summary}</pre>\n'
    if kind := {".png": "image/png", ".svg": "image/svg+xml"}.get(Path(picture).suffix.lower()):
        data = base64.b64encode(Path(picture).read_bytes()).decode()
        page += f'<img alt="{title}" style="max-width: 100%" src="data:{kind};base64,{data}">\n'
    elif picture:
        page += f'<a href="{Path(picture).absolute().as_uri()}">The picture</a>\n'
    file = Path(QgsProcessingUtils.generateTempFilename("report.html"))
    file.write_text(page, encoding="utf-8")
    return str(file)
