"""A screen for a browser that must have a window."""

import os
import subprocess
import sys
from contextlib import contextmanager

from support.installing import find


@contextmanager
def virtual_screen():
    """Gives the environment for a window: on Linux that of an Xvfb, and elsewhere the user's."""
    if sys.platform != "linux":
        yield dict(os.environ)
        return
    command = find("xvfb"), "-displayfd", "1"
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as screen:
        try:
            yield os.environ | {"DISPLAY": f":{screen.stdout.readline().strip()}"}
        finally:
            screen.terminate()
