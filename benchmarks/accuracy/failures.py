#!/usr/bin/env python3
"""Small probabilities of failure from few solver runs. Run it from the project's root; it exits with 1 on a miss.

The problems are standard ones, with reference values from quadrature or importance sampling; awk is the solver.
"""

import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import product
from score import Targets, report


def normal(mean: float, sd: float) -> str:
    return f"{{distribution: normal, mean: {mean}, sd: {sd}}}"


@dataclass(frozen=True)
class Margin:
    """The design fails where g < 0."""

    name: str
    inputs: dict[str, str]
    formula: str  # awk statements that set g
    probability: float
    runs: int  # in all, the first sample included

    def write(self, folder: Path, seed: int, size: int) -> Path:
        folder.mkdir(parents=True)
        values = "".join(f"{name} = ${{{name}}}; " for name in self.inputs)
        (folder / "deck.awk").write_text(
            "function abs(v) { return v < 0 ? -v : v }\nfunction min(p, q) { return p < q ? p : q }\n"
            f'BEGIN {{ {values}{self.formula}; printf "g = %.12g\\n", g }}\n'
        )
        inputs = "".join(f"  {name}: {law}\n" for name, law in self.inputs.items())
        (folder / "study.yaml").write_text(
            f"seed: {seed}\ninputs:\n{inputs}responses:\n  g: {{limits: {{min: 0}}}}\nsampling: {{method: lhs, size: {size}}}\nruns: runs.csv\n"
            "solver:\n  command: [awk, -f, deck.awk]\n  templates: [deck.awk]\n  outputs:\n    g: {pattern: 'g = (\\S+)'}\n"
        )
        return folder / "study.yaml"


PAIR = {"a": normal(0, 1), "b": normal(0, 1)}
OSCILLATOR = {"m": normal(1, 0.05), "c1": normal(1, 0.1), "c2": normal(0.1, 0.01), "r": normal(0.5, 0.05), "t": normal(1, 0.2)}
SWING = "w = sqrt((c1 + c2) / m); g = 3 * r - abs(2 * F / (m * w^2) * sin(w * t / 2))"
SHAFT = {
    "s": "{distribution: uniform, min: 70, max: 80}",
    "d": normal(39, 0.1),
    "F": "{distribution: gumbel, mean: 1500, sd: 350}",
    "L": normal(400, 0.1),
    "T": normal(250000, 35000),
}
PARTS = {f"x{i}": "{distribution: exponential, mean: 1}" for i in range(20)}
PROBLEMS = [
    Margin("four-branches", PAIR, "g = min(3 + 0.1 * (a - b)^2 - abs(a + b) / sqrt(2), 7 / sqrt(2) - abs(a - b))", 2.2228e-3, 100),
    Margin("hat", PAIR, "g = 0.5 * (a - 2)^2 - 1.5 * (b - 5)^3 - 3", 2.8745e-5, 30),
    Margin("oscillator", {**OSCILLATOR, "F": normal(0.6, 0.1)}, SWING, 9.10e-6, 67),
    Margin("shaft", SHAFT, "g = s - 32 / (3.14159265359 * d^3) * sqrt(F^2 * L^2 / 16 + T^2)", 7.72e-4, 70),
    Margin("twenty-parts", PARTS, f"g = {' + '.join(PARTS)} - 8.951", 9.906e-4, 80),
]


def failure(study: Path) -> dict:
    return product.analyze(study, study.parent / "out")["g"]["statistics"].get("failure", {})


def score(scratch: Path, problems: list[Margin], seeds: tuple[int, ...] = (1, 2)) -> Targets:
    close, covered_before, covered_after = [], [], []
    for problem in problems:
        for seed in seeds:
            size = max(16, 2 * len(problem.inputs) + 8)
            study = problem.write(scratch / f"{problem.name}-{seed}", seed, size)
            product.succeed("run", study)
            before = failure(study)
            product.succeed("refine", study, "--limits", "--budget", problem.runs - size)
            after = failure(study)
            # Before refining, the product may decline to give a figure.
            for found, covered, default in ((before, covered_before, [0, 1]), (after, covered_after, [1, 1])):
                low, high = found.get("interval", default)
                covered.append(low <= 1.01 * problem.probability and 0.99 * problem.probability <= high)
            low, high = after.get("interval", [0, 1])
            close.append(abs(after.get("value", 0) / problem.probability - 1) <= 0.2 and high <= 3 * low)
            print(f"{problem.name:16}true {problem.probability:.3g}  found {after.get('value', 0):.3g} ({low:.3g} to {high:.3g})", flush=True)
    wanted = 0.8 * len(close)
    return {
        f"within 20%, interval under threefold: {sum(close)}/{len(close)}": sum(close) >= wanted,
        f"covered before refining: {sum(covered_before)}/{len(close)}": sum(covered_before) >= wanted,
        f"covered after: {sum(covered_after)}/{len(close)}": sum(covered_after) >= wanted,
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(report(score(Path(folder), PROBLEMS)))
