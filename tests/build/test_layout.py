import ast
from graphlib import TopologicalSorter

import pytest

import wire_microstrip as wm
from page_build.commands import ROOT

PACKAGE = ROOT / "py/wire_microstrip"
# As in docs/architecture.md. A module may import from its own row and from those below.
ROWS = [
    "__init__ __main__ _command _console _page",
    "_exports _reader",
    "_measured",
    "_choke",
    "_copper",
    "_analysis _sweep _synthesis _warnings",
    "_field",
    "_methods _strip",
    "_line _materials",
    "_text",
    "_numerics",
    "_constants _errors",
]
DEPTH = {name: depth for depth, row in enumerate(ROWS) for name in row.split()}


@pytest.mark.parametrize("path", sorted(PACKAGE.rglob("*.py")), ids=lambda path: path.name)
def test_imports_only_go_down(path):
    parts = path.relative_to(PACKAGE).with_suffix("").parts
    imported = {
        node.module.partition(".")[0]
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.ImportFrom) and node.level == len(parts) and node.module
    }
    own = DEPTH[parts[0]]
    assert {name for name in imported if DEPTH[name] < own} == set()


def test_no_modules_import_each_other():
    imports = {
        path: {
            path.parents[node.level - 1].joinpath(*node.module.split(".")).with_suffix(".py")
            for node in ast.walk(ast.parse(path.read_bytes()))
            if isinstance(node, ast.ImportFrom) and node.level and node.module
        }
        for path in PACKAGE.rglob("*.py")
    }
    order = list(TopologicalSorter(imports).static_order())  # which refuses a cycle
    assert order.index(PACKAGE / "_choke/report.py") < order.index(PACKAGE / "_choke/choke.py")


def test_a_type_checker_is_shown_every_public_name():
    tree = ast.parse((PACKAGE / "__init__.py").read_bytes())
    shown = [node.asname for node in ast.walk(tree) if isinstance(node, ast.alias) and node.asname]
    assert sorted(shown) == wm.__all__


def test_the_packages_tests_are_in_folders_named_as_its_own():
    tests = ROOT / "tests/package"
    folders = {path.parent.relative_to(tests).as_posix() for path in tests.glob("*/**/test_*.py")}
    assert (
        len(folders) > 5 and [each for each in folders if not (PACKAGE / f"_{each}").is_dir()] == []
    )
