"""What is left of the old system is named once for each place, and nothing else is."""

from pathlib import Path

import pytest
from qgis import core as q

from geodesy_toolbox.host.compat import new_field
from support.office import OLD, VIEW, X, Y, labelled, spots
from support.project_runs import add_layout, holding, migrate
from support.qgis_app import layer, save

KYIV = [(6324000, 5591000), (6324300, 5591200)]
PLACES = {OLD: spots(3), "EPSG:28406": KYIV, "EPSG:31275": [(5575000, 5075000)]}
LEFT = ": Something here is still of the old system: "


def found(result):
    """What each warning quotes, by its place."""
    pairs = [text.partition(LEFT)[::2] for text in result.feedback.warnings]
    assert len(dict(pairs)) == len(pairs)
    return {place: text.partition(". Correct it")[0] for place, text in pairs}


def add_captions(project, texts):
    layout = project.layoutManager().printLayouts()[0]
    for number, text in enumerate(texts):
        label = q.QgsLayoutItemLabel(layout)
        label.setId(str(number))
        label.setText(text)
        layout.addLayoutItem(label)


ALARMS = {
    OLD: [
        "Układ współrzędnych 1965 strefa I, Kronsztadt 86",
        "w układzie „1965”",
        "uklad wspolrzednych plaskich prostokatnych 65",
        "PUWG-1965",
        "<b>Układ</b>&nbsp;1965",
        "1965, strefa IV",
        "EPSG 2174",
        "Pulkovo 1942(58) / Poland zone IV",
        "elipsoida Krasowskiego",
        f"X = {Y:,.2f}  Y = {X:,.2f}".replace(",", " ").replace(".", ","),
        f"[% distance($geometry, make_point({X}, {Y})) %]",
    ],
    "EPSG:28406": ["Система координат 1942 року", "СК-42", "SK 42", "6324100 5591100"],
    "EPSG:31275": ["HDKS", "Gauss-Krügerova projekcija, 5. zona", "Besselov elipsoid"],
}
INNOCENT = [
    "Mapa z 1965 roku, aktualizacja 1965-2000, Dz.U. 1965/4, 1942 r.",
    "Źródło: dzialki_uklad_1965.shp",
    "Skan: mapa układ 1965 ark 3.tif",
    "ul. Pułkowa 42, opracował J. Krasowski",
    "Układ PL-2000 strefa 6, EPSG:2177, УСК-2000, HTRS96/TM, EPSG:21745",
    "Wysokości: Kronsztadt 86",  # which they still are
    f"Działka nr {X:.0f}, tel. 600 100 200",
    "skala 1:5000",
]


@pytest.mark.parametrize("crs", ALARMS)
def test_captions(crs, project, tmp_path):
    (points,) = holding(project, layer(PLACES[crs], crs), crs=crs)
    view = q.QgsReferencedRectangle(points.extent().buffered(100), project.crs())
    add_layout(project, view, crs)
    add_captions(project, [*ALARMS[crs], *INNOCENT])
    # These move, though in Ukraine the new numbers are much like the old ones.
    project.viewSettings().setDefaultViewExtent(view)
    bookmark = q.QgsBookmark()
    bookmark.setExtent(view)
    project.bookmarkManager().addBookmark(bookmark)
    project.mainAnnotationLayer().setCrs(project.crs())
    project.mainAnnotationLayer().addItem(q.QgsAnnotationMarkerItem(q.QgsPoint(view.center())))
    expected = {f"The item '{n}' of the layout 'sheet'" for n in range(len(ALARMS[crs]))}
    assert {one for one in found(migrate(tmp_path)) if not one.startswith("In Ukraine")} == expected


def test_heights_are_named_once_they_are_converted(project, models, tmp_path):
    holding(project, layer(spots(3, 100), OLD))
    add_layout(project)
    add_captions(project, [ALARMS[OLD][0], "PL-KRON86-NH", "PL-EVRF2007-NH"])
    assert found(migrate(tmp_path, VERTICAL=1)) == {
        "The item '0' of the layout 'sheet'": "“Układ współrzędnych 1965”, “Kronsztadt 86”",
        "The item '1' of the layout 'sheet'": "“KRON86”",
    }


def test_each_kind_of_place_is_named_in_the_users_terms(project, tmp_path):
    path = save(layer(spots(3), OLD, nr=list("abc")), tmp_path / "układ 1965.gpkg", "t")
    points, by_file = holding(project, path, q.QgsVectorLayer(path, "układ 1965"))
    points.setName("marks (układ 1965)")
    points.addExpressionField(f"$x - {X}", new_field("east", float))
    points.setSubsetString(f"ST_MinX(geom) > {X}")
    labelled(by_file, "nr", Show=f"within($geometry, geom_from_wkt('{VIEW.asWktPolygon()}'))")
    project.layerTreeRoot().addGroup("PUWG 1965")
    project.setTitle("Gmina, układ 65")
    q.QgsExpressionContextUtils.setProjectVariable(project, "origin", repr(Y))
    project.mainAnnotationLayer().setCrs(project.crs())
    note = q.QgsAnnotationPointTextItem(f"{Y}, {X}", q.QgsPointXY(X, Y))
    project.mainAnnotationLayer().addItem(note)
    project.write(str(tmp_path / "p.qgs"))

    text = (tmp_path / "p.qgs").read_text("utf-8")
    crs = text[text.index("<spatialrefsys") : text.index("</spatialrefsys>") + 16]
    view = f'<view name="hills"><qgis3d><crs>{crs}</crs></qgis3d></view>'
    own = text[text.index("<maplayer ") : text.index("</maplayer>") + 11]
    web = (
        own.replace(">ogr<", ">wms<")
        .replace("<id>", "<id>web")
        .replace("<layername>", "<layername>web ")
    )
    more = f'{web}</projectlayers><mapViewDocks3D>{view}</mapViewDocks3D><plugin x="{X}" y="{Y}"/>'
    (tmp_path / "p.qgs").write_text(text.replace("</projectlayers>", more), "utf-8")
    places = found(migrate(tmp_path, INPUT=str(tmp_path / "p.qgs")))
    assert {place for place in places if not place.startswith("These layers stay: web")} == {
        "The name of the layer 'marks (układ 1965)'",
        "The field east of the layer 'marks (układ 1965)'",
        "The filter or query of the layer 'marks (układ 1965)'",
        "The labels of the layer 'układ 1965'",
        "The group 'PUWG 1965'",
        "The project's title or metadata",
        "The project's properties (Variables)",
        "The project's properties (plugin)",
        "An annotation",
        "The 3D view 'hills'",
    }


def test_metadata_of_other_programs(project, tmp_path):
    holding(project, save(layer(spots(3), OLD), tmp_path / "a.shp"))
    words = "<metadata><projcsn>Pulkovo_1942_Adj_1958_Poland_Zone_IV</projcsn></metadata>"
    (tmp_path / "a.shp.xml").write_text(words)
    result = migrate(tmp_path)
    assert found(result) == {"The metadata of a.shp": "“Pulkovo 1942”"}
    assert next(Path(result["OUTPUT"]).rglob("a.shp.xml")).read_text() == words


def test_the_small_numbers_of_a_local_grid(project, listed, tmp_path):
    table = listed("nr x_old y_old x_new y_new\n1 0 0 5660000 6430000\n2 0 900 5660900 6430000\n"
                   "3 900 900 5660900 6429100\n4 900 0 5660000 6429100\n")  # fmt: skip
    holding(project, layer([(10, 30), (250, 200)], ""), crs="")
    add_layout(project, q.QgsRectangle(0, 0, 400, 300), "")
    add_captions(project, ["[% make_point(120, 80) %]", "120.125 by 80.125", "make_point(0, 0)"])
    result = migrate(tmp_path, CONTROL=table, TARGET_CRS="EPSG:2177", AXIS_ORDER=1)
    assert found(result) == {"The item '0' of the layout 'sheet'": "“120”, “80”"}


def test_a_database_table_that_a_form_refers_to(project, tmp_path):
    (points,) = holding(project, layer(spots(2), OLD, nr=["a", "b"]))
    source = 'dbname=\'county\' srid=2174 table="public"."streets" (geom)'
    points.setEditorWidgetSetup(0, q.QgsEditorWidgetSetup("ValueRelation", {"LayerSource": source}))
    assert not migrate(tmp_path).warnings


def test_coordinates_in_degrees(project, tmp_path):
    holding(project, layer([(30.5, 50.4)], "EPSG:4284"), crs="EPSG:4284")
    add_layout(project, q.QgsRectangle(30.4, 50.3, 30.6, 50.5), "EPSG:4284")
    add_captions(project, ["50.4012° N, 30.5034° E", "50.4 by 30.5 m"])
    places = found(migrate(tmp_path))
    assert [text for place, text in places.items() if "layout" in place] == ["“30.5034”, “50.4012”"]
