"""Write geodesy_toolbox-VERSION.zip into a folder, and print its path. Needs no QGIS.

AUTHOR, EMAIL, HOMEPAGE, REPOSITORY and TRACKER in the environment fill in metadata.txt.
"""

from __future__ import annotations

import configparser
import io
import os
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "geodesy_toolbox"
CONTENTS = (
    "__init__.py",
    "LICENSE",
    "README.md",
    *(f"{path.parent.name}/**/*.py" for path in ROOT.glob("*/__init__.py")),
    "provider/icons/*.svg",
    "i18n/*.qm",
    "docs/*",
    "examples/**/*.*",
)
PUBLISHING_FIELDS = ("author", "email", "homepage", "repository", "tracker")


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # type: ignore[assignment, method-assign]
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    for key in PUBLISHING_FIELDS:
        # QGIS reads the file with interpolation, where a lone % is an error.
        given = " ".join(os.environ.get(key.upper(), "").split()).replace("%", "%%")
        general[key] = given or general[key]
    if empty := [key.upper() for key in PUBLISHING_FIELDS if not general[key]]:
        print(f"For the plugin repository, also set: {', '.join(empty)}", file=sys.stderr)
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)

    files = {"metadata.txt": text.getvalue().encode()}
    for pattern in CONTENTS:
        files.update({p.relative_to(ROOT).as_posix(): p.read_bytes() for p in ROOT.glob(pattern)})
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{PACKAGE}-{general['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in sorted(files.items()):
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name}")  # a fixed date: same source, same zip
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    print(path)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
