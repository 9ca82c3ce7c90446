"""Both methods, step by step."""

import math
import re

import pytest

from support.form import MARKUP, ask


def test_the_worked_steps_say_why_the_notes_figures_differ_from_ours():
    ours = {row[0]: row[2] for rows in ask("methods")["steps"].values() for row in rows}
    method_2 = ask("methods")["cells"]["capacitance.vf"]
    figures = f"{method_2}, {ours['Flat strip, VF']} and {ours['Air gap, VF'].lstrip('+')}"
    assert f"0.745, 0.77 and 9% where these steps give {figures}" in MARKUP


def test_worked_steps_can_be_followed_with_a_calculator():
    names = {"acosh": math.acosh, "log10": math.log10, "sqrt": math.sqrt}
    followed = 0
    for rows in ask("methods", gap="0.05", coat="0.02")["steps"].values():
        for _, formula, value in rows:
            sum_ = formula.rpartition(" = ")[2].translate(
                str.maketrans({"·": "*", "−": "-", "²": "**2"})
            )
            sum_ = re.sub(r"√([\d.]+)", r"√(\1)", sum_).replace("√", "sqrt")
            if not re.search(r"[^\d\W]", re.sub("|".join(names), "", sum_)):
                assert eval(sum_, names) == pytest.approx(float(value.split()[0]), rel=1e-3)
                followed += 1
    assert followed >= 20
