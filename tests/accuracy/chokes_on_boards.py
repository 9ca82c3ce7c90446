"""Prints how the fit fares on six seeded sets of chokes with bias tracks: docs/accuracy.md."""

from collections import Counter

from support.boards import cases, outcomes

ROWS = {
    "passed": "a choke that is over 3 dB short is passed with no warning",
    "outside": "with no warning, the next board is outside the fit's ±",
    "cut and doubted": "a sound choke whose track is cut is doubted",
    "unnamed": "a choke is doubted, and its track is not named",
}

sets = [
    Counter(name for case in cases(160, seed) for name in outcomes(case)) for seed in range(1, 7)
]
print("| outcome | in 960 | most in one set |\n|---|---|---|")
for name, words in ROWS.items():
    counts = [each[name] for each in sets]
    print(f"| {words} | {sum(counts)} | {max(counts)} |")
