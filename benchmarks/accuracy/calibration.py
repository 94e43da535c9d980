#!/usr/bin/env python3
"""Unknown inputs from measurements, in few solver runs. Run it from the project's root; it exits with 1 on a miss.

awk is the solver. The right answer is the posterior of the formula itself under the same priors, sampled here. Three
cases are NIST's certified regressions on real measurements, whose certified values that posterior reproduces.
"""

import json
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import product
from problems import DATA, save_table
from score import Targets, report


@dataclass(frozen=True)
class Test:
    name: str
    priors: dict[str, tuple[float, float]]
    formula: str  # of the unknowns and t, in awk's notation
    t: np.ndarray
    sd: float
    runs: int  # in all, the first sample included
    y: np.ndarray | None = None
    scalar: bool = False  # t is a known condition of each test, and not a curve's axis
    declared: bool = True  # whether the study states sd

    def solve(self, unknowns: np.ndarray) -> np.ndarray:
        values = {name: column[:, None] for name, column in zip(self.priors, unknowns.T)}
        return eval(self.formula.replace("^", "**"), {"exp": np.exp, "sqrt": np.sqrt, "cos": np.cos, "log": np.log, "t": self.t, **values})

    def measured(self, truth: list[float], seed: int, memory: float = 0) -> "Test":
        """With made-up measurements; `memory` is the correlation of neighbouring errors."""
        errors = np.random.default_rng(seed).normal(0, self.sd, len(self.t))
        for i in range(1, len(errors)):
            errors[i] = memory * errors[i - 1] + np.sqrt(1 - memory**2) * errors[i]
        return replace(self, y=self.solve(np.array([truth]))[0] + errors)

    @property
    def first(self) -> int:
        return 10 * (len(self.priors) + self.scalar)

    def write(self, folder: Path, seed: int) -> Path:
        folder.mkdir(parents=True)
        save_table(folder / "measured.csv", ["t", "y"], np.column_stack([self.t, self.y]))
        values = "".join(f"{name} = ${{{name}}}; " for name in self.priors)
        positions = "${t}" if self.scalar else " ".join(f"{t:.12g}" for t in np.unique(self.t))
        (folder / "deck.awk").write_text(
            f'BEGIN {{ {values}count = split("{positions}", at, " ")\n'
            f'for (i = 1; i <= count; i++) {{ t = at[i]; printf "t = %.12g y = %.12g\\n", t, {self.formula} }} }}\n'
        )
        inputs = "".join(f"  {name}: {{distribution: uniform, min: {low}, max: {high}, role: unknown}}\n" for name, (low, high) in self.priors.items())
        sd = f", sd: {{y: {self.sd}}}" if self.declared else ""
        if self.scalar:
            inputs += f"  t: {{distribution: uniform, min: {self.t.min()}, max: {self.t.max()}}}\n"
            results, over, curve = "responses: [y]\n", "", ""
        else:
            results, over, curve = "curves:\n  y: {axis: t, from: curves.csv}\n", ", over: 't = (\\S+)'", ", curve: y"
        (folder / "study.yaml").write_text(
            f"seed: {seed}\ninputs:\n{inputs}{results}sampling: {{method: lhs, size: {self.first}}}\nruns: runs.csv\n"
            f"measurements:\n  rig: {{from: measured.csv{curve}{sd}}}\ngates:\n  - {{matchesMeasurements: true}}\n"
            f"solver:\n  command: [awk, -f, deck.awk]\n  templates: [deck.awk]\n  outputs:\n    y: {{pattern: 'y = (\\S+)'{over}}}\n"
        )
        return folder / "study.yaml"

    def posterior(self) -> np.ndarray:
        return tempered(lambda points: -0.5 * np.sum((self.solve(points) - self.y) ** 2, axis=1) / self.sd**2, np.array([*self.priors.values()]))


def tempered(log_likelihood, box: np.ndarray, size: int = 4000) -> np.ndarray:
    """Sequential Monte Carlo from a uniform prior, with differential moves."""
    rng, (low, high), power = np.random.default_rng(1), box.T, 0.0
    points = rng.uniform(low, high, (size, len(box)))
    logs = log_likelihood(points)
    while power < 1:
        step = 1 - power
        while (weights := np.exp(step * (logs - logs.max()))).sum() ** 2 < 0.5 * size * (weights**2).sum():
            step /= 1.5
        kept, power = rng.choice(size, size, p=weights / weights.sum()), power + step
        points, logs = points[kept], logs[kept]
        for _ in range(10):
            moved = points + 10 ** rng.uniform(-1.5, 0, (size, 1)) * (rng.permutation(points) - rng.permutation(points))
            proposed = log_likelihood(moved.clip(low, high))
            taken = ((low <= moved) & (moved <= high)).all(axis=1) & (np.log(rng.random(size)) < power * (proposed - logs))
            points[taken], logs[taken] = moved[taken], proposed[taken]
    return points


def certified(table: Path, priors: dict[str, tuple[float, float]], formula: str, sd: float, runs: int) -> Test | None:
    if not table.exists():
        return None
    t, y = np.loadtxt(table, delimiter=",", skiprows=1).T
    return Test(table.stem, priors, formula, t, sd, runs, y)


HARDENING = Test("hardening", {"s": (200, 400), "q": (50, 300), "b": (5, 40)}, "s + q * (1 - exp(-b * t))", np.linspace(0, 0.2, 100), 3, 70)
RING_DOWN = Test("ring-down", {"k": (30, 50), "m": (0.8, 1.2), "z": (0.02, 0.1)}, "exp(-z * sqrt(k / m) * t) * cos(sqrt(k / m) * t)", np.linspace(0, 3, 90), 0.03, 90)
TESTS = [
    certified(DATA / "nist/Misra1a.csv", {"a": (150, 500), "b": (0.0001, 0.001)}, "a * (1 - exp(-b * t))", 0.10188, 60),
    certified(DATA / "nist/Rat42.csv", {"a": (50, 120), "b": (1, 4), "c": (0.03, 0.12)}, "a / (1 + exp(b - c * t))", 1.1588, 80),
    certified(DATA / "nist/Eckerle4.csv", {"a": (1, 2), "b": (3, 10), "c": (440, 465)}, "a / b * exp(-0.5 * ((t - c) / b)^2)", 0.0067629, 100),
    HARDENING.measured([310, 140, 17], 1),
    RING_DOWN.measured([42, 1.05, 0.05], 2),  # only k / m can be known
    Test("clamp", {"e": (150, 250), "c": (0, 2)}, "t^3 / e + c * t", np.array([4.0, 6, 8, 10, 12]), 0.1, 60, scalar=True).measured([205, 0.7], 3),
]


def calibrated(study: Path) -> tuple[int, np.ndarray]:
    """The exit status, and each unknown's value and bounds."""
    status = product.call("analyze", study, "--out", study.parent / "out", "--no-report").returncode
    if status > 1:
        raise SystemExit(f"analyze exited with {status}")
    found = json.loads((study.parent / "out/results.json").read_text())["calibration"]["inputs"]
    return status, np.array([[entry["value"], *entry["interval"]] for entry in found.values()])


def solved(test: Test, folder: Path, seed: int) -> tuple[np.ndarray, int, np.ndarray]:
    study = test.write(folder, seed)
    product.succeed("run", study)
    _, before = calibrated(study)
    product.succeed("refine", study, "--measurements", "--budget", test.runs - test.first)
    return before, *calibrated(study)


def score(scratch: Path, tests: list[Test], seed: int = 1) -> Targets:
    honest, close, passed = [], [], []
    for test in tests:
        before, status, after = solved(test, scratch / test.name, seed)
        low, middle, high = np.quantile(test.posterior(), [0.025, 0.5, 0.975], axis=0)
        offset, width = np.abs(after[:, 0] - middle) / (high - low), (after[:, 2] - after[:, 1]) / (high - low)
        honest += [*((before[:, 1] <= middle) & (middle <= before[:, 2]))]
        close += [*((offset <= 0.25) & (0.7 <= width) & (width <= 1.6))]
        passed.append(status == 0)
        print(f"{test.name:12}offset over the exact width {offset.round(2)}  width over it {width.round(2)}", flush=True)

    drifting, truth = [], [310, 140, 17]
    for turn in range(6):
        test = replace(HARDENING.measured(truth, 100 * seed + turn, memory=0.9), declared=False)
        after = solved(test, scratch / f"drift-{turn}", seed)[2]
        drifting += [*((after[:, 1] <= truth) & (truth <= after[:, 2]))]

    softening = replace(HARDENING, y=HARDENING.measured(truth, seed).y - 4000 * np.maximum(HARDENING.t - 0.1, 0) ** 2)
    return {
        f"the first sample's intervals hold the answer: {sum(honest)}/{len(honest)}": np.mean(honest) >= 0.85,
        f"refined intervals match the exact ones: {sum(close)}/{len(close)}": np.mean(close) >= 0.8,
        f"right models pass the gate: {sum(passed)}/{len(passed)}": all(passed),
        f"with drifting errors, the truth is held: {sum(drifting)}/{len(drifting)}": np.mean(drifting) >= 0.75,
        "a model that cannot match fails the gate": solved(softening, scratch / "softening", seed)[1] == 1,
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(report(score(Path(folder), [test for test in TESTS if test])))
