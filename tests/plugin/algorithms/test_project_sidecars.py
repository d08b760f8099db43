"""What describes a project's files, or reads them, follows them to their copies."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis import core as q

from support.office import OLD, VIEW, X, Y, labelled, spots, sql
from support.project_runs import as_migrate_puts, holding, migrate, opened
from support.qgis_app import assert_close, layer, rows, save, vertices
from support.sheets import migrated, placed, sheet


def points(**columns):
    return layer(spots(3), OLD, nr=list("abc"), **columns)


@pytest.mark.parametrize("ending", ["shp", "gpkg", "geojson"])
def test_a_default_style(ending, project, tmp_path):
    path = save(points(lx=[X + 5.0] * 3, ly=[Y + 9.0] * 3), tmp_path / f"a.{ending}")
    (old,) = holding(project, path)
    labelled(old, "nr", PositionX="lx", PositionY="ly")
    old.saveNamedStyle(str(tmp_path / "a.qml"))
    old.setLabeling(None)
    result = migrate(tmp_path)
    added = q.QgsVectorLayer(opened(project, result["PROJECT"])["L0"].source())
    assert added.labeling().settings().fieldName == "nr" and not result.warnings
    pinned = [rows(added)[0][name] for name in ("lx", "ly")]
    assert_close(pinned, migrated([(X + 5, Y + 9)], CORRECTION=0)[0], 1e-6)
    (copy,) = Path(result["OUTPUT"]).rglob("a.qml")
    assert copy.read_bytes() == (tmp_path / "a.qml").read_bytes()


def test_a_scans_default_style_hides_its_corners(project, tmp_path):
    picture = np.tile(np.arange(256, dtype="uint8"), (3, 200, 1))
    path = sheet(tmp_path / "a.tif", picture, placed(1, corner=(X, Y)))
    (old,) = holding(project, q.QgsRasterLayer(path, "scan"))
    old.renderer().setOpacity(0.5)
    old.saveNamedStyle(str(tmp_path / "a.qml"))
    added = q.QgsRasterLayer(opened(project, migrate(tmp_path)["PROJECT"])["scan"].source())
    block = added.renderer().block(1, added.extent(), 260, 205)
    alphas = [block.color(*at) >> 24 for at in ((0, 0), (100, 100))]
    assert alphas == [0, pytest.approx(127, abs=1)]


@pytest.mark.parametrize("ending", ["shp", "gpkg"])
def test_a_files_own_metadata(ending, project, models, tmp_path):
    path = save(layer(spots(3, 100), OLD), tmp_path / f"a.{ending}")
    (old,) = holding(project, path + "|layername=a")
    metadata, extent = old.metadata(), q.QgsLayerMetadata.Extent()
    spatial = q.QgsLayerMetadata.SpatialExtent()
    spatial.extentCrs, spatial.bounds = old.crs(), q.QgsBox3d(VIEW)
    extent.setSpatialExtents([spatial])
    metadata.setExtent(extent)
    metadata.setCrs(old.crs())
    metadata.setAbstract("Marks of the county")
    metadata.addKeywords("GEODESY_HEIGHT_SYSTEM", ["PL-KRON86-NH"])
    old.setMetadata(metadata)
    assert old.saveDefaultMetadata()[1]

    result = migrate(tmp_path, VERTICAL=1)
    new = opened(project, result["PROJECT"])["L0"]
    added = q.QgsVectorLayer(new.source())
    added.loadDefaultMetadata()
    for metadata in (new.metadata(), added.metadata()):
        (spatial,) = metadata.extent().spatialExtents()
        assert {metadata.crs().authid(), spatial.extentCrs.authid()} == {"EPSG:2177"}
        middle = tuple(spatial.bounds.toRectangle().center())
        assert_close(middle, migrated([tuple(VIEW.center())], CORRECTION=0)[0], 0.01)
        assert metadata.keywords("GEODESY_HEIGHT_SYSTEM") == ["PL-EVRF2007-NH"]
        assert metadata.abstract() == "Marks of the county"
    assert not result.warnings
    if ending == "gpkg":
        stored = sql(new.source().partition("|")[0], "SELECT metadata FROM gpkg_metadata")
        assert stored and "EPSG:2174" not in str(stored)


def embedding(project, query, *sources):
    definition = q.QgsVirtualLayerDefinition()
    for name, source in zip("ab", sources):
        definition.addSource(name, source, "ogr", "UTF-8")
    definition.setQuery(query)
    return holding(project, q.QgsVectorLayer(definition.toString(), "query", "virtual"))[0]


@pytest.mark.parametrize("ending", ["shp", "gpkg", "geojson"])
@pytest.mark.parametrize("is_shown_too", [False, True])
def test_a_virtual_layer_reads_the_copies_of_its_sources(ending, is_shown_too, project, tmp_path):
    old = tmp_path / "stare żółte"
    old.mkdir()
    path = save(points(), old / f"a b.{ending}")
    (old / "tax.csv").write_text("nr,tax\na,1\nb,2\nc,3\n")
    query = "SELECT a.geometry, b.tax FROM a JOIN b ON a.nr = b.nr"
    assert embedding(project, query, path, str(old / "tax.csv")).crs().authid() == OLD
    holding(project, *[path] * is_shown_too)
    project.write(str(old / "p.qgz"))
    project.clear()
    result = migrate(tmp_path, INPUT=str(old / "p.qgz"))
    shutil.rmtree(old)
    shutil.move(tmp_path / "new", tmp_path / "carried")
    new = opened(project, tmp_path / "carried" / "p.qgz")["query"]
    np.testing.assert_array_equal(vertices(new), as_migrate_puts(points()))
    assert (new.crs().authid(), rows(new)[2]["tax"], result.warnings) == ("EPSG:2177", "3", "")


def test_a_virtual_layer_that_reprojects_an_old_file_is_named(project, tmp_path):
    path = save(points(), tmp_path / "a.shp")
    holding(project, path)
    virtual = embedding(project, "SELECT transform(geometry, 4326) AS geometry FROM a", path)
    virtual.setCrs(q.QgsCoordinateReferenceSystem("EPSG:4326"))
    result = migrate(tmp_path)
    assert result.warnings.startswith("These layers stay: query. They are virtual")
    assert result["VERDICT"] == "incomplete"


@pytest.mark.parametrize("ending", ["shp", "gpkg", "geojson"])
def test_features_that_never_had_a_geometry_are_no_fault(ending, project, tmp_path):
    holding(
        project,
        save(layer([None] * 12 + spots(2), OLD, n=list(range(14))), tmp_path / f"a.{ending}"),
    )
    result = migrate(tmp_path)
    assert (result.warnings, result["VERDICT"], result["FAILED"]) == ("", "complete", 12)
    assert len(rows(opened(project, result["PROJECT"])["L0"])) == 14


def test_a_feature_that_loses_its_geometry_is_still_named(project, tmp_path):
    holding(project, layer([None] * 12 + [(237000, 880000)] * 2 + [(1e30, 0)], "EPSG:2175"))
    result = migrate(tmp_path)
    assert "Feature 15 failed" in result.warnings and "computed: 1." in result.warnings


def test_a_table_that_is_copied_needs_no_encoding(project, tmp_path):
    path = save(points(street=["Źródlana"] * 3), tmp_path / "a.shp", encoding="windows-1250")
    (tmp_path / "a.cpg").unlink()
    (old,) = holding(project, path)
    old.setProviderEncoding("UTF-8")
    assert "\ufffd" in rows(old)[0]["street"]
    result = migrate(tmp_path)
    (copy,) = Path(result["OUTPUT"]).rglob("a.dbf")
    assert not result.warnings and copy.read_bytes() == (tmp_path / "a.dbf").read_bytes()


def test_auxiliary_fields_that_are_not_there_need_no_warning(project, tmp_path):
    names = {
        f"Position{axis}": f"auxiliary_storage_labeling_position{axis.lower()}" for axis in "XY"
    }
    labelled(holding(project, points())[0], "nr", **names)
    assert not migrate(tmp_path).warnings


def test_a_virtual_table_reads_the_copy_too(project, tmp_path):
    holding(project, points())
    (tmp_path / "tax.csv").write_text("nr,tax\na,1\nb,2\n")
    embedding(project, "SELECT count(*) AS n FROM a", str(tmp_path / "tax.csv"))
    result = migrate(tmp_path)
    (tmp_path / "tax.csv").unlink()
    assert rows(opened(project, result["PROJECT"])["query"]) == [{"n": 2}] and not result.warnings
