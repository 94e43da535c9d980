#!/usr/bin/env python3
"""Few accurate runs helped by many cheap ones. Run it from the project's root; it exits with 1 on a miss.

    fidelity.py          beside the stored errors of SMT's co-Kriging, and beside the accurate runs alone
    fidelity.py peers    runs SMT anew, in the Python that PEERS_PYTHON names

The error is the share of the accurate model's variance missed at new points, as the median of three samples.
The first five pairs are standard ones (Forrester et al. 2007; Xiong et al. 2013; Perdikaris et al. 2017).
"""

import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.stats import gmean, qmc

import product
import stored
from problems import Truth, save_table
from score import ERROR_FLOOR, Targets, mean_of, report

SEEDS = (1, 2, 3)
TABLE = stored.HERE / "fidelity_peers.tsv"
Function = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]  # from inputs on [0, 1] to the accurate and the cheap result


@dataclass(frozen=True)
class Pair:
    function: Function
    inputs: int
    runs: int
    cheap_runs: int
    nested: bool = True  # the accurate runs' designs were also solved cheaply

    @property
    def name(self) -> str:
        return self.function.__name__

    def write(self, folder: Path, seed: int) -> Truth:
        rng = np.random.default_rng(seed)
        x, cheap = (qmc.LatinHypercube(self.inputs, seed=rng).random(size) for size in (self.runs, self.cheap_runs))
        if self.nested:
            cheap[: self.runs] = x
        points, names = rng.random((1000, self.inputs)), [f"x{i + 1}" for i in range(self.inputs)]
        save_table(folder / "runs.csv", names + ["y"], np.column_stack([x, self.function(x)[0]]))
        save_table(folder / "cheap.csv", names + ["y"], np.column_stack([cheap, self.function(cheap)[1]]))
        save_table(folder / "points.csv", names, points)
        inputs = "".join(f"  {name}: {{distribution: uniform, min: 0, max: 1}}\n" for name in names)
        alone = f"inputs:\n{inputs}responses: [y]\nruns: runs.csv\n"
        (folder / "alone.yaml").write_text(alone)
        (folder / "study.yaml").write_text(alone + "lowFidelity:\n  coarse: {runs: cheap.csv}\n")
        return Truth(self.function(points)[0], 0, None)


def forrester(x):
    y = (6 * x[:, 0] - 2) ** 2 * np.sin(12 * x[:, 0] - 4)
    return y, 0.5 * y + 10 * (x[:, 0] - 0.5) - 5


def currin(x):
    def at(a, b):
        decay = 1 - np.exp(-0.5 / np.maximum(b, 1e-12))
        return decay * np.polyval([2300, 1900, 2092, 60], a) / np.polyval([100, 500, 4, 20], a)

    a, b = x.T
    return at(a, b), np.mean([at(a + i, b + j) for i in (-0.05, 0.05) for j in (-0.05, 0.05)], axis=0)


def park(x):
    a, b, c, d = np.maximum(x, 1e-8).T
    y = a / 2 * (np.sqrt(1 + (b + c**2) * d / a**2) - 1) + (a + 3 * d) * np.exp(1 + np.sin(c))
    return y, (1 + np.sin(a) / 10) * y - 2 * a + b**2 + c**2 + 0.5


def borehole(x):
    low, high = np.array([[0.05, 100, 63070, 990, 63.1, 700, 1120, 9855], [0.15, 50000, 115600, 1110, 116, 820, 1680, 12045]])
    well, reach, upper, head, lower, foot, length, conductivity = (low + x * (high - low)).T
    log = np.log(reach / well)
    resistance = 2 * length * upper / (log * well**2 * conductivity) + upper / lower
    return tuple(factor * upper * (head - foot) / (log * (offset + resistance)) for factor, offset in ((2 * np.pi, 1), (5, 1.5)))


def squared(x):
    wave = np.sin(8 * np.pi * x[:, 0])
    return (x[:, 0] - np.sqrt(2)) * wave**2, wave


def stiff_mesh(x):
    """A coarse mesh is 6% too stiff, which moves a resonance."""
    stiffness, mass, damping, force = 0.6 + x[:, 0], 0.7 + 0.6 * x[:, 1], 0.12 + 0.13 * x[:, 2], 0.8 + 0.4 * x[:, 3]
    return tuple(force / np.hypot(k - mass, 2 * damping * np.sqrt(k * mass)) for k in (stiffness, 1.06 * stiffness))


def missing_physics(x):
    """The cheap model knows nothing of the fifth input."""
    known = 10 * np.sin(np.pi * x[:, 0] * x[:, 1]) + 20 * (x[:, 2] - 0.5) ** 2 + 10 * x[:, 3]
    return known + 5 * x[:, 4], 0.8 * known + 2


def unrelated(x):
    return np.exp(x[:, 0] + x[:, 1]) + np.sin(5 * x[:, 2]) + x[:, 3] * x[:, 0], np.cos(9 * x[:, 3] * x[:, 4]) + np.sin(7 * x[:, 1])


PROBLEMS = [
    Pair(forrester, 1, 8, 30),
    Pair(currin, 2, 10, 50),
    Pair(park, 4, 10, 60, nested=False),
    Pair(borehole, 8, 12, 100),
    Pair(squared, 1, 16, 70),
    Pair(stiff_mesh, 10, 20, 150, nested=False),
    Pair(missing_physics, 12, 16, 150),
    Pair(unrelated, 5, 30, 120),
]


def analysed(study: Path) -> tuple[dict, np.ndarray]:
    folder = study.parent
    result = product.analyze(study, folder / "out")["y"]
    return result, product.predict(folder / "out", folder / "points.csv") if result["metamodel"] != "none" else mean_of(folder)


def score(scratch: Path, problems: list[Pair]) -> Targets:
    peers = stored.read(TABLE)
    over_best, over_alone, covered = [], [], []
    for problem in problems:
        errors = []
        for seed in SEEDS:
            truth = problem.write(scratch, seed)
            (result, predicted), (_, alone) = (analysed(scratch / study) for study in ("study.yaml", "alone.yaml"))
            errors.append([max(truth.error(each), ERROR_FLOOR) for each in (predicted, alone)])
            covered.append(result["copInterval"][0] <= max(truth.cop(predicted), 0) + 0.002)
        error, without = np.median(errors, axis=0)
        theirs = {"smt-mfk": max(peers[problem.name]["smt-mfk"], ERROR_FLOOR), "alone": without}
        over_best.append(error / min(theirs.values()))
        over_alone.append(error / theirs["alone"])
        print(f"{problem.name:18}error {error:.4f}  co-Kriging {theirs['smt-mfk']:.4f}  alone {theirs['alone']:.4f}", flush=True)
    return {
        f"error/better peer {gmean(over_best):.2f} <= 0.8": gmean(over_best) <= 0.8,
        f"worst over the accurate runs alone {max(over_alone):.2f} <= 1.5": max(over_alone) <= 1.5,
        f"CoP's lower bound holds in {np.mean(covered):.2f} >= 0.85": np.mean(covered) >= 0.85,
    }


def rate_peer(scratch: Path) -> Iterator[tuple[str, int, str, float]]:
    for problem in PROBLEMS:
        for seed in SEEDS:
            truth = problem.write(scratch, seed)
            yield problem.name, seed, "smt-mfk", truth.error(stored.run_peer("smt-mfk", scratch))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(stored.write(TABLE, rate_peer(Path(folder))) if sys.argv[1:] == ["peers"] else report(score(Path(folder), PROBLEMS)))
