"""Arrays of cubics. The first axis holds the four coefficients, the constant first."""

import numpy as np
from numpy.typing import NDArray

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.intp]

_BISECTIONS = 44


def evaluate(cubic: FloatArray, u: FloatArray) -> FloatArray:
    value: FloatArray = u * cubic[3]
    for coefficient in (cubic[2], cubic[1]):  # in place, as fresh arrays cost more than the arithmetic
        value += coefficient
        value *= u
    value += cubic[0]
    return value


def integrate(cubic: FloatArray, low: FloatArray, high: FloatArray) -> FloatArray:
    """Simpson's rule, which is exact for a cubic."""
    ends = evaluate(cubic, low) + evaluate(cubic, high)
    return (high - low) / 6 * (ends + 4 * evaluate(cubic, (low + high) / 2))


def shifted(cubic: FloatArray, origin: FloatArray) -> FloatArray:
    """The same curves with u measured from `origin`."""
    slope = cubic[1] + origin * (2 * cubic[2] + 3 * origin * cubic[3])
    return np.stack([evaluate(cubic, origin), slope, cubic[2] + 3 * origin * cubic[3], cubic[3]])


def quadratic_roots(
    c0: FloatArray, c1: FloatArray, c2: FloatArray, low: FloatArray, high: FloatArray
) -> tuple[FloatArray, FloatArray]:
    """Two points of [low, high] that include each root there; a missing root gives some other point."""
    # This form keeps its digits when c2 vanishes, as it does on a straight line.
    q = -0.5 * (c1 + np.copysign(np.sqrt(np.maximum(c1 * c1 - 4 * c0 * c2, 0)), c1))
    with np.errstate(all="ignore"):
        return np.fmin(np.fmax(q / c2, low), high), np.fmin(np.fmax(c0 / q, low), high)


def critical_points(cubic: FloatArray, low: FloatArray, high: FloatArray) -> FloatArray:
    """Four points of [low, high], on a new first axis, among which are the least and the greatest value."""
    return np.stack([low, high, *quadratic_roots(cubic[1], 2 * cubic[2], 3 * cubic[3], low, high)])


def zeros(cubic: FloatArray, low: FloatArray, high: FloatArray) -> FloatArray:
    """Three rising points of [low, high], on a new first axis, that include each change of sign."""
    turns = np.sort(critical_points(cubic, low, high), axis=0)
    signs, found = np.sign(evaluate(cubic, turns)), turns[:-1].copy()
    crossing = np.nonzero(signs[:-1] * signs[1:] < 0)
    curves, left, right, sign = (
        np.moveaxis(cubic, 0, -1)[crossing[1:]].T,
        found[crossing],
        turns[1:][crossing],
        signs[crossing],
    )
    for _ in range(_BISECTIONS):
        middle = (left + right) / 2
        is_before = sign * evaluate(curves, middle) > 0
        left, right = np.where(is_before, middle, left), np.where(is_before, right, middle)
    found[crossing] = left
    return found
