"""Write docs/reference.md from the algorithms, and add what is new to tests/surface.txt."""

from __future__ import annotations

import importlib
import inspect
import os
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
REFERENCE, SURFACE = ROOT / "docs" / "reference.md", ROOT / "tests" / "surface.txt"
HEADERS = {
    "parameters": "| parameter | type | default | meaning |",
    "fields": "| field | unit | meaning |",
    "outputs": "| output | meaning |",
}
Row = tuple[str, ...]


def _module(name: str) -> Any:
    return importlib.import_module(f"geodesy_toolbox.{name}")


def _algorithms() -> list[Any]:
    algorithms = [kind() for kind in _module("provider.provider").ALGORITHMS]
    for algorithm in algorithms:
        algorithm.initAlgorithm()
    return sorted(algorithms, key=lambda algorithm: (algorithm.group(), algorithm.displayName()))


def _default(definition: Any) -> str:
    value = definition.defaultValue()
    if not _module("host.compat").is_null(value):
        return (
            f"{value:g}"
            if isinstance(value, float)
            else str(value).replace("False", "false").replace("True", "true")
        )
    return "" if definition.checkValueIsAcceptable(None) else "required"


def _table(header: str, rows: Sequence[Sequence[str]]) -> str:
    lines = [header, "|---" * (header.count("|") - 1) + "|"]
    return "\n".join(lines + ["| " + " | ".join(row) + " |" for row in rows]) if rows else ""


def _rows(algorithm: Any) -> dict[str, list[Row]]:
    """Return the rows of an algorithm's tables, by the keys of ``HEADERS``."""
    parameters: list[Row] = []
    for definition in algorithm.parameterDefinitions():
        text = f"{definition.description()}. {definition.help()}"
        if definition.type() == "enum":
            text += " " + "; ".join(f"{i}: {o}" for i, o in enumerate(definition.options())) + "."
        parameters.append((f"`{definition.name()}`", definition.type(), _default(definition), text))
    outputs = (one for one in algorithm.outputDefinitions() if not one.autoCreated())
    return {
        "parameters": parameters,
        "fields": [(f"`{c.name}`", c.unit.symbol, str(c.meaning)) for c in algorithm.COLUMNS],
        "outputs": [(f"`{one.name()}`", one.description()) for one in outputs],
    }


def _shared(algorithms: Sequence[Any], kind: str) -> list[Row]:
    """Return, for each name, the row that most algorithms have, if several have it."""
    counts = Counter(row for algorithm in algorithms for row in _rows(algorithm)[kind])
    by_name: dict[str, Row] = {}
    for row, count in counts.most_common():
        if count > 1:
            by_name.setdefault(row[0], row)
    return sorted(by_name.values())


def _section(algorithm: Any, shared: dict[str, list[Row]]) -> Iterator[str]:
    yield f"### {algorithm.name()}"
    yield f"**{algorithm.displayName()}.** {algorithm.shortDescription()}"
    yield from str(algorithm.HELP).split("\n")
    for kind, rows in _rows(algorithm).items():
        yield _table(HEADERS[kind], [row for row in rows if row not in shared[kind]])
        if names := [row[0] for row in rows if row in shared[kind]]:
            yield f"[Shared {kind}](#shared-{kind}): {', '.join(names)}."


def reference() -> str:
    """Return the text of docs/reference.md."""
    algorithms = _algorithms()
    index = [(a.group(), f"[`{a.name()}`](#{a.name()})", a.shortDescription()) for a in algorithms]
    functions = [
        (f"`geodesy_{spec.name}({', '.join(spec.arguments.split())})`", str(spec.summary))
        for spec in _module("provider.expressions").SPECS
    ]
    shared = {kind: _shared(algorithms, kind) for kind in HEADERS}
    blocks = [
        "# Reference",
        "This page is for looking up what a parameter, a field or an output means, and its name in "
        "a script. An algorithm's full id starts with `geodesy:`, as in `qgis_process run "
        "geodesy:migrate --INPUT=old.shp --OUTPUT=new.gpkg`. What several algorithms have in "
        "common is described once, [after them](#shared-parameters), and the "
        "[shared rules](rules.md) hold for all. `make reference` writes this page.",
        _table("| group | id | what it does |", index),
        "## Algorithms",
        *(block for algorithm in algorithms for block in _section(algorithm, shared)),
        *(f"## Shared {kind}\n\n{_table(HEADERS[kind], rows)}" for kind, rows in shared.items()),
        "## Expression functions",
        "They are in the group Geodesy. Angles are degrees or DMS text. `crs` and `ellipsoid` may "
        "be left out, for the layer's own, and `format` for 0. NULL in gives NULL out.",
        _table("| function | result |", functions),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def surface() -> list[str]:
    """Return one line for each thing that a script or a saved model can depend on."""
    lines, promised = [], SURFACE.read_text(encoding="utf-8").splitlines()
    for algorithm in _algorithms():
        name = algorithm.id()
        for d in algorithm.parameterDefinitions():
            lines.append(f"{name} parameter {d.name()} {d.type()} {_default(d)}".rstrip())
            # A parameter that was required may become optional, since every script gives it.
            if not _default(d) and f"{lines[-1]} required" in promised:
                lines.append(f"{lines[-1]} required")
            options = d.options() if d.type() == "enum" else []
            lines += [f"{name} option {d.name()} {i} {text}" for i, text in enumerate(options)]
        lines += [f"{name} output {o.name()} {o.type()}" for o in algorithm.outputDefinitions()]
        lines += [f"{name} field {i} {c.name}" for i, c in enumerate(algorithm.COLUMNS)]
    for spec in _module("provider.expressions").SPECS:
        lines += [f"expression {spec.name} {i} {a}" for i, a in enumerate(spec.arguments.split())]
    core = _module("core")
    for name in core.__all__:
        lines += _public(f"core {name}", getattr(core, name))
    return lines


def _public(name: str, value: Any) -> Iterator[str]:
    yield name
    if inspect.isfunction(value):
        for i, parameter in enumerate(inspect.signature(value).parameters.values()):
            optional = "" if parameter.default is parameter.empty else " optional"
            yield f"{name} argument {i} {parameter.name}{optional}"
    elif hasattr(value, "__members__"):
        yield from (f"{name}.{key} {int(member)}" for key, member in value.__members__.items())
    elif inspect.isclass(value):
        yield from (
            f"{name} field {i} {f}"
            for i, f in enumerate(getattr(value, "__dataclass_fields__", ()))
        )
        for key, member in vars(value).items():
            if not key.startswith("_"):
                yield from _public(f"{name}.{key}", getattr(member, "__func__", member))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.symlink(ROOT, Path(folder, "geodesy_toolbox"))
        sys.path.insert(0, folder)
        REFERENCE.write_text(reference(), encoding="utf-8")
        # Lines are only ever added, so that a removal makes the test fail.
        promised = SURFACE.read_text(encoding="utf-8").splitlines()
        SURFACE.write_text("\n".join(dict.fromkeys(promised + surface())) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
