"""From the core's results to files and QGIS's layers."""
