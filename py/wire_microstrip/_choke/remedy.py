"""The sentences that lead from a choke that isolates poorly to a design that works."""

from itertools import takewhile

from .._copper.network import decibels_down
from .._copper.through import is_near_50_ohms
from .._field.propagation import propagate
from .._text.formatting import frequency_figure, least_decibels, length_text, listed, sentence
from .built import Built
from .conditions import low_bias
from .cut import ENOUGH, MATCHED, Cut
from .redesign import ends_to_try, is_same_kind, narrower_track, narrower_tracks, working_design

_BAND_STEP = 0.001  # of the frequency


def remedy(cut: Cut, unit: str) -> str:
    """Says which design would isolate enough, where `cut` does not; or else what was tried."""
    design = working_design(cut)
    if not design:
        return _nothing_isolates(cut, unit)
    assert design.circuit.end
    other_end = "" if is_same_kind(cut, design) else _with_article(design.circuit.end._kind)
    which = other_end or "it"
    sizes, shown = design.sizes(unit, ["spacing", *design.chosen]), design.as_shown(unit)
    if design.is_built:
        which = f"a 3/4-wave choke with {other_end}" if other_end else "a 3/4-wave choke"
        sizes += f", but it matches only {_rough_band(shown)}"
    gives = "would give roughly" if design.is_rough else "would give"
    claim = f"{which} {gives} {least_decibels(shown.least_isolation)} with {sizes}"
    if width := narrower_track(cut, design):
        narrow = f"narrow the feed track to {length_text(width, unit)}"
        claim = f"if {low_bias(design).words(unit)}, {narrow}; then {claim}"
    said = [_why_not_as_it_is(cut, design), sentence(claim)]
    if design.is_built:
        spacing = design.spacing_text(unit)
        said.append(f"To get its files, give those sizes, with {spacing} as the spacing as built.")
    return " ".join(filter(None, said))


def next_board_note(built: Built, unit: str) -> str:
    """Says what a builder would not expect of the next board; usually ""."""
    said = _isolation_note(built.cut.as_built, built.next, unit), through_line_note(built.next)
    return " ".join(filter(None, said))


def through_line_note(design: Cut | None, lead: str = "The next board keeps") -> str:
    """Names the ohms of a design's through line if they are not near 50; otherwise ""."""
    if not design or not design.circuit.end or is_near_50_ohms(design.through_z0):
        return ""
    return (
        f"{lead} a through line of {design.through_z0:.0f} Ω, and its return loss is "
        "against that: change it if you want 50 Ω."
    )


def design_note(design: Cut) -> str:
    """Says what a builder would not expect of a choke that is yet to be built; usually ""."""
    return through_line_note(design, "This choke has")


def _isolation_note(cut: Cut, design: Cut | None, unit: str) -> str:
    """Says what the next board, `design`, gives up to isolate enough, or that it does not."""
    if not design or design.isolates_poorly:
        return _nothing_isolates(cut, unit)
    said = [_why_not_as_it_is(cut, design)]
    if width := narrower_track(cut, design):
        track = f"a feed track of {length_text(width, unit)}"
        said.append(f"If {low_bias(design).words(unit)}, give the next board {track}.")
    half_waves, _ = design.nearest_match
    if design.is_built and half_waves:
        length = f"{2 * half_waves + 1}/4 wave"
        said.append(f"The next board is {length}, so it matches only {_rough_band(design)}.")
    return " ".join(filter(None, said))


def _why_not_as_it_is(cut: Cut, design: Cut) -> str:
    """Says why `design` has a narrower track or a longer wire than `cut` would; else ""."""
    where = "with this track" if cut.is_fed else "here"
    if narrower_track(cut, design):
        return f"We found no choke that reaches {ENOUGH} dB {where}."
    if design.is_built and design.nearest_match[0]:
        return f"We found no 1/4-wave choke that reaches {ENOUGH} dB {where}."
    return ""


def _nothing_isolates(cut: Cut, unit: str) -> str:
    """Says that no design was found, and which were tried."""
    end = cut.circuit.end
    if not (end and cut.takes_bias):
        return "No choke with this far end can be built here."
    kinds = listed([_with_article(each._kind) for each in ends_to_try(end)])
    tracks = narrower_tracks(end)
    down_to = f", with tracks down to {length_text(tracks[-1], unit, 2)}" if tracks else ""
    return (
        f"We found no choke that reaches {ENOUGH} dB here. We tried {kinds}, at 1/4 and 3/4 wave"
        f"{down_to}. Use a thinner board, or turn the track away at once."
    )


def _with_article(kind: str) -> str:
    """A kind of end with its "a" or "an". A number such as 80 starts with a vowel too."""
    return f"{'an' if kind.startswith(('o', '0', '8')) else 'a'} {kind}"


def _rough_band(cut: Cut) -> str:
    """A matched choke's 20 dB band in words, with the line as it is at the design frequency."""
    line, centre, field = cut.analysis.line, cut.analysis.frequency, cut.analysis.field

    def is_matched(frequency: float) -> bool:
        s11, _ = cut.circuit.two_port(
            propagate(line, frequency, field), cut.wire_length, cut.through_z0
        )
        return decibels_down(s11) >= MATCHED

    def edge(way: int) -> str:
        frequencies = (centre * (1 + way * _BAND_STEP * step) for step in range(500))
        return frequency_figure([centre, *takewhile(is_matched, frequencies)][-1], 3)

    return f"from about {edge(-1)} to {edge(1)}"
