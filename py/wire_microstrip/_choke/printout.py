"""What `print` and the command show of a choke."""

from .._text.formatting import aligned, in_ascii, significant
from .built import Built
from .cut import AS_TYPED, Cut
from .figures import Figures
from .mend.advice import mend_line, nothing_helps
from .mend.search import all_mends
from .remedy import design_note, next_board_note
from .report import Report
from .sizes import promised_spacing, sizes_of
from .verdict import verdict

_UNIT = "mm"


def printout(choke: Figures) -> str:
    """A choke as text: a row for each size and figure, and then its warnings.

    A choke as built has its verdict, its mends and the next board's sizes too.
    """
    report, built = Report(choke, _UNIT), choke._built
    lines = [f"Choke with {choke.end._noun if choke.end else 'an ideal junction and end'}"]
    rows = {"Frequency": report.frequency}
    if built:
        lines += _two_chokes(built)
        rows["Right spacing for this end"] = sizes_of(report.wanted, _UNIT).spacing
    else:
        rows |= _size_rows(report)
    rows |= _figure_rows(choke, report)
    lines += aligned([(title, in_ascii(text)) for title, text in rows.items() if text])
    if not built and (note := design_note(report.cut)):
        lines.append(in_ascii(note))
    lines += [f"Warning: {text}" for text in choke.warnings]
    return "\n".join(lines)


def _two_chokes(built: Built) -> list[str]:
    """The lines of a built choke's verdict and mends, and its sizes beside the next board's."""
    old, new = sizes_of(built.cut, _UNIT), sizes_of(built.next, _UNIT)
    rows = [
        ("", built.cut.state.capitalize(), "Next board"),
        (_spacing_title(built.cut), old.spacing, _spacing_with_its_terms(built.next)),
        ("Far end", old.end, new.end),
        ("Wire to cut", old.piece, new.piece),
        ("Wire", old.wire, new.wire),
        ("Through line's width", old.through_width, new.through_width),
    ]
    table = aligned([[in_ascii(cell) for cell in row] for row in rows if any(row[1:])])
    lines = [verdict(built, _UNIT), *_mends(built), *table, next_board_note(built, _UNIT)]
    return [
        *(in_ascii(line) for line in lines if line),
        f"The figures below are {built.cut.state}.",
    ]


def _mends(built: Built) -> list[str]:
    """A line for each mend, or one to say that none was found. Empty if the choke works."""
    if not built.fails:
        return []
    cut, mends = built.cut, all_mends(built.cut, _UNIT)
    lines = [mend_line(cut, mend, _UNIT, is_first=mend is mends[0]) for mend in mends]
    return lines or [nothing_helps(cut, _UNIT)]


def _size_rows(report: Report) -> dict[str, str]:
    figures, sizes, end = report.sizes(), report.cut.figures(_UNIT), report.cut.circuit.end
    declared = end._declared if end else ()
    return {
        _spacing_title(report.cut): _spacing_with_its_terms(report.wanted),
        "Wire to cut": figures["piece"],
        "Wire lies": figures["lie"],
        **{size.noun.capitalize(): sizes.get(size.key, "") for size in declared},
        "Through line's width": figures["through_width"],
    }


def _spacing_title(cut: Cut) -> str:
    return "Copper spacing" if cut.circuit.end else "Length"


def _spacing_with_its_terms(design: Cut | None) -> str:
    """A design's spacing as text, with its ± and where that holds, or else "a rough guide"."""
    if not design:
        return ""
    spacing = promised_spacing(design, _UNIT)
    if not design.circuit.end:
        return spacing
    return f"{spacing} {AS_TYPED}" if design.uncertainty else f"{spacing}, a rough guide"


def _figure_rows(choke: Figures, report: Report) -> dict[str, str]:
    bias, response = report.bias(), report.response()
    rows = {
        "Best match": report.mark(choke.centre, 3),
        "20 dB return loss": report.band(choke.band, 3),
        "First notch": report.mark(choke.short_frequency, 3),
        "Notch below the band": ", ".join(filter(None, report.notch_below().values())),
        "Low notch": _with_note(response["low_notch"], response["low_notch_note"]),
        "Isolation": bias["isolation"],
        "20 dB isolation": _with_note(bias["isolation_band"], bias["isolation_band_note"]),
        "DC resistance": f"{significant(choke.dc_resistance, 2)} ohms",
        "Current limit": f"{bias['current_limit']}, {bias['current_note']}",
    }
    if bias["chip_heat"]:
        rows["Heat in the chip"] = f"{bias['chip_heat']} for each 100 W on the line"
    if report.cut.takes_bias and not report.cut.is_rough:
        rows["Isolation"] += f" {AS_TYPED}"
    if choke.end and not report.cut.takes_bias:
        rows["Bias"] = f"none: {choke.end._noun} is a DC return, not a feed"
    return rows


def _with_note(figure: str, note: str) -> str:
    return f"{figure} ({note})" if figure and note else figure
