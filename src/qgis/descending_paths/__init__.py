# SPDX-License-Identifier: GPL-3.0-or-later
"""A QGIS plugin that offers the commands of sdp as Processing algorithms."""
from .provider import Plugin


def classFactory(_interface: object) -> Plugin:
    """QGIS calls this to load the plugin."""
    return Plugin()
