"""The choke as programs get it."""

from dataclasses import dataclass

from .figures import Figures
from .printout import printout


@dataclass(frozen=True)
class Choke(Figures):
    """A choke's sizes and response, as `design_choke` gives them. Printing it gives a table."""

    def __str__(self) -> str:
        return printout(self)
