"""What is wrong with a file, with what to do about it kept apart."""

from .._errors import InputError


class FileError(InputError):
    """A fault in a file: a `finding` that names the line, and any advice.

    The two are kept apart because the note on a trace that is passed over gives no advice.
    """

    def __init__(self, finding: str, advice: str = "") -> None:
        super().__init__("source", f"{finding}; {advice}" if advice else finding)
        self.finding = finding


class UnclearHeaderError(FileError):
    """A fault of a header that says too little, for which another header may be offered."""

    def __init__(self, finding: str) -> None:
        super().__init__(finding, "save it as Touchstone")
