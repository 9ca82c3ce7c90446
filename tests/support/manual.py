"""The manual's numbered steps, and the labels and values in them."""

import re

from page_build.commands import ROOT

MANUAL = (ROOT / "docs/page.md").read_text("utf-8")


def steps_under(heading):
    section = MANUAL.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    return re.findall(r"^\d\. (.*)", section.replace("\n   ", " "), re.MULTILINE)


def bold(step):
    return re.findall(r"\*\*(.*?)\*\*", step)


def italic(step):
    return re.findall(r"(?<!\*)\*([^*]+)\*(?!\*)", re.sub(r"\*\*.*?\*\*", "", step))


def typed(step):
    return re.search("`(.*?)`", step)[1]
