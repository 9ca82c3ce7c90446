"""Makes dist/index.html, the whole product in one file."""

import argparse
import sys
import webbrowser
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent / "py"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--open", action="store_true", help="open the page in a browser")
    parser.add_argument(
        "--wheels",
        type=Path,
        help="a folder with NumPy's and micropip's wheels, PyPI's or Pyodide's",
    )
    options = parser.parse_args()
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("The build needs Python 3.11 or later.")

    from page_build.commands import BuildError, tolerate_any_console
    from page_build.page import build_page

    tolerate_any_console()
    try:
        page = build_page(options.wheels)
    except (BuildError, OSError) as error:
        sys.exit(f"The build failed, and no page was written.\n{error}")
    print(f"Built {page} ({page.stat().st_size / 1e6:.1f} MB)")
    if options.open and not webbrowser.open(page.as_uri()):
        print("No browser could be started: open that file by double-clicking it.")


if __name__ == "__main__":
    main()
