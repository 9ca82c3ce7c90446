"""The page's inputs and the door, without a browser."""

import json
from pathlib import Path

from page_build.example import example_inputs
from wire_microstrip._page.door import serve

INPUTS = example_inputs((Path(__file__).parents[2] / "index.html").read_text("utf-8"))


def messages(task, **changes):
    return [json.loads(m) for m in serve(json.dumps({"task": task, "inputs": INPUTS | changes}))]


def ask(task, **changes):
    [answer] = messages(task, **changes)[-1].values()
    return answer
