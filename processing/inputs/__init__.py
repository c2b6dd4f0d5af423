"""From QGIS's layers and files to the core's tables."""
