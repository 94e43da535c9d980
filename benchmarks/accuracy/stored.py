"""The peers' errors, which are kept in tables beside the scripts, since most peers are slow."""

import csv
import json
import os
import subprocess
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent


def run_peer(peer: str, folder: Path) -> np.ndarray:
    """Its predictions for the study in the folder. PEERS_PYTHON overrides Debian's Python."""
    subprocess.run([os.environ.get("PEERS_PYTHON", "/usr/bin/python3"), HERE / "peers.py", peer, folder], check=True)
    return np.array(json.loads((folder / f"{peer}.json").read_text())["predicted"])


def write(table: Path, rows: Iterable[tuple[str, int, str, float]]) -> int:
    """Each row has a problem, a seed, a peer and its error."""
    lines = ["problem\tseed\tpeer\terror"]
    for problem, seed, peer, error in rows:
        lines.append(f"{problem}\t{seed}\t{peer}\t{error:.5f}")
        print(lines[-1], flush=True)
    table.write_text("\n".join(lines) + "\n")
    return 0


def read(table: Path, average: Callable[[list[float]], float] = np.median) -> dict[str, dict[str, float]]:
    """For each problem, each peer's error over the seeds."""
    errors = defaultdict(lambda: defaultdict(list))
    with open(table) as file:
        for row in csv.DictReader(file, delimiter="\t"):
            errors[row["problem"]][row["peer"]].append(float(row["error"]))
    return {problem: {peer: average(own) for peer, own in peers.items()} for problem, peers in errors.items()}
