"""What a browser printed, as it is on the paper."""

import time

import numpy as np
import pypdfium2

ACCENT = 0x0A, 0x5B, 0xB5  # the colour of S21, and of the wire in the top view
SCALE = 3  # pixels to a point


class Sheet:
    """A PDF that a browser has begun to write."""

    def __init__(self, folder):
        deadline = time.monotonic() + 60
        while not (whole := [f for f in folder.glob("*.pdf") if b"%%EOF" in f.read_bytes()[-9:]]):
            assert time.monotonic() < deadline, "nothing was printed"
            time.sleep(0.1)
        document = pypdfium2.PdfDocument(whole[0].read_bytes())
        whole[0].unlink()
        self.pages, page = len(document), document[0]
        self.width, self._height = page.get_size()
        self._text = page.get_textpage()
        self.text = " ".join(self._text.get_text_range().split())
        self.pixels = page.render(scale=SCALE, rev_byteorder=True).to_numpy()[:, :, :3].copy()

    def box(self, words):
        """The left, top, right and bottom of the first place that has these words, in pixels."""
        first, count = self._text.search(words, match_case=True).get_next()
        left, bottom, right, top = np.transpose(
            [self._text.get_charbox(index) for index in range(first, first + count)]
        )
        edges = left.min(), self._height - top.max(), right.max(), self._height - bottom.min()
        return [round(SCALE * edge) for edge in edges]

    def spare_mm(self):
        """The blank paper between the last line and the margin of 10 mm."""
        last_inked = np.flatnonzero((self.pixels < 200).any(axis=(1, 2))).max()
        return (self._height - last_inked / SCALE) * 25.4 / 72 - 10

    def accent(self, left, top, right, bottom):
        """Which pixels in a box have the accent's colour, by row and then by column."""
        part = self.pixels[top:bottom, left:right].astype(int)
        return np.abs(part - ACCENT).max(axis=2) < 60

    def plot_box(self):
        """The room of the response's plot, which is over its legend."""
        left, top, _, _ = self.box("(●)")
        return left - 50 * SCALE, top - 125 * SCALE, self.pixels.shape[1], top

    def has_the_response(self):
        """Whether S21 is drawn across most of the plot, and down into its notches."""
        ink = self.accent(*self.plot_box())
        return ink.any(axis=0).sum() > 110 * SCALE and ink.any(axis=1).sum() > 15 * SCALE
