"""The page's inputs and the door, without a browser."""

import json

from wire_microstrip._page.door import serve

INPUTS = {
    "diameter": "10 mil",
    "thickness": "25 mil",
    "er": "2.2",
    "frequency": "11 GHz",
    "gap": "0",
    "coat": "0",
    "coat_er": "3.5",
    "tan_delta": "0.0009",
    "conductivity": "5.8e7",
    "unit": "mm",
    "through_z0": "50",
    "z0": "100",
    "lift": "5 mil",
    "er_tolerance": "2",
    "thickness_tolerance": "5",
    "diameter_tolerance": "2",
    "variable": "frequency",
    "start": "",
    "stop": "",
    "points": "101",
    "scale": "linear",
    "length": "",
    "export_start": "",
    "export_stop": "",
    "export_points": "251",
}


def messages(task, **changes):
    return [json.loads(m) for m in serve(json.dumps({"task": task, "inputs": INPUTS | changes}))]


def ask(task, **changes):
    [answer] = messages(task, **changes)[-1].values()
    return answer
