"""However an output is spelt, it does not harm an input or another output."""

import os
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerExporter,
    QgsVectorLayerJoinInfo,
)

from geodesy_toolbox.layers.storage.destination import resolve
from support.every_algorithm import NAMES, parameters_for
from support.postgis import PASSWORD, Postgis
from support.qgis_app import algorithm, layer, refusal, rows, run, save

REFUSED = "would overwrite"
ROW_VERSIONS = "SELECT xmin, ctid FROM parcels"


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def shapefile_by_default():
    key = "Processing/Configuration/DefaultOutputVectorLayerExt"
    QgsSettings().setValue(key, QgsVectorFileWriter.supportedFormatExtensions().index("shp"))
    QgsSettings().setValue("qgis/configuration/default-output-vector-ext", "shp")
    yield
    QgsSettings().remove(key)
    QgsSettings().remove("qgis/configuration")


def contents(folder):
    """QGIS marks a GeoPackage's header while it has it open, so that is left out."""
    files = (p for p in folder.rglob("*") if p.is_file() and not p.name.endswith(("-wal", "-shm")))
    return {p: p.read_bytes()[100 * (p.suffix == ".gpkg") :] for p in files}


def point():
    return layer([(1, 2)], n=[5])


def stored_everywhere(source, folder, postgis):
    """Yield a layer as an input in each kind of store, with the outputs that lead back to it."""
    dated = save(source, folder / "survey_2024.05.gpkg", "t")
    yield (
        dated,
        ["survey_2024.05", dated, f"../{folder.name}/survey_2024.05", f"{dated}|layername=t"],
    )

    plain = save(source, folder / "a.gpkg", "t")
    os.symlink(plain, folder / "link.gpkg")
    os.link(plain, folder / "hard.gpkg")
    yield (
        plain,
        [
            "a",
            "link.gpkg",
            "hard.gpkg",
            "ogr:a.gpkg",
            f"OGR://{plain}",
            "ogr:dbname='a.gpkg'",
            "ogr:dbname='link.gpkg' table=\"T\" (geom)",
            "spatialite://dbname='a.gpkg' table=\"t\" (geom)",
            QgsProcessingOutputLayerDefinition("a"),
            QgsProperty.fromExpression("'a' || '.gpkg'"),
        ],
    )
    shapes = save(source, folder / "s.shp")
    yield shapes, ["./s.shp", "s.SHP", "s.dbf", "ogr:dbname='s.shp' table=\"other\""]
    yield save(source, folder / "j.json.geojson"), ["j.json"]

    lite = save(source, folder / "l.db.sqlite", "t", dataset_options=["SPATIALITE=YES"])
    table = f"dbname='{lite}' table=\"t\" (geometry)"
    for given in (QgsVectorLayer(table, "t", "spatialite"), lite):
        yield given, ["l.db", f"spatialite://{table}", f"spatialite:{table}"]

    address = postgis.table("parcels").removeprefix("postgres://")
    options = {"overwrite": True}
    QgsVectorLayerExporter.exportLayer(source, address, "postgres", source.crs(), False, options)
    yield (
        QgsVectorLayer(address, "parcels", "postgres"),
        [
            f"postgres://{address}",
            f"postgis:{address}",
            postgis.table("parcels", host="127.0.0.1"),
            postgis.table("parcels").replace('"public".', ""),
            'postgres://service=\'office\' table="public"."parcels" (geom)',
        ],
    )


@pytest.mark.parametrize("name", NAMES)
def test_every_spelling_with_every_algorithm(
    name, here, postgis, shapefile_by_default, monkeypatch
):
    words = postgis.address().replace("' ", "\n").replace("'", "")
    (here / "services").write_text(f"[office]\n{words}\n")
    monkeypatch.setenv("PGSERVICEFILE", str(here / "services"))
    postgis.sql("CREATE TABLE IF NOT EXISTS parcels ()")
    parameters, chosen = parameters_for(name, here), algorithm(name)
    kinds = {one.name(): one.type() for one in chosen.parameterDefinitions()}
    sources = [key for key in parameters if kinds[key] == "source"]
    sinks = [key for key in parameters if kinds[key] == "sink"]
    outputs = [one.name() for one in chosen.destinationParameterDefinitions()]

    stores = (
        stored_everywhere(QgsVectorLayer(parameters[sources[0]]), here, postgis) if sources else ()
    )
    for given, spellings in stores:
        before = contents(here), postgis.sql(ROW_VERSIONS)
        for source in sources:
            for sink in sinks:
                for spelling in spellings:
                    message = refusal(name, **{**parameters, source: given, sink: spelling})
                    assert f"{sink} {REFUSED} {source}" in message, spelling
                    assert PASSWORD not in message
        assert before == (contents(here), postgis.sql(ROW_VERSIONS))

    files = [key for key in parameters if kinds[key] in ("source", "raster", "file")]
    for output in outputs:
        for other in {*files, *sinks} - {output}:
            assert REFUSED in refusal(name, **{**parameters, output: parameters[other]})
    assert not list(here.glob("вихід*"))


def test_destinations_resolve_as_this_qgis_resolves_them(here):
    endings = (
        "gpkg GPKG shp dbf shz json geojson geojsonl db sqlite kml kmz mif tab txt csv xlsx 05"
    )
    names = ["o", "o.", "o.gpkg ", *(f"o.{ending}" for ending in endings.split())]
    for text in names:
        source, context = point(), QgsProcessingContext()
        shape = source.fields(), source.wkbType(), source.crs()
        _, made = QgsProcessingUtils.createFeatureSink(text, context, *shape)
        assert resolve(text).address.path == made


def test_the_parts_of_a_dataset_count(here):
    listing = here / "wykaz.dat"
    listing.write_text("1 51.5 17.5\n")
    assert REFUSED in refusal(
        "importcoordinates", str(listing), CRS="EPSG:4258", OUTPUT="wykaz.tab"
    )
    parameters = {**parameters_for("localfit", here), "INPUT": save(point(), here / "s.shp")}
    assert REFUSED in refusal("localfit", **{**parameters, "REPORT": "s.prj"})
    assert REFUSED in refusal("localfit", **{**parameters, "OUTPUT": "x", "RESIDUALS": "x.gpkg"})
    assert REFUSED in refusal("localfit", **{**parameters, "OUTPUT": "x.shp", "REPORT": "x.dbf"})
    for other in ("s.csv", "s.tab", "s.gpkg", "s.geojson"):
        assert run("addecef", parameters["INPUT"], OUTPUT=other)["FAILED"] == 0


def test_what_stands_behind_a_layer_counts(here):
    path = save(point(), here / "in.gpkg")
    table = "ogr:dbname='in.gpkg' table=\"in\" (geom)"
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ExecuteSQL('CREATE VIEW v AS SELECT * FROM "in"')
    dataset.ExecuteSQL(
        "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('v', 'attributes')"
    )
    del dataset
    assert REFUSED in refusal("addecef", f"{path}|layername=v", OUTPUT=table)

    (here / "a.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="in"><SrcDataSource>{path}</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    stored, joined, join = QgsVectorLayer(path, "stored"), point(), QgsVectorLayerJoinInfo()
    QgsProject.instance().addMapLayer(stored)
    join.setJoinLayer(stored)
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    joined.addJoin(join)
    virtual = (f"?layer=ogr:{path}:t", "?query=SELECT * FROM stored")
    for source in ("a.vrt", joined, *(QgsVectorLayer(one, "v", "virtual") for one in virtual)):
        assert REFUSED in refusal("addecef", source, OUTPUT=path)
    QgsProject.instance().removeAllMapLayers()

    (here / "folder").mkdir()
    save(point(), here / "folder" / "s.shp")
    assert REFUSED in refusal(
        "addecef", QgsVectorLayer("folder|layername=s"), OUTPUT="folder/s.shp"
    )
    with zipfile.ZipFile("z.zip", "w") as archive:
        archive.write(save(point(), here / "g.geojson"), "g.geojson")
    zipped = f"/vsizip/{here}/z.zip/g.geojson"
    assert REFUSED in refusal("addecef", QgsVectorLayer(zipped), OUTPUT=zipped)


def test_another_table_of_the_same_geopackage_is_fine(tmp_path):
    path = save(layer([(0, 0)], n=[5]), tmp_path / "in.gpkg")
    result = run(
        "addecef", path + "|layername=in", OUTPUT=f"ogr:dbname='{path}' table=\"out\" (geom)"
    )
    assert result.rows[0]["ecef_x"] == 6378137
    assert rows(QgsVectorLayer(path + "|layername=in")) == [{"fid": 1, "n": 5}]


def test_a_table_of_the_same_name_elsewhere_is_fine(postgis):
    run("addarcs", point(), OUTPUT=postgis.table("twin"))
    postgis.sql("CREATE SCHEMA IF NOT EXISTS archive")
    second = Postgis()
    try:
        archive = postgis.table("twin").replace('"public"', '"archive"')
        for output in (postgis.table("twin", dbname="other"), archive, second.table("twin")):
            assert run("addradii", postgis.table("twin"), OUTPUT=output).rows[0]["n"] == 5
    finally:
        second.stop()
    query = f'{postgis.address()} key=id table="(SELECT * FROM twin)" (geom)'
    through_gdal = f"PG:{postgis.address()}|layername=twin"
    for source in (QgsVectorLayer(query, "q", "postgres"), QgsVectorLayer(through_gdal)):
        assert REFUSED in refusal("addecef", source, OUTPUT=postgis.table("twin"))
    assert postgis.sql("SELECT n FROM twin") == ["5"]


def test_on_the_command_line(command_line, tmp_path):
    path = Path(save(point(), tmp_path / "survey_2024.05.gpkg"))
    output = f"--OUTPUT={path.with_suffix('')}"
    done = command_line.call("run", "geodesy:addecef", f"--INPUT={path}", output)
    assert (done.returncode != 0, REFUSED in done.stderr) == (True, True)
    assert rows(QgsVectorLayer(str(path))) == [{"fid": 1, "n": 5}]
