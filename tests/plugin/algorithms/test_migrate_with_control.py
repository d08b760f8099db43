"""migrate with control points, from a table or from two layers."""

import numpy as np
import pyproj
import pytest

from support.qgis_app import assert_close, layer, refusal, rows, run, save
from support.spellings import in_crs

NAME = "migrate"
RANDOM = np.random.default_rng(1)
#: Over 30 km. The first twelve are control points.
LON, LAT = RANDOM.uniform([16.9, 51.0], [17.33, 51.27], (60, 2)).T
LON[:4], LAT[:4] = [16.9, 16.9, 17.33, 17.33], [51, 51.27, 51, 51.27]
IDS = [f"P{n}" for n in range(12)]


def official_1965(lon, lat):
    """Zone IV by G-1.10's own formula, over PROJ's Gauss-Krüger."""
    b0, l0 = 51 + 40 / 60 + 15 / 3600, 16 + 40 / 60 + 20 / 3600
    gauss = pyproj.Proj(f"+proj=tmerc +lon_0={l0!r} +lat_0={b0!r} +ellps=krass")
    (east, north), krass = gauss(lon, lat), pyproj.Geod(ellps="krass")
    diameter = 2 * krass.b / (1 - krass.es * np.sin(np.radians(b0)) ** 2)
    z = 0.9998 * diameter * np.tan((north + 1j * east) / diameter)
    return np.column_stack([z.imag + 3703000, z.real + 5627000])


def on_grs80(lon, lat):
    return pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=krass +step +inv +proj=helmert +x=-33.4297 "
        "+y=146.5746 +z=76.2865 +rx=-0.35867 +ry=-0.05283 +rz=0.84354 +s=0.8407728 "
        "+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80"
    ).transform(lon, lat)


OLD, NEW = official_1965(LON, LAT), np.column_stack(in_crs(2177, *on_grs80(LON, LAT)))


def table(
    folder, old=OLD, new=NEW, row="{0} {2:.5f} {1:.5f} {4:.5f} {3:.5f}", head="", encoding="utf-8"
):
    lines = [row.format(name, *a, *b) for name, a, b in zip(IDS, old, new)]
    (folder / "dostosowanie.txt").write_text("\n".join([head, *lines]), encoding)
    return str(folder / "dostosowanie.txt")


@pytest.mark.parametrize("heights", [None, 0, 1])
def test_error_free_points_over_30_km(heights, tmp_path):
    # The network is shifted, turned and scaled as a whole, as a fit must make good.
    true = NEW + [0.4, -0.3] + (NEW - NEW[0]) @ np.array([[3e-6, 8e-6], [-8e-6, 3e-6]])
    points = OLD if heights is None else np.column_stack([OLD, RANDOM.uniform(0, 1500, 60)])
    options = {"CONTROL": table(tmp_path, new=true), "HEIGHT_TYPE": heights, "RESIDUALS": "memory:"}
    result = run(NAME, layer(points, "EPSG:2174"), **options)
    print("worst", np.abs(result.xyz[:, :2] - true).max(), "m")
    assert_close(result.xyz[:, :2], true, 2e-4)
    assert (result["SIGMA0"] < 2e-4, result["SUSPECTS"], result.warnings) == (True, "", "")
    assert [row["point_id"] for row in rows(result.output("RESIDUALS"))] == IDS
    if heights is not None:
        assert_close(result.xyz[:, 2] - points[:, 2], 38 * heights, heights)


def test_control_points_take_the_correction_too(models, tmp_path):
    truth = run(NAME, layer(OLD, "EPSG:2174")).xyz[:, :2]
    result = run(NAME, layer(OLD, "EPSG:2174"), CONTROL=table(tmp_path, new=truth))
    assert_close(result.xyz[:, :2], truth, 2e-5)
    assert np.abs(truth - NEW).max() > 0.05


@pytest.mark.parametrize(
    ("row", "head", "encoding"),
    [
        ("{0};{1:.4f};{2:.4f};{3:.4f};{4:.4f}", "nr;x_old;y_old;x_new;y_new", "utf-8-sig"),
        ("{0},{2:.4f},{1:.4f},{4:.4f},{3:.4f},słup", "", "cp1250"),
        (
            "{0}\t{2:.4f}\t{1:.4f}\t120.5\t{4:.4f}\t{3:.4f}\t120.7",
            "Wykaz 2024\nNr\tX65\tY65\tH\tX2000\tY2000\tH",
            "utf-16",
        ),
        ("{0}  {2:.4f} {1:.4f}  {3:.4f} {4:.4f}", "# mixed orders", "utf-8"),
    ],
)
def test_forms_of_the_table(row, head, encoding, tmp_path):
    path = table(tmp_path, row=row, head=head, encoding=encoding)
    result = run(NAME, layer(OLD, "EPSG:2174"), CONTROL=path)
    assert_close(result.xyz[:, :2], NEW, 3e-4)
    assert (result["DOF"], result.warnings) == (20, "")


def test_layers_and_a_geographic_source(tmp_path):
    degrees = np.column_stack([LON, LAT])
    layers = {
        "SOURCE": layer(degrees[:12], "EPSG:4179", nr=IDS),
        "TARGET": layer(NEW[:12], "EPSG:2177", nr=IDS),
    }
    path = table(tmp_path, degrees, row="{0} {2:.10f} {1:.10f} {4:.5f} {3:.5f}")
    for control in ({**layers, "SOURCE_ID": "nr", "TARGET_ID": "nr"}, {"CONTROL": path}):
        assert_close(run(NAME, layer(degrees, "EPSG:4179"), **control).xyz[:, :2], NEW, 2e-4)


def test_the_control_points_tell_the_zone(tmp_path):
    west = np.column_stack(in_crs(2176, *on_grs80(LON - 0.5, LAT)))
    old = official_1965(LON - 0.5, LAT)
    result = run(NAME, layer(old, "EPSG:2174"), CONTROL=table(tmp_path, old, west))
    assert result.output().crs().authid() == "EPSG:2176"
    assert_close(result.xyz[:, :2], west, 2e-4)


@pytest.mark.parametrize(
    "row", ["{0} {2:.5f} {1:.5f} {4:.5f} {3:.5f}", "{0} {1:.5f} {2:.5f} {4:.5f} {3:.5f}"]
)
def test_a_dxf_in_a_local_grid(row, tmp_path):
    local = (NEW - NEW[0]) @ np.array([[0.8, 0.6], [-0.6, 0.8]]) + 5000
    drawing, path = save(layer(local, ""), tmp_path / "plan.dxf"), table(tmp_path, local, row=row)
    result = run(NAME, drawing, CONTROL=path, TARGET_CRS="EPSG:2177")
    assert_close(result.xyz[:, :2], NEW, 2e-5)
    assert result.output().crs().authid() == "EPSG:2177"
    assert ["geodesy:migratedxf" in text for text in result.feedback.warnings] == [True]
    assert "Set TARGET_CRS" in refusal(NAME, drawing, CONTROL=path)


def test_the_axis_order_is_asked_for_where_nothing_tells_it(tmp_path):
    new = np.column_stack(in_crs(2180, LON, LAT))
    local = new - new[0]
    options = {"CONTROL": table(tmp_path, local, new), "TARGET_CRS": "EPSG:2180"}
    assert "Set AXIS_ORDER" in refusal(NAME, layer(local, ""), **options)
    assert_close(run(NAME, layer(local, ""), AXIS_ORDER=1, **options).xyz[:, :2], new, 2e-5)


def test_blunders_bad_lines_and_check_points(tmp_path):
    new = NEW + RANDOM.normal(0, 0.01, NEW.shape)
    new[5] += 1
    path = table(tmp_path, new=new)
    with open(path, "a") as stream:
        stream.write("\nP99 5560000.00 3720000.00\n")
    source = layer(OLD, "EPSG:2174")
    result = run(NAME, source, CONTROL=path)
    assert (result["SUSPECTS"], "Line 14 of the control points" in result.warnings) == ("P5", True)
    assert_close(run(NAME, source, CONTROL=path, EXCLUDE="P5").xyz[:, :2], NEW, 0.05)


def test_refusals(tmp_path):
    source, options = layer(OLD, "EPSG:2174"), {"TARGET_CRS": "EPSG:2177"}
    assert "come before" in refusal(NAME, source, CONTROL=table(tmp_path, NEW, OLD))
    assert "new coordinates do not lie" in refusal(
        NAME, source, CONTROL=table(tmp_path), TARGET_CRS="EPSG:2179"
    )
    assert "x_old" in refusal(NAME, source, CONTROL=table(tmp_path, row="{0} {2} {1}"))
    assert "duplicate" in refusal(NAME, source, CONTROL=table(tmp_path, row="7 {2} {1} {4} {3}"))
    assert "not a file" in refusal(NAME, source, CONTROL=str(tmp_path / "absent.txt"))
    assert "either" in refusal(NAME, source, CONTROL=table(tmp_path), SOURCE=source)
    same = table(tmp_path, NEW, NEW)
    assert "are the same" in refusal(NAME, layer(NEW, "EPSG:2177"), CONTROL=same, **options)
    far = table(tmp_path, new=NEW + 500)
    assert "707 m from where" in run(NAME, source, CONTROL=far, **options).warnings


@pytest.mark.parametrize(("shrink", "warns"), [(1, True), (30, False)])
def test_localfit_names_migrate_where_the_projections_differ(shrink, warns):
    lon, lat = 17 + (LON[:12] - 17) / shrink, 51 + (LAT[:12] - 51) / shrink
    old = layer(official_1965(lon, lat), "EPSG:2174", nr=IDS)
    new = layer(np.column_stack(in_crs(2177, *on_grs80(lon, lat))), "EPSG:2177", nr=IDS)
    result = run("localfit", old, SOURCE=old, TARGET=new, SOURCE_ID="nr", TARGET_ID="nr")
    assert ("geodesy:migrate" in result.warnings) == warns


@pytest.mark.parametrize(
    ("old", "new", "centre"),
    [
        (2174, 2177, (17, 51)),
        (2174, 2176, (16, 51)),
        (28406, 5564, (33, 50)),
        (8677, 3765, (16, 45.8)),
    ],
)
def test_an_empty_layer_goes_where_its_control_points_do(old, new, centre, tmp_path):
    lon, lat = (centre + np.array([(0, 0), (0.02, 0), (0, 0.02), (0.02, 0.03)])).T
    sides = [
        pyproj.Transformer.from_crs(4326, c, always_xy=True).transform(lon, lat) for c in (old, new)
    ]
    table = tmp_path / "no ending"
    np.savetxt(table, np.column_stack([range(4), *sides[0][::-1], *sides[1][::-1]]), "%.3f")
    full = run("migrate", layer(list(np.transpose(sides[0])), f"EPSG:{old}"), CONTROL=str(table))
    empty = run("migrate", layer([], f"EPSG:{old}", "Point"), CONTROL=str(table))
    assert (empty.output().crs().authid(), empty.rows) == (f"EPSG:{new}", [])
    assert (empty["OPERATION_USED"], empty.warnings) == (full["OPERATION_USED"], full.warnings)
