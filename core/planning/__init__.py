"""Precision before the fieldwork: planned networks and precision maps."""
