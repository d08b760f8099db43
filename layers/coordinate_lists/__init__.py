"""Coordinate lists as layers."""
