"""Seeded forms with every far end and every kind of fit. Each gets an answer or a message."""

import json
import random
import re

import pytest

from support.form import ask
from wire_microstrip._copper.by_name import ENDS

CHOICES = {
    "frequency": ["2.4", "5.76", "11"],
    "er": ["2.2", "4.4"],
    "gap": ["0", "straight", "0.1"],
    "feed": ["", "0.25"],
    "through_z0": ["50", "70", "1.2 mm"],
    "built_length": ["", "", "80 deg", "130 deg"],
    "bench_gap": ["", "", "0.05"],
    "bench_through_width": ["", "", "1.5"],
    "piece_length": ["", "25", "25"],
}


@pytest.mark.parametrize("source", ["notch", "file"])
@pytest.mark.parametrize("vary", ["gap", "er"])
@pytest.mark.parametrize("piece", ["test", "choke"])
@pytest.mark.parametrize("end", ["ideal", *ENDS])
def test_a_fit_never_raises(end, piece, vary, source):
    dice = random.Random(f"{end} {piece} {vary} {source}")
    for _ in range(3):
        typed = {name: dice.choice(texts) for name, texts in CHOICES.items()}
        typed |= {"end": end, "piece": piece, "vary": vary}
        file = None
        if source == "notch":
            typed["notch"] = f"{float(typed['frequency']) * dice.uniform(1.5, 2.2):.3g}"
        else:
            real = typed | {"end": dice.choice([end, end, *ENDS]), "gap": "0.12"}
            file = ask("choke_touchstone", **real).get("text", "").encode()
        reply = ask("measurement", file, **typed)
        assert reply.get("errors") or reply["adopt"] or reply["warnings"]
        assert not re.search(r"\b(nan|inf|infinity)\b", json.dumps(reply), re.IGNORECASE)


def test_the_ideal_chokes_permittivity_can_be_fitted():
    reply = ask("measurement", end="ideal", piece="choke", vary="er", notch="22")
    assert float(reply["adopt"]["inputs"]["er"]) == pytest.approx(2.2, rel=0.05)
