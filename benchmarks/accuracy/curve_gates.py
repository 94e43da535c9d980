#!/usr/bin/env python3
"""How often the default rules against a baseline fail a build with a curve. Run it from the project's root.

Each trial accepts one sample as the baseline, and holds fresh samples against it: of the same model, and of one whose first
input is moved by a fifth of its range. All have noise. Every other trial has blocks of four runs, which sweep one input and
share a noise of their own.
"""

import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

import product
from problems import save_table

AXIS = np.linspace(0.025, 1, 40)
INPUTS = ["a", "b", "c", "d"]
TRIALS, RUNS, BLOCK = 10, 64, 4
NOISE = 0.05  # of the curves' sd
SHIFT = 0.2
Curve = Callable[..., np.ndarray]

CURVES: dict[str, Curve] = {
    "Hardening": lambda a, b, c, d: 2 + a + (1 + b) * (1 - np.exp(-(3 + 8 * c) * AXIS)) + 0.2 * d * AXIS,
    "Resonance": lambda a, b, c, d: -10 * np.log10((0.2 + 0.15 * a - (0.9 + 0.2 * b) * AXIS**2) ** 2 + ((0.06 + 0.04 * c) * AXIS) ** 2) + d,
    "Ring-down": lambda a, b, c, d: (1 + 0.5 * b) * np.exp(-(1 + 2 * c) * AXIS) * np.cos((10 + 4 * a) * AXIS + 0.3 * d),
    "Front": lambda a, b, c, d: (1 + 0.4 * b) / (1 + np.exp((0.3 + 0.4 * a - AXIS) / (0.03 + 0.03 * c))) + 0.1 * d,
    "Yielding": lambda a, b, c, d: np.minimum((3 + b) * AXIS, 1 + a + 0.5 * c * AXIS) + 0.1 * d,
}


def write(folder: Path, curve: Curve, rng: np.random.Generator, block: int, shift: float) -> Path:
    x = rng.random((RUNS // block, len(INPUTS))).repeat(block, axis=0)
    if block > 1:
        x[:, 1] = np.resize((np.arange(block) + 0.5) / block, RUNS)
    y = curve(*(x + [shift, 0, 0, 0]).T[:, :, None])
    noise = rng.normal(size=y.shape) + rng.normal(size=(RUNS // block, 1)).repeat(block, axis=0)
    save_table(folder / "runs.csv", INPUTS, x)
    save_table(folder / "curves.csv", [f"{t:.6g}" for t in AXIS], y + NOISE * np.sqrt(y.var(axis=0).mean()) * noise)
    (folder / "study.yaml").write_text(f"inputs: [{', '.join(INPUTS)}]\nruns: runs.csv\ncurves:\n  y: {{axis: t, from: curves.csv}}\n")
    return folder / "study.yaml"


def trial(curve: Curve, seed: list[int], block: int) -> list[bool]:
    """Whether the unchanged build fails, and whether the changed one does."""
    rng = np.random.default_rng(seed)
    with tempfile.TemporaryDirectory() as scratch:
        options = ("--out", Path(scratch, "out"), "--no-report")
        product.succeed("baseline", write(Path(scratch), curve, rng, block, 0), *options)
        return [product.fails_a_gate("analyze", write(Path(scratch), curve, rng, block, shift), *options) for shift in (0, SHIFT)]


if __name__ == "__main__":
    print("| Curve | Trials | Unchanged | Input moved |\n|---|---|---|---|")
    for number, (name, formula) in enumerate(CURVES.items()):
        unchanged, changed = np.sum([trial(formula, [number, k], BLOCK if k % 2 else 1) for k in range(TRIALS)], axis=0)
        print(f"| {name} | {TRIALS} | {unchanged} | {changed} |", flush=True)
