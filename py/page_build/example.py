"""The inputs that the page opens with, read from its markup."""

from html.parser import HTMLParser


def example_inputs(markup: str) -> dict[str, str]:
    """Each named control's starting value."""
    controls = _Controls()
    controls.feed(markup)
    return controls.values


class _Controls(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.values: dict[str, str] = {}
        self._list: str | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        name, value = given.get("name"), given.get("value") or ""
        if tag == "select":
            self._list = name
        elif tag == "option" and self._list:
            self.values.setdefault(self._list, value)
        elif tag == "input" and name and (given.get("type") != "radio" or "checked" in given):
            self.values[name] = value
