"""The unit that a key's suffix stands for."""

from functools import lru_cache

from bentang.vocabulary import STORED

_SYMBOLS: dict[str, str] = {
    **{same: same for same in ("m", "mm", "cm", "km", "t", "kg", "s")},
    "um": "µm",
    "m2": "m²",
    "m3": "m³",
    "m4": "m⁴",
    "mm2": "mm²",
    "mm3": "mm³",
    "mm4": "mm⁴",
    "cm2": "cm²",
    "s2": "s²",
    "n": "N",
    "kn": "kN",
    "knm": "kN·m",
    "knm2": "kN·m²",
    "nmm": "N·mm",
    "kgm2": "kg·m²",
    "tm": "t·m",
    "pa": "Pa",
    "kpa": "kPa",
    "mpa": "MPa",
    "gpa": "GPa",
    "deg": "°",
    "degc": "°C",
    "celsius": "°C",
    "rad": "rad",
    "hz": "Hz",
    "percent": "%",
    **STORED["units"],
}
_ONLY_AFTER_PER = {"year", "day"}  # design_year is a date, not a length of time
_WITH_SUBSCRIPT = {"phi"}  # phi_s is φs, not φ in seconds


@lru_cache(maxsize=4096)
def unit_of(key: str) -> str:
    """The unit of a key or dotted path, such as "kN/m" for load_kn_per_m; empty if it has none."""
    words = key.rpartition(".")[2].split("_")
    if len(words) < 2 or words[-1] not in _SYMBOLS or words[-2] in _WITH_SUBSCRIPT:
        return ""
    if words[-2] == "per":
        return f"{unit_of('_'.join(words[:-2])) or '1'}/{_SYMBOLS[words[-1]]}"
    return "" if words[-1] in _ONLY_AFTER_PER else _SYMBOLS[words[-1]]
