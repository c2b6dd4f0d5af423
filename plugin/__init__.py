"""The plugin's life in QGIS: loading, the menu and the translator."""
