"""The names in each result. One that does not apply to a wall is left out of it."""

from typing import Any, TypedDict

_Lambda = TypedDict("_Lambda", {"lambda": float})


class Capacity(_Lambda):
    """Of `capacity`."""

    axial_kn: float
    phi: float
    lateral_factor: float
    deflection_mm: float
    critical_height_mm: float
    error_estimate: float
    utilisation: float
    least_axial_kn: float
    first_peak_axial_kn: float
    first_peak_lateral_factor: float
    parapet_factor: float
    effective_height_mm: float
    without_lateral_load_kn: float
    n0_kn: float
    mode: str
    combination: str
    stands: bool
    lower_bound: bool
    bond_lost: bool
    other_ranges_kn: list[list[float]]
    inflection_heights_mm: list[float]
    formulas: list[dict[str, Any]]
    derived: list[dict[str, Any]]
    assumed: list[dict[str, Any]]
    unified: Any
    beam: Any


class LimitStateCheck(TypedDict):
    """One entry of a check's `checks`."""

    name: str
    clause: str
    status: str
    utilisation: float | None
    combination: str | None
    reason: str | None


class Check(TypedDict):
    """Of `check`. The figures are None for a wall that is not covered."""

    standard: str
    rule_set: str
    verdict: str
    checks: list[LimitStateCheck]
    governs: str
    combination: str
    passes: bool
    phi: Any
    resistance_kn: Any
    utilisation: Any
    unified_resistance_kn: Any
    numerical_resistance_kn: Any
    analysis: Any
    objections: list[str]
    warnings: list[str]
    not_checked: list[str]
    unused: list[dict[str, str]]
    derived: list[dict[str, Any]]
    steps: list[dict[str, Any]]
    combinations: list[dict[str, Any]]


class Response(TypedDict):
    """Of `response`. The figures are None for a wall that does not stand."""

    stands: bool
    lower_bound: bool
    combination: str
    deflection_mm: Any
    moment_knm: Any
    first_order_moment_knm: Any
    stress_max_mpa: Any
    cracked_depth_mm: Any
    bar_stress_mpa: Any
    reaction_top_kn: Any
    reaction_bottom_kn: Any
    reaction_axial_kn: Any
    points: dict[str, list[Any]]
    parapet_deflection_mm: float
    parapet_points: dict[str, list[Any]]


class Sizing(TypedDict):
    """Of `size`."""

    key: str
    unit: str
    value: float | None
    followers: list[dict[str, str]]
    stopped_by: str | None
    choices: list[dict[str, Any]]
    warnings: list[str]
    check: Check | None


class Reliability(TypedDict):
    """Of `reliability`."""

    beta: float
    failure_probability: float
    fails_by: str
    probability_interval: list[float] | None
    unsolved: int
    variables: list[dict[str, Any]]
    warnings: list[str]
