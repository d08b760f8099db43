"""The bulk path: from a plain GeoPackage table to a new GeoPackage, without QgsFeature.

It computes the same batches with the same job as the ordinary path. Whatever it cannot honour
makes it step aside, before the run or during it, and the ordinary path then starts afresh.
"""

from .transfer import fill, prepare

__all__ = ["fill", "prepare"]
