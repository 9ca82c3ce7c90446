"""The choke that the form describes."""

from .._analysis import Analysis
from .._choke.built import Built
from .._choke.cut import Cut, cut_wire
from .._choke.redesign import redesigned
from .._copper.board import Board
from .._copper.by_name import is_left_out, make_end, sizes_of_end
from .._copper.end import End
from .._copper.through import Through, read_through
from .._errors import fields_renamed
from .._text.quantities import read_design_frequency
from .bench import read_mended
from .bench_fields import ETCHED_WIDTH, fields_in_effect
from .form import Form
from .solution import solved


def read_cut(form: Form) -> Cut:
    """Reads the choke: as built or as mended if a spacing is typed, or else as designed."""
    analysis = _analysis(form)
    with fields_renamed(through_z0=_through_field(form)):
        through_z0 = read_through_line(form).z0_on(analysis.line)
    end, spacing = read_end(form), form.optional("built_length")
    with fields_renamed(length="built_length"):
        cut = cut_wire(analysis, through_z0, end, spacing)
    return read_mended(cut, form)


def read_built(form: Form) -> Built | None:
    """Reads the choke as built or as mended, with its next board; None if no spacing is typed."""
    if form.is_blank("built_length"):
        return None
    cut = read_cut(form)
    as_designed = read_through(form.texts["through_z0"]).z0_on(cut.analysis.line)
    fresh = redesigned(cut.as_built._replace(through_z0=as_designed))
    assumed = *cut.chosen, *_nominal_sizes(cut, form)
    return Built(cut, assumed, fresh, has_etched_width=ETCHED_WIDTH in fields_in_effect(form))


def _nominal_sizes(cut: Cut, form: Form) -> list[str]:
    """The keys of the sizes that are marked "nom."."""
    end = cut.circuit.end
    sizes = [name for name in end._sizes if name in form.nominal] if end else []
    return ["spacing", *sizes] if "built_length" in form.nominal else sizes


def _analysis(form: Form) -> Analysis:
    """The analysis of the form's line. Raises `InputError` at DC, where there is no choke."""
    line, frequency = form.design()
    _, analysis = solved(line, read_design_frequency(frequency))
    return analysis


def read_via(form: Form) -> End:
    """Reads the via that ends the test piece, and chooses its hole if that is "auto"."""
    via = read_end(form, "via")
    assert via
    line, _ = form.design()
    [sized] = via._sized(Board(line), 0)
    return sized


def read_end(form: Form, key: str = "") -> End | None:
    """Reads the chosen far end, or the one named `key`, with its typed sizes. None is ideal."""
    key = key or form.texts["end"]
    sizes = sizes_of_end(key)
    fields: dict[str, object] = {name: form.texts[name] for name in sizes}
    if "feed" in fields and form.says_none("feed"):
        del fields["feed"]
    given = [name for name in form.quantities(fields) if not is_left_out(sizes[name], fields[name])]
    fields.update(zip(given, form.values(*given), strict=True))
    line, _ = form.design()
    return make_end(key, fields, line)


def read_through_line(form: Form) -> Through:
    """Reads the through line: by its etched width if that is in effect, or else as designed."""
    if _through_field(form) == ETCHED_WIDTH:
        return Through(form.value(ETCHED_WIDTH), is_width=True)
    return read_through(form.texts["through_z0"])


def _through_field(form: Form) -> str:
    """The name of the field that gives the through line as it is on the board."""
    return ETCHED_WIDTH if ETCHED_WIDTH in fields_in_effect(form) else "through_z0"
