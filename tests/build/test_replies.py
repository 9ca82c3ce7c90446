"""Holds the page's idea of each reply to Python's, so that a misspelt key fails a check."""

import re
import subprocess
import types
import typing
from collections.abc import Generator

from page_build.commands import ROOT
from page_build.tools import node
from support.form import ask
from wire_microstrip._page.door import TASKS, handler

PLAIN = {str: "string", float: "number", int: "number", bool: "boolean", type(None): "null"}


def typescript(kind):
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if typing.is_typeddict(kind):
        members = (f"{k}: {typescript(v)}" for k, v in typing.get_type_hints(kind).items())
        return f"{{{'; '.join(members)}}}"
    if origin is Generator:
        return typescript(parts[2])
    if origin is dict:
        return f"Record<string, {typescript(parts[1])}>"
    if origin in (list, tuple):
        return f"({typescript(parts[0])})[]"
    if origin is types.UnionType:
        return " | ".join(map(typescript, parts))
    return PLAIN[kind]


def test_the_pages_types_are_pythons(tmp_path):
    returns = {task: typing.get_type_hints(handler(task))["return"] for task in TASKS}
    members = "\n".join(f"{task}: {typescript(kind)};" for task, kind in returns.items())
    (tmp_path / "check.ts").write_text(
        f"""import type {{ Replies }} from "{ROOT.as_posix()}/web/engine/replies.js";
        type FromPython = {{{members}}};
        export const received = (reply: FromPython): Replies => reply;
        export const sent = (reply: Replies): FromPython => reply;""",
        "utf-8",
    )
    tsc = node(), ROOT / "node_modules/typescript/bin/tsc", "--strict", "--noEmit"
    done = subprocess.run([*tsc, "check.ts"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_every_place_on_the_page_has_a_cell():
    places = set(re.findall(r'data-result="(.+?)"', (ROOT / "index.html").read_text("utf-8")))
    assert places == {name for task in TASKS for name in ask(task).get("cells", ())}
