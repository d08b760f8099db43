"""Running `migrateproject`, and looking at a project as its user would."""

import hashlib

import numpy as np
from qgis import core as q
from qgis.PyQt.QtCore import QRectF, QSize
from qgis.PyQt.QtGui import QImage

from support.office import OLD, VIEW
from support.qgis_app import refusal, run, vertices

#: Degrees, clockwise, from układ 1965 to PL-2000 at the office: the convergences' difference.
GRID_TURN = 1.034


def migrate(folder, **options):
    """Run it into the folder's `new`."""
    return run("migrateproject", **{"OUTPUT": str(folder / "new"), "CORRECTION": 0, **options})


def refused(folder, **options):
    """The message of a run that must fail, and leave no folder."""
    text = refusal("migrateproject", **{"OUTPUT": str(folder / "new"), **options})
    assert not (folder / "new").exists()
    return text


def holding(project, *layers, crs=OLD):
    """Put layers, or the sources of vector layers, into a project, and return them."""
    project.setCrs(q.QgsCoordinateReferenceSystem(crs))
    made = [
        q.QgsVectorLayer(one, f"L{n}") if isinstance(one, str) else one
        for n, one in enumerate(layers)
    ]
    return [project.addMapLayer(one) for one in made]


def opened(project, path):
    """Open a project, and return its layers by name. All must be valid."""
    project.clear()
    assert project.read(str(path))
    layers = {one.name(): one for one in project.mapLayers().values()}
    assert [name for name, one in layers.items() if not one.isValid()] == []
    return layers


def fingerprint(folder):
    """Every file's hash. QGIS switches SQLite's journal, and so its header, as it opens a file."""
    files = (p for p in folder.rglob("*") if p.is_file() and not p.name.endswith(("-wal", "-shm")))
    contents = {path: path.read_bytes()[100 * (path.suffix == ".gpkg") :] for path in files}
    return {path: hashlib.sha256(content).hexdigest() for path, content in contents.items()}


def as_migrate_puts(source, **options):
    """The vertices of a layer, or of a source, after its own run."""
    return vertices(run("migrate", source, **{"CORRECTION": 0, **options}).output())


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    data = image.constBits().asstring(image.width() * image.height() * 4)
    return (
        np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)[..., :3].astype(int)
    )


def rendered(project, rotation=0, zoom=1):
    """The project's own view."""
    settings = q.QgsMapSettings()
    settings.setLayers([project.mainAnnotationLayer(), *project.layerTreeRoot().layerOrder()])
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(800, 600))
    extent = q.QgsRectangle(project.viewSettings().defaultViewExtent())
    extent.scale(zoom)
    settings.setExtent(extent)
    settings.setRotation(rotation)
    job = q.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def printed(project):
    """The first page of the project's layout."""
    layout = project.layoutManager().printLayouts()[0]
    return q.QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 72)


def add_layout(project, view=VIEW, crs=OLD):
    """Add a layout whose map shows a view, in the project's CRS, and return that map."""
    layout = q.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("sheet")
    shown = q.QgsLayoutItemMap(layout)
    shown.attemptSetSceneRect(QRectF(10, 10, 240, 180))
    shown.setId("map")
    there = q.QgsCoordinateTransform(q.QgsCoordinateReferenceSystem(crs), project.crs(), project)
    shown.zoomToExtent(there.transformBoundingBox(view))
    layout.addLayoutItem(shown)
    project.layoutManager().addLayout(layout)
    return shown


def reprinted(project, folder, turn=GRID_TURN, **options):
    """Migrate it, and open the copy. Return its page before, its page after, and the result.

    The new map is turned back by the degrees that its content should have turned. Both pictures
    stay in the folder, to be looked at.
    """
    before, result = printed(project), migrate(folder, **options)
    opened(project, result["PROJECT"])
    for shown in project.layoutManager().printLayouts()[0].items():
        if isinstance(shown, q.QgsLayoutItemMap):
            shown.setMapRotation(shown.mapRotation() - turn)
    after = printed(project)
    before.save(str(folder / "before.png"))
    after.save(str(folder / "after.png"))
    return before, after, result


def ink(image):
    """The share of the pixels that are dark."""
    return float(np.mean(pixels(image).max(axis=2) < 180))


def differing(first, second):
    """The share of the pixels that have no like pixel beside them in the other image."""
    a, b = pixels(first), pixels(second)
    shifts = [(dy, dx) for dy in (-1, 0, 1) for dx in (-1, 0, 1)]
    gaps = [np.abs(a - np.roll(b, shift, (0, 1))).max(axis=2) for shift in shifts]
    return float(np.mean(np.min(gaps, axis=0) > 64))
