"""Starts QGIS without a screen, with a profile of its own in which the plugin's zip is unpacked."""
import gc
import os
import shutil
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer

BUILD = Path(os.environ["SDP_BUILD_DIR"])


@pytest.fixture(scope="session", autouse=True)
def application(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    plugins = home / "profiles/default/python/plugins"
    with zipfile.ZipFile(BUILD / "descending_paths_qgis.zip") as archive:
        archive.extractall(plugins)
    os.environ.update(HOME=str(home), XDG_RUNTIME_DIR=str(home), QGIS_CUSTOM_CONFIG_PATH=str(home),
                      QT_QPA_PLATFORM="offscreen", PATH=f"{BUILD}:/usr/bin:/bin")
    os.environ["GDAL_PAM_ENABLED"] = "NO"  # Or QGIS leaves a file of statistics beside the example terrain.
    started = QgsApplication([], True)
    started.initQgis()
    sys.path += [QgsApplication.pkgDataPath() + "/python/plugins"]

    import qgis.utils
    from processing.core.Processing import Processing
    Processing.initialize()
    sys.path.append(str(plugins))
    qgis.utils.plugin_paths = [str(plugins)]
    qgis.utils.updateAvailablePlugins()
    assert qgis.utils.loadPlugin("descending_paths") and qgis.utils.startProcessingPlugin("descending_paths")
    yield started
    assert qgis.utils.unloadPlugin("descending_paths")
    gc.collect()  # A layer that outlives its provider crashes the interpreter at its exit.
    started.exitQgis()


@pytest.fixture(autouse=True)
def project(application):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def make_terrain(tmp_path, project):
    """Makes a raster of 10 m cells in UTM, whose heights follow a profile from west to east.

    The centre of column c, in the middle row, is at (500000 + 10 c, 4000000).
    """
    def make(*profile, name="terrain.tif", crs=32616):
        dataset = gdal.GetDriverByName("GTiff").Create(str(tmp_path / name), len(profile), 9, 1, gdal.GDT_Float64)
        dataset.SetGeoTransform((499995, 10, 0, 4000045, 0, -10))
        if crs:
            system = osr.SpatialReference()
            system.ImportFromEPSG(crs)
            dataset.SetSpatialRef(system)
        dataset.GetRasterBand(1).WriteArray(np.tile(np.array(profile, float), (9, 1)))
        del dataset
        return project.addMapLayer(QgsRasterLayer(str(tmp_path / name), name))
    return make


@pytest.fixture(scope="session")
def screenshots():
    folder = BUILD / "qgis-screenshots"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return folder
