"""Prints a benchmark's figures as the rows of a Markdown table."""


def heading(title):
    print(f"\n{title}\n\n| figure | measured | target |\n|---|---|---|")


def row(figure, measured, target=""):
    print(f"| {figure} | {measured} | {target} |", flush=True)
