"""What is wrong with a file, with what to do about it kept apart."""

from .._errors import InputError


class FileError(InputError):
    """The `finding` names the line. A note on a trace that is passed over leaves out the advice."""

    def __init__(self, finding: str, advice: str = "") -> None:
        super().__init__("source", f"{finding}; {advice}" if advice else finding)
        self.finding = finding


class UnclearHeaderError(FileError):
    """The header says too little, so another one may be offered."""

    def __init__(self, finding: str) -> None:
        super().__init__(finding, "save it as Touchstone")
