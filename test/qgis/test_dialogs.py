"""Runs each algorithm from its dialog, as a user does, and looks at the map."""
from pathlib import Path
from unittest import mock

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsHillshadeRenderer, QgsMapRendererSequentialJob, QgsRasterLayer
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QSize, QTimer
from qgis.PyQt.QtWidgets import QMainWindow, QTextEdit

JACKSBORO = str(Path(__file__).resolve().parents[2] / "examples/data/jacksboro.tif")
SUMMIT, VALLEY = "-84.23083333333332,36.485 [EPSG:4326]", "-84.18,36.59916666666667 [EPSG:4326]"
BEYOND_A_VALLEY = "-84.2,36.65 [EPSG:4326]"
BLUE, YELLOW = 0xFF0B62C4, 0xFFFFD21F


@pytest.fixture(scope="module")
def desktop(application):
    """Stands in for the main window, of which the dialogs need a canvas and a bar for messages."""
    import qgis.utils
    from processing.gui import AlgorithmDialog, ParametersPanel
    window = QMainWindow()
    canvas, bar = QgsMapCanvas(window), QgsMessageBar(window)
    interface = mock.Mock(mainWindow=lambda: window, mapCanvas=lambda: canvas, messageBar=lambda: bar,
                          activeLayer=lambda: None, browserModel=lambda: None)
    with mock.patch.object(qgis.utils, "iface", interface), mock.patch.object(AlgorithmDialog, "iface", interface), \
            mock.patch.object(ParametersPanel, "iface", interface):
        yield canvas
    sip.delete(window)


@pytest.fixture
def terrain(project, desktop):
    layer = QgsRasterLayer(JACKSBORO, "jacksboro")
    relief = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    relief.setZFactor(1e-5)  # Degrees in a metre.
    layer.setRenderer(relief)
    project.addMapLayer(layer)
    project.setCrs(layer.crs())
    desktop.setDestinationCrs(layer.crs())
    return layer


def run_dialog(name, parameters, screenshot):
    """Gives the results and the log."""
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    dialog = AlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("sdp:" + name))
    dialog.setParameters(parameters)
    dialog.resize(980, 900)
    dialog.show()
    dialog.grab().save(f"{screenshot}-dialog.png")
    loop = QEventLoop()
    dialog.algorithmFinished.connect(loop.quit)
    QTimer.singleShot(900_000, loop.quit)
    QTimer.singleShot(0, dialog.runButton().click)
    loop.exec()
    dialog.grab().save(f"{screenshot}-log.png")
    outcome = dialog.results(), dialog.findChild(QTextEdit, "txtLog").toPlainText()
    sip.delete(dialog)  # Its tools for clicking points must go before the canvas does.
    return outcome


def draw_map(project, canvas, terrain, screenshot):
    """Gives the colour of each pixel, and the labels."""
    settings = canvas.mapSettings()
    settings.setLayers([layer for layer in project.mapLayers().values() if layer != terrain] + [terrain])
    settings.setOutputSize(QSize(900, 770))
    settings.setExtent(terrain.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    image.save(f"{screenshot}-map.png")
    labels = [label.labelText for label in job.takeLabelingResults().allLabels()]
    return np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32), labels


@pytest.mark.parametrize("name, layer_name, limits", [
    ("path", "Paths", {}), ("channel", "Channels", {"MIN_GRADIENT": "1:2000", "CUT": "3", "BANK": "1"})])
def test_a_line_is_added_in_blue_with_its_picture(project, desktop, terrain, screenshots, name, layer_name, limits):
    from processing.core.ProcessingResults import resultsList
    results, log = run_dialog(name, {"TERRAIN": terrain.id(), "SOURCE": SUMMIT, "TARGET": VALLEY, **limits},
                              screenshots / name)
    assert results.get("REACHED") == 1, log
    assert project.mapLayersByName(layer_name)[0].featureCount() == 1
    pixels, labels = draw_map(project, desktop, terrain, screenshots / name)
    assert np.count_nonzero(pixels == BLUE) > 500 and not labels
    assert "data:image/png" in Path(resultsList.getResults()[-1].filename).read_text()


def test_a_missing_path_shows_its_reason_on_the_map(project, desktop, terrain, screenshots):
    results, log = run_dialog("path", {"TERRAIN": terrain.id(), "SOURCE": SUMMIT, "TARGET": BEYOND_A_VALLEY},
                              screenshots / "no-path")
    assert results.get("UNREACHED") == 1, log
    (marker,) = project.mapLayersByName("Obstacles")[0].getFeatures()
    pixels, labels = draw_map(project, desktop, terrain, screenshots / "no-path")
    assert np.count_nonzero(pixels == YELLOW) > 30
    assert [" ".join(label.split()) for label in labels] == ["Target 1: " + marker["explanation"]]


def test_reachable_ground_is_added_in_colour(project, desktop, terrain, screenshots):
    results, log = run_dialog("field", {"TERRAIN": terrain.id(), "SOURCE": SUMMIT, "EPSILON": 0.01},
                              screenshots / "field")
    assert results.get("REACHED"), log
    pixels, _ = draw_map(project, desktop, terrain, screenshots / "field")
    coloured = np.count_nonzero(pixels & 0xFF != pixels >> 8 & 0xFF) / len(pixels)
    assert coloured == pytest.approx(results["REACHED"] / (terrain.width() * terrain.height()), rel=0.1)
