#!/usr/bin/env python3
"""Curves as responses. Run it from the project's root; it exits with 1 on a miss.

    curves.py          beside the peer's stored errors
    curves.py peers    runs the peer anew

The error is the share of the variance missed on other runs, both integrated along the axis.
"""

import json
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.stats import gmean, qmc

import product
import stored
from problems import DATA, save_table
from score import ERROR_FLOOR, Targets, report

SEEDS = (1, 2, 3)
TABLE = stored.HERE / "curve_peers.tsv"
Runs = tuple[np.ndarray, np.ndarray, np.ndarray]  # inputs, the axis, curves
Function = Callable[[np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Curves:
    name: str
    load: Callable[[], Runs]
    runs: int
    function: Function | None = None  # of inputs on [0, 1], where it is known

    def write(self, folder: Path, seed: int) -> Runs:
        """Writes a study of some runs, and returns up to 300 others."""
        x, axis, y = self.load()
        order = np.random.default_rng(seed).permutation(len(x))
        known, unseen = order[: self.runs], order[self.runs : self.runs + 300]
        names = [f"x{i + 1}" for i in range(x.shape[1])]
        save_table(folder / "runs.csv", names, x[known])
        save_table(folder / "curves.csv", [f"{position:.12g}" for position in axis], y[known])
        save_table(folder / "points.csv", names, x[unseen])
        law = "{distribution: uniform, min: 0, max: 1}" if self.function else "{}"
        inputs = "".join(f"  {name}: {law}\n" for name in names)
        (folder / "study.yaml").write_text(f"inputs:\n{inputs}runs: runs.csv\ncurves:\n  y: {{axis: t, from: curves.csv}}\n")
        return x[unseen], axis, y[unseen]


def recorded(name: str, runs: int) -> Curves:
    def load() -> Runs:
        table = np.loadtxt(DATA / "curves" / name / "curves.csv", delimiter=",")
        return np.loadtxt(DATA / "curves" / name / "inputs.csv", delimiter=",", skiprows=1, ndmin=2), table[0], table[1:]

    return Curves(name, load, runs)


def computed(function: Function, axis: np.ndarray, inputs: int, runs: int) -> Curves:
    x = np.random.default_rng(5).random((700, inputs))
    return Curves(function.__name__, lambda: (x, axis, function(x, axis)), runs, function)


def three_masses(x: np.ndarray, frequency: np.ndarray) -> np.ndarray:
    """The transfer from the first to the last mass of a damped chain, in dB: three resonances that move."""
    k, mass, damping = 0.6 + 0.8 * x[:, :4], np.column_stack([0.7 + 0.6 * x[:, 6:8], np.ones(len(x))]), 0.02 + 0.03 * x[:, 8]
    stiffness = np.zeros((len(x), 3, 3))
    stiffness[:, [0, 1, 2], [0, 1, 2]] = k[:, :3] + k[:, 1:] * [1, 1, 0.1]
    stiffness[:, [0, 1], [1, 2]] = stiffness[:, [1, 2], [0, 1]] = -k[:, 1:3]
    squares, shapes = np.linalg.eigh(stiffness / np.sqrt(mass[:, :, None] * mass[:, None, :]))
    shapes = shapes / np.sqrt(mass)[:, :, None]
    poles = squares[:, :, None] - frequency**2 + 2j * damping[:, None, None] * np.sqrt(squares)[:, :, None] * frequency
    return 20 * np.log10(np.abs(((shapes[:, 0] * shapes[:, 2])[:, :, None] / poles).sum(axis=1)))


RECORDED = {"flyer": 150, "antenna": 150, "tsunami": 80, "airfoil": 30}
PROBLEMS = [recorded(name, runs) for name, runs in RECORDED.items() if (DATA / "curves" / name).exists()]
PROBLEMS.append(computed(three_masses, np.linspace(0.1, 2.4, 300), 12, 120))


def missed(predicted: np.ndarray, axis: np.ndarray, exact: np.ndarray) -> float:
    return float(np.mean((predicted - exact) ** 2, axis=0) @ np.gradient(axis) / (exact.var(axis=0) @ np.gradient(axis)))


def total_indices(function: Function, axis: np.ndarray, inputs: int) -> np.ndarray:
    """Each input's total effect over the variance, both integrated along the axis."""
    a, b = np.hsplit(qmc.Sobol(2 * inputs, seed=1).random_base2(12), 2)
    y = function(a, axis)
    return np.array([missed(function(np.where(np.arange(inputs) == i, b, a), axis), axis, y) / 2 for i in range(inputs)])


def score(scratch: Path, problems: list[Curves]) -> Targets:
    peers = stored.read(TABLE)
    ratios, overstated, index_errors = [], [], []
    for problem in problems:
        rows = []
        for seed in SEEDS:
            x, axis, exact = problem.write(scratch, seed)
            product.succeed("analyze", scratch / "study.yaml", "--out", scratch / "out", "--no-report")
            result = json.loads((scratch / "out/results.json").read_text())["curves"]["y"]
            printed = product.succeed("predict", scratch / "out/model.json", scratch / "points.csv", "--curve", "y")
            error = missed(np.loadtxt(printed.splitlines()[1:], delimiter=","), axis, exact)
            rows.append([error, result["cop"] - (1 - error)])
            if problem.function:
                totals = [result["inputs"][f"x{i + 1}"]["total"] for i in range(x.shape[1])]
                index_errors.append(np.abs(totals - total_indices(problem.function, axis, x.shape[1])).max())
        error, peer = np.median(rows, axis=0)[0], peers[problem.name]["sklearn-modes"]
        ratios.append(max(error, ERROR_FLOOR) / max(peer, ERROR_FLOOR))
        overstated.append(np.mean(rows, axis=0)[1])
        print(f"{problem.name:16}error {error:.4f}  peer {peer:.4f}  CoP - true {overstated[-1]:+.3f}", flush=True)
    return {
        f"error/peer {gmean(ratios):.2f} <= 0.85": gmean(ratios) <= 0.85,
        f"worst {max(ratios):.2f} <= 1.2": max(ratios) <= 1.2,
        f"CoP overstated by at most {max(overstated):+.3f} <= 0.05": max(overstated) <= 0.05,
        f"index error {np.median(index_errors):.3f} <= 0.05": np.median(index_errors) <= 0.05,
    }


def rate_peer(scratch: Path) -> Iterator[tuple[str, int, str, float]]:
    for problem in PROBLEMS:
        for seed in SEEDS:
            _, axis, exact = problem.write(scratch, seed)
            np.save(scratch / "outputs.npy", np.loadtxt(scratch / "curves.csv", delimiter=",", skiprows=1))
            yield problem.name, seed, "sklearn-modes", missed(stored.run_peer("sklearn-modes", scratch), axis, exact)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(stored.write(TABLE, rate_peer(Path(folder))) if sys.argv[1:] == ["peers"] else report(score(Path(folder), PROBLEMS)))
