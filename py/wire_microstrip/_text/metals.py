"""Metals by name: typical conductivities at 20 °C, in S/m. Copper is 100% IACS.

Magnetic metals are left out, since the loss model takes the permeability of air.
"""

import re

METALS = {
    "copper": 5.8e7,
    "silver": 6.3e7,
    "gold": 4.1e7,
    "aluminium": 3.5e7,
    "brass": 1.6e7,
    "beryllium copper": 1.3e7,
    "platinum": 9.4e6,
    "tin": 9.1e6,
    "phosphor bronze": 8.7e6,
    "constantan": 2.0e6,
    "nichrome": 9.1e5,
}
_OTHER_NAMES = {
    "cu": "copper",
    "ag": "silver",
    "au": "gold",
    "al": "aluminium",
    "aluminum": "aluminium",
    "pt": "platinum",
    "sn": "tin",
    "becu": "beryllium copper",
}


def metal_conductivity(text: str) -> float | None:
    """The conductivity for plain `text` such as "Cu" or "annealed copper wire", or None."""
    name = re.sub(r"\b(annealed|bare|pure|soft|solid|wire)\b", "", text).strip()
    return METALS.get(_OTHER_NAMES.get(name, name))
