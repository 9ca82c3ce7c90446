"""The choke that the form describes."""

from .._analysis import Analysis
from .._choke.built import Built
from .._choke.cut import Cut, cut_wire
from .._choke.redesign import redesigned
from .._copper.board import Board
from .._copper.by_name import CHOSEN, ENDS, check_end, is_left_out, make_end
from .._copper.end import End
from .._copper.through import Through, read_through
from .._errors import InputError, fields_renamed
from .._text.quantities import read_design_frequency
from .form import Form
from .solution import solved


def read_cut(form: Form, length_field: str = "built_length") -> Cut:
    """The choke with the spacing that is typed in a field. If that is blank, it is cut to match."""
    if not form.is_blank(length_field):
        return _with_its_present_wire(_as_etched(form, length_field), form, length_field)
    analysis = _analysis(form)
    return cut_wire(analysis, read_through_line(form).z0_on(analysis.line), read_end(form), None)


def read_built(form: Form, length_field: str = "built_length") -> Built | None:
    """What is known of that choke, if its spacing is typed."""
    if form.is_blank(length_field):
        return None
    etched = _as_etched(form, length_field)
    cut = _with_its_present_wire(etched, form, length_field)
    through_z0 = read_through_line(form.as_designed()).z0_on(etched.analysis.line)
    fresh = redesigned(etched._replace(through_z0=through_z0))
    return Built(cut, (*cut.chosen, *_nominal_sizes(form, length_field)), fresh)


def _as_etched(form: Form, length_field: str) -> Cut:
    """With the wire that it had before any mend, since its lands and holes were sized from that."""
    designed = form.as_designed()
    analysis = _analysis(designed)
    through_z0 = read_through_line(form).z0_on(analysis.line)
    end, spacing = read_end(designed), designed.value(length_field)
    with fields_renamed(length=length_field):
        return cut_wire(analysis, through_z0, end, spacing)


def _with_its_present_wire(etched: Cut, form: Form, length_field: str) -> Cut:
    cut = etched.rewired(_analysis(form))
    if cut.circuit.end:
        check_end(cut.circuit.end, cut.analysis.line)
    if length_field not in form.earlier:
        return cut
    slack = form.value(length_field) - cut.spacing
    if not 0 < slack < cut.spacing:
        cause = "with “was” it is a bowed wire, of one to two times the spacing that it was"
        raise InputError(length_field, f"{cause}; for a straight one, type the spacing alone")
    return cut.bowed(slack)


def _nominal_sizes(form: Form, length_field: str) -> list[str]:
    """Those that adopting a fit filled in, which are still only our choice."""
    _, fields = ENDS[form.texts["end"]]
    sizes = [name for name in fields if name in CHOSEN and form.is_nominal(name)]
    return ["spacing", *sizes] if form.is_nominal(length_field) else sizes


def _analysis(form: Form) -> Analysis:
    line, frequency = form.design()
    _, analysis = solved(line, read_design_frequency(frequency))
    return analysis


def read_via(form: Form) -> End:
    """The test piece's end, with its hole chosen."""
    via = read_end(form, "via")
    assert via
    line, _ = form.design()
    [sized] = via._sized(Board(line), 0)
    return sized


def read_end(form: Form, key: str = "") -> End | None:
    """The chosen end, or that of another `key`, with the sizes that are typed."""
    key = key or form.texts["end"]
    _, names = ENDS[key]
    fields: dict[str, object] = {name: form.texts[name] for name in names}
    if "feed" in fields and form.says_none("feed"):
        del fields["feed"]
    sizes = [name for name in fields if name != "case" and not is_left_out(name, fields[name])]
    fields.update(zip(sizes, form.values(*sizes), strict=True))
    line, _ = form.design()
    return make_end(key, fields, line)


def read_through_line(form: Form) -> Through:
    """By its impedance, or by its width."""
    return read_through(form.texts["through_z0"])
