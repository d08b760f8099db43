"""Working parameters for each algorithm."""

import shutil
from pathlib import Path

import numpy as np
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from geodesy_toolbox.provider.provider import ALGORITHMS
from support.drawings import every_entity, saved
from support.grids import egm96
from support.qgis_app import algorithm, layer, save
from support.sheets import placed, sheet

WRITE_FILES = (
    "installmodels",
    "migratedxf",
    "migrateraster",
    "exportgrid",
    "exportcoordinates",
    "migrateproject",
    "migratefolder",
)
#: Those that write a vector layer.
NAMES = [one.ID for one in ALGORITHMS if one.ID not in WRITE_FILES]
CORNERS = np.array([(0, 0, 1), (900, 0, 2), (900, 800, 3), (0, 900, 4), (400, 500, 5)])
POINTS = CORNERS + np.array([3.72e6, 5.56e6, 100])
BOW_TIE = "PolygonZ ((3720000 5560000 1, 3720500 5560500 1, 3720500 5560000 1, 3720000 5560500 1, 3720000 5560000 1))"  # noqa: E501
PARCEL = "Polygon ((3720000 5560000, 3720500 5560000, 3720500 5560500, 3720000 5560000))"
EXTENT = "3720000,3720900,5560000,5560900 [EPSG:2174]"
#: Features for more than two batches.
LARGE = 9000
TAKE_POLYGONS = ("convertheights", "helmert", "krasowskitogrs80", "localfit", "migrate")


def project_of(folder, package):
    """The file of a project with each kind of data that has a way of its own."""
    points, project = layer(POINTS, "EPSG:2174"), QgsProject()
    paths = [package, *(save(points, folder / f"punkty.{ending}") for ending in ("shp", "geojson"))]
    paths.append(saved(every_entity((3720100, 5560100), z=100), folder / "mapa ż.dxf"))
    scan = sheet(
        folder / "skan.tif", np.ones((40, 40), "uint8"), placed(10, corner=(3720100, 5560600))
    )
    for one in (
        *(QgsVectorLayer(path, Path(path).name) for path in paths),
        QgsRasterLayer(scan, "skan"),
    ):
        project.addMapLayer(one).setCrs(points.crs())
    project.write(str(folder / "projekt ż.qgz"))
    project.clear()
    return str(folder / "projekt ż.qgz")


def parameters_for(name, folder, case="", suffix="gpkg"):
    """Working parameters, with every input in a file under the folder."""

    def stored(stem, shapes, crs="EPSG:2174", kind="PointZ"):
        ids = [f"Ż{n}" for n in range(len(shapes))]
        columns = {
            "id": ids,
            "x": [3.8e6] * len(ids),
            "y": [1.2e6] * len(ids),
            "z": [4.9e6] * len(ids),
        }
        return save(layer(shapes, crs, kind, **columns), folder / f"{stem}.gpkg")

    shapes, kind = list(POINTS), "PointZ"
    if name == "addlinemetrics":
        ends = "3720000 5560000" if case == "invalid" else "3720500 5560500"
        shapes, kind = [f"LineString (3720000 5560000, {ends})"] * 5, "LineString"
    elif name == "addareas":
        shapes, kind = [PARCEL] * 5, "Polygon"
    elif case == "invalid" and name in TAKE_POLYGONS:
        shapes, kind = [BOW_TIE] * 5, "PolygonZ"
    cases = {"empty": [], "invalid": [*shapes[:4], None], "large": shapes * (LARGE // 5)}
    shapes = cases.get(case, shapes)
    listing = folder / "wykaz ż.txt"
    listing.write_text(
        "".join(f"Ż{n} 5560000.5 372000{n % 5}.5\n" for n in range(len(shapes))), "utf-8"
    )
    source = stored("dane ż", shapes, kind=kind)
    common = {
        "SOURCE": source if name == "estimatehelmert" else stored("old", POINTS),
        "TARGET": stored("new", POINTS + np.array([2.7e6, 1e5, 0]), "EPSG:2177"),
        "SOURCE_ID": "id",
        "TARGET_ID": "id",
    }
    own = {
        "addenu": {"ORIGIN": "3720000,5560000"},
        "comparelayers": {"RESULT": source},
        "convertheights": {"GEOID": egm96()},
        "creategraticule": {"LAT_STEP": 90, "LON_STEP": 180},
        "estimatehelmert": common,
        "exportgrid": {"SOURCE_CRS": "EPSG:2174", "EXTENT": EXTENT, "GRID_ERROR": 0.05, **common},
        "helmert": {"OPERATION": "EPSG:1644"},
        "importcoordinates": {"INPUT": str(listing), "CRS": "EPSG:2174"},
        "localfit": common,
        "migrate": common,
        "pointsfromecef": {**{f"{a}_FIELD": a.lower() for a in "XYZ"}, "TARGET_CRS": "EPSG:4258"},
    }
    if name == "creategraticule" and case == "large":
        own[name] = {"LAT_STEP": 2, "LON_STEP": 3.6}
    if name == "migrateraster":
        side = 1100 if case == "large" else 40
        heights = np.arange(side**2, dtype="float32").reshape(side, side)
        scan = sheet(folder / "teren ż.tif", heights, placed(400 / side, corner=(3720100, 5560600)))
        own[name] = {"INPUT": scan, "VERTICAL": 1, **common}
    if name == "migratedxf":
        drawing = saved(every_entity((3720100, 5560100), z=100), folder / "mapa ż.dxf")
        own[name] = {"INPUT": drawing, "SOURCE_CRS": "EPSG:2174", "VERTICAL": 1, **common}
    if name == "migrateproject":
        own[name] = {"INPUT": project_of(folder, source), "VERTICAL": 1, **common}
    if name == "migratefolder":
        (archive := folder / "archiwum ż").mkdir(exist_ok=True)
        project_of(archive, shutil.copy(source, archive))
        (archive / "projekt ż.qgz").unlink()
        shutil.copy(listing, archive)
        own[name] = {"INPUT": str(archive), "SOURCE_CRS": "EPSG:2174", "VERTICAL": 1, **common}
    own["identifycrs"] = {"LAYER": source}
    chosen = algorithm(name)
    parameters = {"INPUT": source} if chosen.parameterDefinition("INPUT") else {}
    for output in chosen.destinationParameterDefinitions():
        ending = suffix if output.type() == "sink" else output.defaultFileExtension()
        parameters[output.name()] = str(folder / f"вихід {output.name()}.{ending}".rstrip("."))
    return {**parameters, **own.get(name, {})}
