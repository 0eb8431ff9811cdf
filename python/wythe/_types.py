"""The names in each result.

A name that does not apply to a wall is left out of its result, so read it with `get`. Such names stand in a base class
with `total=False`, since Python 3.10 has no `NotRequired`.
"""

from typing import Any, Literal, TypedDict

Columns = dict[str, list[Any]]
Verdict = Literal["passes", "fails", "not-covered"]
Status = Literal["passes", "fails", "not-covered", "does-not-apply", "not-checked"]

_Lambda = TypedDict("_Lambda", {"lambda": float})


class Derived(TypedDict):
    """A value that Wythe has worked out or assumed."""

    name: str
    formula: str
    value: float
    unit: str


class Estimate(TypedDict):
    """What one formula gives for a wall."""

    formula: str
    phi: float | None
    lateral_factor: float | None
    least_axial_kn: float | None
    not_applicable: str | None


class UnifiedTerms(TypedDict):
    r_b: float
    r_n: float
    a: float
    lambda_t: float
    phi_e: float
    resistance_kn: float


class _FailureOptional(TypedDict, total=False):
    utilisation: float
    least_axial_kn: float
    other_ranges_kn: list[list[float]]
    parapet_factor: float
    first_peak_axial_kn: float
    first_peak_lateral_factor: float
    lower_bound: bool
    effective_height_mm: float


class Failure(_Lambda, _FailureOptional):
    """What one model finds."""

    axial_kn: float
    phi: float
    lateral_factor: float
    mode: str
    deflection_mm: float
    critical_height_mm: float
    error_estimate: float
    stands: bool
    bond_lost: bool
    inflection_heights_mm: list[float]


class _CapacityOptional(TypedDict, total=False):
    without_lateral_load_kn: float
    combination: str
    derived: list[Derived]
    beam: Failure
    assumed: list[Derived]


class Capacity(Failure, _CapacityOptional):
    """Of `capacity`."""

    n0_kn: float
    formulas: list[Estimate]
    unified: UnifiedTerms | None


class _ResponseOptional(TypedDict, total=False):
    lower_bound: bool
    combination: str
    parapet_deflection_mm: float
    parapet_points: Columns


class Response(_ResponseOptional):
    """Of `response`. The figures are None for a wall that does not stand."""

    stands: bool
    deflection_mm: float | None
    moment_knm: float | None
    first_order_moment_knm: float | None
    stress_max_mpa: float | None
    cracked_depth_mm: float | None
    bar_stress_mpa: float | None
    reaction_top_kn: float | None
    reaction_bottom_kn: float | None
    reaction_axial_kn: float | None
    points: Columns


class SectionPoint(TypedDict):
    axial_kn: float
    moment_knm: float
    curvature_per_m: float
    strain_max: float
    stiffness_ratio: float | None


class Section(TypedDict):
    """Of `section`. Each point of `law` is a strain and a stress in MPa."""

    area_mm2: float
    centroid_mm: float
    inertia_mm4: float
    n0_kn: float
    eccentricity_mm: float
    phi_e: float
    law: list[list[float]]
    moment_curvature: list[SectionPoint]
    envelope: list[SectionPoint]


class LimitStateCheck(TypedDict):
    """One entry of a check's `checks`."""

    name: str
    clause: str
    status: Status
    utilisation: float | None
    combination: str | None
    reason: str | None


class CombinationCheck(TypedDict):
    name: str
    purpose: str
    verdict: Verdict
    utilisation: float | None
    governs: str
    axial_kn: float
    moment_knm: float | None
    deflection_mm: float | None


class Step(TypedDict):
    """One line of the calculation."""

    check: str | None
    combination: str | None
    clause: str
    formula: str
    substituted: str
    value: float | None
    unit: str
    holds: bool | None


class _AnalysisOptional(TypedDict, total=False):
    combination: str
    lower_bound: bool


class Analysis(_AnalysisOptional):
    """The solver's figure beside a check. Its utilisation is None where the wall carries nothing."""

    utilisation: float | None
    basis: str


class Unused(TypedDict):
    key: str
    reason: str


class _CheckOptional(TypedDict, total=False):
    combination: str
    shown_combination: str


class Check(_CheckOptional):
    """Of `check`. A figure is None where the wall is not covered, or the rule that governs has no such figure."""

    standard: str
    rule_set: str
    verdict: Verdict
    checks: list[LimitStateCheck]
    governs: str
    passes: bool
    phi: float | None
    resistance_kn: float | None
    utilisation: float | None
    unified_resistance_kn: float | None
    numerical_resistance_kn: float | None
    analysis: Analysis | None
    objections: list[str]
    warnings: list[str]
    not_checked: list[str]
    unused: list[Unused]
    derived: list[Derived]
    steps: list[Step]
    combinations: list[CombinationCheck]


class Follower(TypedDict):
    key: str
    value: str


class Choice(TypedDict):
    value: float
    passes: bool
    reason: str


class Sizing(TypedDict):
    """Of `size`. `value` is None if nothing passes."""

    key: str
    unit: str
    value: float | None
    followers: list[Follower]
    stopped_by: str | None
    choices: list[Choice]
    warnings: list[str]
    check: Check | None


class CalibrationPoint(_Lambda):
    e_over_t: float
    phi: float
    phi_formula: float
    ratio: float
    ratio_at_zeta_1: float


class _CalibrationOptional(TypedDict, total=False):
    exponent: float
    unseen_ratios: list[float]
    zeta_interval: list[float]


class Calibration(_CalibrationOptional):
    """Of `calibrate`."""

    formula: str
    objective: str
    zeta: float
    points: int
    rms_error: float
    min_ratio: float
    max_ratio: float
    max_ratio_at_zeta_1: float
    worst: CalibrationPoint
    safe_zeta: float | None
    skipped: int
    lateral_load_left_out: bool
    rows: Columns


class Score(TypedDict):
    series: str
    model: str
    fitted: bool
    walls: int
    bias: float
    scatter: float | None
    mean_absolute_error: float
    group_mean_absolute_error: float
    unsafe_share: float


class FittedProperty(TypedDict):
    series: str
    property: str
    value: float | None
    determined: bool
    unit: str
    unfitted: float
    estimated: bool


class Prediction(_Lambda):
    id: str
    series: str
    model: str
    e_over_t: float
    test_kn: float
    predicted_kn: float | None
    ratio: float | None
    phi_test: float


class Validation(TypedDict):
    """Of `validate`."""

    scores: list[Score]
    fitted: list[FittedProperty]
    predictions: list[Prediction]


class RandomVariable(TypedDict):
    key: str
    importance: float
    mean: float
    design_point: float
    unit: str


class Reliability(TypedDict):
    """Of `reliability`."""

    beta: float
    failure_probability: float
    fails_by: str
    probability_interval: list[float] | None
    unsolved: int
    variables: list[RandomVariable]
    warnings: list[str]
