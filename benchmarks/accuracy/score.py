#!/usr/bin/env python3
"""Scores the built product against known answers and against the peers. Run it from the project's root.

    score.py accuracy [NAME...]   prediction error, index error, honesty of the CoP, index intervals
    score.py noise                responses that no input explains
    score.py intervals            confidence intervals of the beam's Latin hypercube estimates
    score.py speed [NAME...]      whole-process time beside the peers, which must be installed
    score.py peers [NAME...]      runs the installed peers anew, and stores their errors in peers.tsv

NAME keeps the problems whose name starts with it. Exits with 1 where a target is missed.
"""

import csv
import json
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.stats import gmean, norm

import product
from problems import PROBLEMS, Problem, Recorded, save_table
from stored import HERE

ERROR_FLOOR = 0.002  # nobody acts on a difference below this
INDEX_FLOOR = 0.01
Targets = dict[str, bool]


def best_peers(table: Path) -> tuple[dict[str, np.ndarray], list[int]]:
    """For each problem the least median error and index error that any peer reached, and the seeds used."""
    scores, seeds = defaultdict(lambda: defaultdict(list)), set()
    with open(table) as file:
        for row in csv.DictReader(file, delimiter="\t"):
            scores[row["problem"]][row["peer"]].append([float(row["error"]), float(row["index_error"])])
            seeds.add(int(row["seed"]))
    best = {name: np.fmin.reduce([np.median(rows, axis=0) for rows in peers.values()]) for name, peers in scores.items()}
    return best, sorted(seeds)


def mean_of(folder: Path) -> np.ndarray:
    """What an unexplained response predicts."""
    return np.loadtxt(folder / "runs.csv", delimiter=",", skiprows=1)[:, -1].mean()


def accuracy(scratch: Path, problems: list[Problem | Recorded], table: Path = HERE / "peers.tsv") -> Targets:
    peers, seeds = best_peers(table)
    ratios, index_ratios, overstated, covered = [], [], [], []
    print(f"{'problem':22}{'error':>8}{'peer':>8}{'index':>8}{'peer':>8}{'CoP - true':>12}")
    for problem in (problem for problem in problems if problem.name in peers):
        rows = []
        for seed in seeds:
            folder = scratch / f"{problem.name}-{seed}"
            truth = problem.write(folder, seed)
            result = product.analyze(folder / "study.yaml", folder / "out")["y"]
            predicted = product.predict(folder / "out", folder / "points.csv") if result["metamodel"] != "none" else mean_of(folder)
            inputs = [result["inputs"][f"x{i + 1}"] for i in range(len(result["inputs"]))]
            totals = [entry["total"] for entry in inputs]
            rows.append([truth.error(predicted), truth.index_error(totals), result["cop"] - truth.cop(predicted)])
            if truth.totals is not None:
                intervals = [(entry.get("totalInterval"), true) for entry, true in zip(inputs, truth.totals) if true >= 0.02]
                covered += [bool(bounds) and bounds[0] - 0.002 <= true <= bounds[1] + 0.002 for bounds, true in intervals]
        error, index_error, _ = np.median(rows, axis=0)
        peer_error, peer_index_error = peers[problem.name]
        overstated.append(np.mean(rows, axis=0)[2])
        ratios.append(max(error, ERROR_FLOOR) / max(peer_error, ERROR_FLOOR))
        if not np.isnan(index_error):
            index_ratios.append(max(index_error, INDEX_FLOOR) / max(peer_index_error, INDEX_FLOOR))
        figures = f"{error:8.4f}{peer_error:8.4f}{index_error:8.3f}{peer_index_error:8.3f}{overstated[-1]:+12.3f}"
        print(f"{problem.name:22}{figures}", flush=True)
    targets = {
        f"error/peer {gmean(ratios):.2f} <= 0.65": gmean(ratios) <= 0.65,
        f"worst {max(ratios):.2f} <= 1.15": max(ratios) <= 1.15,
        f"CoP bias {np.mean(overstated):+.3f} in -0.04..+0.01": -0.04 <= np.mean(overstated) <= 0.01,
        f"worst {max(overstated):+.3f} <= 0.05": max(overstated) <= 0.05,
    }
    if index_ratios:
        targets[f"index error/peer {gmean(index_ratios):.2f} <= 0.8"] = gmean(index_ratios) <= 0.8
        targets[f"index intervals cover {np.mean(covered):.2f} >= 0.88"] = np.mean(covered) >= 0.88
    return targets


def noise(scratch: Path, seed: int = 1) -> Targets:
    rng = np.random.default_rng(seed)
    inputs, responses = [f"x{i}" for i in range(40)], [f"y{i}" for i in range(20)]
    save_table(scratch / "runs.csv", inputs + responses, np.column_stack([rng.random((60, 40)), rng.normal(size=(60, 20))]))
    options = [word for name in responses for word in ("--response", name)]
    results = product.analyze(scratch / "runs.csv", scratch / "out", *options).values()
    explained = sum(result["cop"] > 0.1 for result in results)
    blamed = sum(any(entry["selected"] for entry in result["inputs"].values()) for result in results)
    return {f"CoP above 0.1 in {explained}/20 <= 1": explained <= 1, f"inputs named in {blamed}/20 <= 2": blamed <= 2}


BEAM_STUDY = """format: 1
name: beam
inputs:
  h: {distribution: uniform, min: 95, max: 105}
  b: {distribution: uniform, min: 45, max: 55}
  E: {distribution: normal, mean: 210000, sd: 10000}
  F: {distribution: normal, mean: 2500, sd: 300}
  a: {distribution: uniform, min: 0, max: 6500}
responses: [w]
sampling: {method: lhs}
runs: runs.csv
"""


def beam_studies(rng: np.random.Generator, studies: int, runs: int) -> np.ndarray:
    """Latin hypercubes of a 6,500 mm cantilever loaded at `a`: columns h, b, E, F, a and the tip deflection."""
    shape = (5, studies, runs)
    u = (np.argsort(rng.random(shape), axis=2) + rng.random(shape)) / runs
    h, b, a = 95 + 10 * u[0], 45 + 10 * u[1], 6500 * u[4]
    modulus, force = norm.ppf(u[2], 210000, 10000), norm.ppf(u[3], 2500, 300)
    return np.stack([h, b, modulus, force, a, 2 * force * a**2 * (3 * 6500 - a) / (modulus * b * h**3)], axis=-1)


def intervals(scratch: Path, seed: int = 1, studies: int = 60, runs: int = 50) -> Targets:
    statistics = {
        "mean": lambda w: w.mean(axis=-1),
        "sd": lambda w: w.std(axis=-1, ddof=1),
        "q0.95": lambda w: np.quantile(w, 0.95, axis=-1),
    }
    rng = np.random.default_rng(seed)
    repeated = beam_studies(rng, 20000, runs)[..., -1]
    (scratch / "study.yaml").write_text(BEAM_STUDY)
    found = []
    for table in beam_studies(rng, studies, runs):
        save_table(scratch / "runs.csv", ["h", "b", "E", "F", "a", "w"], table)
        found.append(product.analyze(scratch / "study.yaml", scratch / "out")["w"]["statistics"])
    targets = {}
    for name, statistic in statistics.items():
        low, high = np.array([entry[name]["interval"] for entry in found]).T
        true, real_width = statistic(repeated.ravel()), np.ptp(np.quantile(statistic(repeated), [0.025, 0.975]))
        width, coverage = np.median(high - low) / real_width, np.mean((low <= true) & (true <= high))
        targets[f"{name} width/real {width:.2f} in 0.9..1.15"] = 0.9 <= width <= 1.15
        targets[f"covers {coverage:.2f} >= 0.87 ({name})"] = coverage >= 0.87  # 0.95 less the scatter of 60 trials
    return targets


def seconds(command: list[str | Path]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def speed(scratch: Path, problems: list[Problem | Recorded]) -> Targets:
    gains: dict[str, list[float]] = defaultdict(list)
    for problem in problems:
        folder = scratch / problem.name
        problem.write(folder, 1)
        ours = seconds([*product.COMMAND, "analyze", folder / "study.yaml", "--out", folder / "out", "--no-report"])
        for peer in ["sklearn-gp", "sklearn-folds"] + ["tgp"] * problem.jumps:
            theirs = seconds([HERE / "peers.py", peer, folder])
            gains[peer].append(theirs / ours)
            print(f"{problem.name:22}{ours:7.1f} s   {peer:14}{theirs:7.1f} s", flush=True)
    print("; ".join(f"{gmean(gain):.1f} times as fast as {peer}" for peer, gain in gains.items()))
    wanted = {"sklearn-gp": 2, "tgp": 15}
    return {f"{gmean(gains[peer]):.1f}x {peer} >= {least}": gmean(gains[peer]) >= least for peer, least in wanted.items() if peer in gains}


def run_peers(scratch: Path, problems: list[Problem | Recorded], table: Path = HERE / "peers.tsv") -> Targets:
    header, *rows = table.read_text().splitlines()
    seeds = best_peers(table)[1]
    for problem in problems:
        rows = [row for row in rows if row.split("\t")[0] != problem.name]
        for seed in seeds:
            truth = problem.write(scratch, seed)
            for peer in ["sklearn-gp", "sklearn-trees", "openturns-pce"] + ["tgp"] * problem.jumps:
                subprocess.run([HERE / "peers.py", peer, scratch], check=True)
                found = json.loads((scratch / f"{peer}.json").read_text())
                errors = truth.error(np.array(found["predicted"])), truth.index_error(found["totals"])
                rows.append(f"{problem.name}\t{seed}\t{peer}\t{errors[0]:.5f}\t{errors[1]:.4f}")
                print(rows[-1], flush=True)
        table.write_text("\n".join([header, *rows]) + "\n")
    return {}


def report(targets: Targets) -> int:
    missed = [text for text, holds in targets.items() if not holds]
    if len(missed) < len(targets):
        print("met: " + "; ".join(text for text in targets if text not in missed))
    if missed:
        print("missed: " + "; ".join(missed))
    return int(bool(missed))


def main(check: str = "", *names: str) -> int:
    problems = [problem for problem in PROBLEMS if problem.name.startswith(names or "")]
    with tempfile.TemporaryDirectory() as scratch:
        if check in ("accuracy", "speed", "peers"):
            return report({"accuracy": accuracy, "speed": speed, "peers": run_peers}[check](Path(scratch), problems))
        if check in ("noise", "intervals"):
            return report({"noise": noise, "intervals": intervals}[check](Path(scratch)))
    raise SystemExit(__doc__)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
