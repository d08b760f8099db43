"""Krasowski to GRS80."""

from __future__ import annotations

from typing import Any

from ...core.catalogue import GRS80, KRASOWSKI
from ...core.messages import GeodesyError, Message
from ...core.parameter_set import ParameterSet
from ...crs.definition import Crs
from ...layers.footprint import Footprint
from ...transform.models.poland import Correction
from ...transform.sets.krasowski_choice import choose_set, from_krasowski, warn_of_choice
from ..base import parameters as p
from ..base.inputs import Inputs
from ..options.set_options import correction_parameter, given_operation, operation_parameter
from .transformation import Transformation


class KrasowskiToGrs80(Transformation):
    ID = "krasowskitogrs80"
    TITLE = Message("Krasowski to GRS80")
    SUMMARY = Message("Moves a layer from the Krasowski ellipsoid to GRS80 or WGS84, or back.")
    HELP = Message(
        "Take this for the change of datum alone, which is good to about a metre. For a real map "
        "or register in układ 1965, take 'Migrate layer'. That also applies the global correction, "
        "which is off here by default, so the two results differ by decimetres.\n"
        "The parameters are chosen from the layer's datum and extent: G-1.10 in Poland, with the "
        "official projection of układ 1965; for UCS-2000, its defining link to ITRF2000 or "
        "ETRS89; elsewhere EPSG's most accurate ones for the country. The log states which.\n"
        "Ellipsoidal heights are transformed. Heights above sea level are kept."
    )
    TAGS = Message(
        "datum,transform,reproject,pulkovo,etrs89,1965,1942,sk-42,ucs-2000,poland,ukraine"
    )
    OUTPUT_NAME = Message("Transformed")

    def set_options(self) -> list[Any]:
        return p.advanced(operation_parameter(), correction_parameter(Correction.OFF))

    def parameter_set(
        self, inputs: Inputs, target: Crs | None, footprint: Footprint
    ) -> ParameterSet:
        layer, reverse = footprint.crs, inputs.switch("REVERSE")
        start, end = (GRS80, KRASOWSKI) if reverse else (KRASOWSKI, GRS80)
        if not layer.ellipsoid.same_shape(start):
            raise GeodesyError(
                "The layer ({crs}) is on {own}, not on {wanted}. If its CRS is wrong, correct it "
                "with 'Assign projection'. To go from GRS80 to Krasowski turn REVERSE on, and "
                "otherwise off. For other datums use 'Helmert transformation'.",
                crs=layer.label,
                own=layer.ellipsoid.name,
                wanted=start.name,
            )
        if target and not target.ellipsoid.same_shape(end):
            raise GeodesyError(
                "TARGET_CRS ({crs}) is on {own}. Choose one on {wanted}, or leave it empty.",
                crs=target.label,
                own=target.ellipsoid.name,
                wanted=end.name,
            )
        if given := given_operation(inputs):
            return from_krasowski(given)
        old, modern = (target, layer) if reverse else (layer, target)
        chosen = choose_set(old, modern, footprint, inputs.log)
        warn_of_choice(chosen, footprint.country(old, modern), footprint, inputs.log)
        return chosen
