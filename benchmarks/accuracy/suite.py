#!/usr/bin/env python3
"""Accuracy and calibration on test functions that others chose. Run it from the project's root.

    suite.py           beside the peers' stored errors
    suite.py peers     runs the peers anew

Each function is analysed as it is and with 5% of its variance as noise. The best peer is picked with hindsight.
"""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy.stats import gmean

import product
import stored
from functions import FUNCTIONS, UNIT
from problems import Problem, Truth, save_table
from score import ERROR_FLOOR, mean_of

NOISE = 0.05
POINTS = 1000
PEERS = ("sklearn-gp", "sklearn-trees", "openturns-pce")
TABLE = stored.HERE / "suite_peers.tsv"


def studies(folder: Path) -> Iterator[tuple[str, Truth]]:
    """Writes each study in turn into the folder."""
    for function in FUNCTIONS:
        inputs, runs, rng = len(function.ranges), function.runs, np.random.default_rng([2026, function.seed])
        samples = [(np.argsort(rng.random((runs, inputs)), axis=0) + rng.random((runs, inputs))) / runs for _ in range(2)]
        *samples, points = (np.round(x, 6).clip(1e-6, 1 - 1e-6) for x in [*samples, rng.random((POINTS, inputs))])
        names, exact = [f"x{i + 1}" for i in range(inputs)], function(points)
        totals = Problem(function.name, function, [UNIT] * inputs, inputs, runs).total_indices()
        save_table(folder / "points.csv", names, points)
        declared = "".join(f"  {name}: {{distribution: uniform, min: 0, max: 1}}\n" for name in names)
        (folder / "study.yaml").write_text(f"inputs:\n{declared}responses: [y]\nsampling: {{method: lhs}}\nruns: runs.csv\n")
        for x, kind, variance in zip(samples, ("exact", "noisy"), (0, exact.var() * NOISE / (1 - NOISE))):
            noise = np.sqrt(variance) * np.random.default_rng([7, function.seed]).normal(size=runs)
            save_table(folder / "runs.csv", names + ["y"], np.column_stack([x, function(x) + noise]))
            yield f"{function.name}-{kind}", Truth(exact, variance, totals)


def score(scratch: Path) -> None:
    peers = stored.read(TABLE)
    ratios, cop_held, indices_held = [], [], []
    print(f"{'study':28}{'error':>8}{'peer':>8}  {'':14}{'CoP':>7}{'true':>7}")
    for name, truth in studies(scratch):
        result = product.analyze(scratch / "study.yaml", scratch / "out")["y"]
        modelled = result["metamodel"] != "none"
        predicted = product.predict(scratch / "out", scratch / "points.csv") if modelled else mean_of(scratch)
        error, true, best = truth.error(predicted), max(truth.cop(predicted), 0), min(peers[name], key=peers[name].get)
        ratios.append(max(error, ERROR_FLOOR) / max(peers[name][best], ERROR_FLOOR))
        cop_held.append(result["copInterval"][0] - 0.002 <= true <= result["copInterval"][1] + 0.002)
        for entry, total in zip(result["inputs"].values(), truth.totals):
            if modelled and total >= 0.02:
                indices_held.append(entry["totalInterval"][0] - 0.005 <= total <= entry["totalInterval"][1] + 0.005)
        print(f"{name:28}{error:8.4f}{peers[name][best]:8.4f}  {best:14}{result['cop']:7.3f}{true:7.3f}", flush=True)
    print(f"error over the best peer's {gmean(ratios):.2f}; behind by a factor of 1.5 in {sum(r > 1.5 for r in ratios)} of {len(ratios)}")
    print(f"the intervals hold the true CoP in {np.mean(cop_held):.2f}, and the true total index in {np.mean(indices_held):.2f}")


def rate_peers(scratch: Path) -> Iterator[tuple[str, int, str, float]]:
    for name, truth in studies(scratch):
        for peer in PEERS:
            yield name, 1, peer, truth.error(stored.run_peer(peer, scratch))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        if sys.argv[1:] == ["peers"]:
            sys.exit(stored.write(TABLE, rate_peers(Path(folder))))
        sys.exit(__doc__ if sys.argv[1:] else score(Path(folder)))
