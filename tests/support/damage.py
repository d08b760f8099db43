"""Sound layers, and ways to damage a result between its writing and its comparison."""

import random

from osgeo import gdal, ogr

from geodesy_toolbox.layers.output.sink import Sink
from support.qgis_app import layer


def parcels(count, crs="EPSG:2174", dimensions="ZM"):
    """Each has two parts and a hole, and no two have any value in common."""

    def ring(x, y, side, order=1):
        corners = [(0, 0), (0, 1), (1, 1), (1, 0.5), (1, 0), (0, 0)][::order]
        rest = {"ZM": " 100.5 7", "Z": " 100.5", "": ""}[dimensions]
        return "(" + ", ".join(f"{x + a * side} {y + b * side}{rest}" for a, b in corners) + ")"

    places = [(3725000.25 + 60 * (n % 150), 5565000.5 + 60 * (n // 150)) for n in range(count)]
    shapes = [
        f"MultiPolygon{dimensions} (({ring(x, y, 30)}, {ring(x + 5, y + 5, 9, -1)}), "
        f"({ring(x + 40, y, 10)}))"
        for x, y in places
    ]
    return layer(
        shapes,
        crs,
        nr=[f"{n}/A" for n in range(count)],
        owner=[f"Żółć {n}" for n in range(count)],
        built=[1000 + n for n in range(count)],
        share=[0.5 + n for n in range(count)],
    )


def assert_sound(result):
    """QGIS 3.22 writes no CRS into an SQLite file, which is a true warning."""
    is_sqlite = result["OUTPUT"].endswith(".sqlite")
    allowed = [one for one in result.feedback.warnings if is_sqlite and "no CRS" in one]
    assert (result["CHANGED"], result.feedback.warnings) == (0, allowed)
    assert result["VERDICT"] == ("remarks" if allowed else "complete")


def _of_feature(change):
    def damage(stored, feature, other, chance):
        change(feature, other, chance)
        assert stored.SetFeature(feature) == stored.SetFeature(other) == 0

    return damage


def _of_geometry(change):
    def edit(feature, other, chance):
        geometry = feature.GetGeometryRef().Clone()
        change(geometry, max(geometry, key=ogr.Geometry.GetGeometryCount))
        feature.SetGeometry(geometry)

    return _of_feature(edit)


def _of_vertex(axis, step):
    def move(geometry, polygon):
        ring = polygon.GetGeometryRef(0)
        vertex = list(ring.GetPointZM(2))
        vertex[axis] += step
        size = 4 if ring.IsMeasured() else 3 if ring.Is3D() else 2
        {4: ring.SetPointZM, 3: ring.SetPoint, 2: ring.SetPoint_2D}[size](2, *vertex[:size])

    return _of_geometry(move)


def _swap_rows(feature, other, chance):
    name = chance.choice(["nr", "owner", "built", "share"])
    feature[name], other[name] = other[name], feature[name]


def _swap_columns(feature, other, chance):
    feature["nr"], feature["owner"] = feature["owner"], feature["nr"]


def _swap_geometries(feature, other, chance):
    first, second = (one.GetGeometryRef().Clone() for one in (feature, other))
    feature.SetGeometry(second)
    other.SetGeometry(first)


def _drop_vertex(geometry, polygon):
    ring = polygon.GetGeometryRef(0)
    for at in (1, 2):
        ring.SetPoint_2D(at, *ring.GetPoint_2D(3))


def _copy_row(stored, feature, other, chance):
    feature.SetFID(-1)
    assert stored.CreateFeature(feature) == 0


DAMAGES = {
    "a row is gone": lambda stored, one, *_: stored.DeleteFeature(one.GetFID()),
    "a row is doubled": _copy_row,
    "two rows swap a value": _of_feature(_swap_rows),
    "two columns swap a value": _of_feature(_swap_columns),
    "a letter changes": _of_feature(lambda one, *_: one.SetField("owner", "Z" + one["owner"][1:])),
    "text is cut": _of_feature(lambda one, *_: one.SetField("owner", one["owner"][:3])),
    "a number changes": _of_feature(lambda one, *_: one.SetField("built", one["built"] + 1)),
    "a fraction changes": _of_feature(lambda one, *_: one.SetField("share", one["share"] + 0.01)),
    "a value becomes NULL": _of_feature(
        lambda one, _, chance: one.SetFieldNull(chance.choice(["nr", "built", "share"]))
    ),
    "two rows swap their geometries": _of_feature(_swap_geometries),
    "a geometry is gone": _of_feature(lambda one, *_: one.SetGeometry(None)),
    "a part is gone": _of_geometry(lambda geometry, _: geometry.RemoveGeometry(1)),
    "a hole is gone": _of_geometry(lambda _, polygon: polygon.RemoveGeometry(1)),
    "a corner is cut off": _of_geometry(_drop_vertex),
    "a vertex moves by 1 mm": _of_vertex(0, 0.001),
    "a Z changes": _of_vertex(2, 0.001),
    "an M changes": _of_vertex(3, 1),
}


def damage(path, name, row=None, table=0):
    """Do one of those to a file, at a row that its name seeds unless one is given."""
    chance = random.Random(f"{name} {str(path)[-4:]}")
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    stored = dataset.GetLayer(table)
    ids = [feature.GetFID() for feature in stored]
    own, other = chance.sample(ids, 2) if row is None else (ids[row], ids[row - 1])
    DAMAGES[name](stored, stored.GetFeature(own), stored.GetFeature(other), chance)


def before_the_comparison(monkeypatch, change):
    """Have a function called with the address of each output layer, once it has been closed."""
    finish = Sink.finish

    def changed_first(sink):
        change(sink.pending.address)
        return finish(sink)

    monkeypatch.setattr(Sink, "finish", changed_first)
