"""Draws docs/method-errors.svg: each approximation against the static field solution."""

import matplotlib.pyplot as plt
import numpy as np

import wire_microstrip as wm
from page_build.commands import ROOT

MODELS = {
    "square": "Method 1, side d",
    "equal_perimeter": "Method 1, equal perimeter",
    "capacitance": "Method 2",
}
DASHES = {2.2: "-", 3.55: "--", 6.15: "-.", 10.2: ":"}
RATIOS = np.geomspace(0.01, 10, 25)

plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "errors", "font.size": 9})
figure, axes = plt.subplots(2, 3, figsize=(9, 5), sharex=True, sharey="row", layout="constrained")
for er, dash in DASHES.items():
    results = [wm.analyze(wm.Line(diameter=1e-3 * r, thickness=1e-3, er=er)) for r in RATIOS]
    for plots, quantity in zip(axes, ("z0", "vf"), strict=True):
        solved = np.array([getattr(result.field, quantity) for result in results])
        for plot, model in zip(plots, MODELS, strict=True):
            estimates = [getattr(getattr(result, model), quantity) for result in results]
            plot.semilogx(RATIOS, 100 * (estimates / solved - 1), dash, label=f"εr {er}")
for plot in axes.flat:
    plot.grid(color="0.9")
    plot.axhline(0, color="0.3", linewidth=0.8)
    plot.xaxis.set_major_formatter("{x:g}")
for plot, title in zip(axes[0], MODELS.values(), strict=True):
    plot.set_title(title)
axes[0, 0].set_ylabel("error in Z0, %")
axes[1, 0].set_ylabel("error in velocity factor, %")
axes[1, 1].set_xlabel("diameter / thickness")
axes[0, 0].legend()
figure.savefig(ROOT / "docs/method-errors.svg", metadata={"Date": None, "Creator": None})
