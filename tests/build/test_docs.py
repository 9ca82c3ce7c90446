import doctest
import inspect
import re

import pytest

import wire_microstrip as wm
from page_build.commands import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("path", [ROOT / "README.md", ROOT / "docs/python.md"])
def test_examples_run(path):
    blocks = re.findall(r"```pycon\n(.*?)```", path.read_text("utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, path.name, None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize("path", PAGES)
def test_links_lead_somewhere(path):
    targets = re.findall(r"\]\((?!http)([^)#]+)", path.read_text("utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []


def test_every_public_name_is_documented():
    manual = (ROOT / "docs/python.md").read_text("utf-8")
    code = " ".join(re.findall(r"```.*?```|`[^`]+`", manual, re.DOTALL))
    assert [name for name in wm.__all__ if not re.search(rf"\b{name}\b", code)] == []


@pytest.mark.parametrize("name", [name for name in wm.__all__ if not name.isupper()])
def test_help_gives_each_argument_and_an_example(name):
    thing = getattr(wm, name)
    text = inspect.getdoc(thing)
    explained = (
        " ".join(re.findall(r"^    ([\w, ]+):", text, re.MULTILINE)).replace(",", "").split()
    )
    arguments = [each for each in inspect.signature(thing).parameters if not each.startswith("_")]
    assert [each for each in arguments if each not in explained] == []
    assert doctest.DocTestParser().get_examples(text)
    assert "Returns:" in text or inspect.isclass(thing)


FOLDERS = [each.parent for each in sorted(ROOT.glob("py/wire_microstrip/*/**/__init__.py"))]


@pytest.mark.parametrize("path", FOLDERS, ids=lambda path: path.name)
def test_a_folders_docstring_walks_through_all_its_files(path):
    walk = (path / "__init__.py").read_text("utf-8")
    files = [each.stem for each in path.glob("[a-z]*.py")]
    assert files and [name for name in files if f"`{name}`" not in walk] == []
