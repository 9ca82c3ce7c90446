"""The root, or the least value, of a continuous function of one variable."""

from collections.abc import Callable

from .steps import Steps, finish

Sample = tuple[float, float]


def root_steps(f: Callable[[float], float], a: Sample, b: Sample, tolerance: float) -> Steps[float]:
    """Finds x with |f(x)| ≤ tolerance between two samples (x, f(x)) of opposite sign.

    Regula falsi with the scaling of Anderson and Björck (1973). Where f jumps across zero this
    returns the place of the jump, so a caller that may meet one checks the result.
    """
    (xa, fa), (xb, fb) = sorted((a, b), key=lambda sample: -abs(sample[1]))
    for _ in range(100):
        if abs(fb) <= tolerance or abs(xb - xa) <= 1e-15 * abs(xb):
            break
        x = xb - fb * (xb - xa) / (fb - fa)
        fx = f(x)
        if (fx < 0) != (fb < 0):
            xa, fa = xb, fb
        else:
            fa *= 1 - fx / fb if fx / fb < 0.9 else 0.5
        xb, fb = x, fx
        yield None
    return xb


def root(f: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Finds x between `low` and `high` with |f(x)| ≤ tolerance. f must change sign there."""
    return finish(root_steps(f, (low, f(low)), (high, f(high)), tolerance))


def least(f: Callable[[float], float], a: Sample, b: Sample, c: Sample) -> float:
    """Finds the x at which a smooth f is least, from three samples (x, f(x)) in order of x.

    The middle sample must be the lowest. Each step goes to the bottom of the parabola through the
    three, and keeps the bracket.
    """
    for _ in range(5):
        left, right = (b[0] - a[0]) * (c[1] - b[1]), (c[0] - b[0]) * (a[1] - b[1])
        if left + right <= 0:
            break
        x = b[0] + ((c[0] - b[0]) * right - (b[0] - a[0]) * left) / (2 * (left + right))
        if abs(x - b[0]) < 1e-9 * abs(x):
            break
        points = sorted((a, b, c, (x, f(x))))
        a, b, c = points[:3] if points[1][1] < points[2][1] else points[1:]
    return b[0]
