#!/usr/bin/env python3
"""Fields on a mesh as responses. Run it from the project's root; it exits with 1 on a miss.

    fields.py accuracy    beside the peer's stored errors
    fields.py scale       the time and the page's size for large meshes
    fields.py peers       runs the peer anew, after linear interpolation

The error is the share of the variance missed on other runs, both integrated over the reference mesh.
"""

import json
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import factorial
from pathlib import Path

import numpy as np
from scipy.interpolate import griddata
from scipy.spatial import Delaunay
from scipy.stats import gmean, qmc

import product
import stored
from problems import DATA, save_table
from score import ERROR_FLOOR, Targets, report, seconds

SEEDS = (1, 2)
TABLE = stored.HERE / "field_peers.tsv"
Function = Callable[[np.ndarray, np.ndarray], np.ndarray]  # from inputs on [0, 1] and nodes to a run a row


@dataclass(frozen=True)
class Mesh:
    nodes: np.ndarray
    cells: np.ndarray  # triangles or tetrahedra

    @property
    def weights(self) -> np.ndarray:
        corners = self.nodes[self.cells].astype(float)
        sizes = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / factorial(self.nodes.shape[1])
        return np.bincount(self.cells.ravel(), np.repeat(sizes, self.cells.shape[1]))

    def write(self, path: Path, values: np.ndarray) -> None:
        def array(kind: str, label: str, numbers: np.ndarray) -> str:
            return f'<DataArray type="{kind}" {label} format="ascii">{" ".join(f"{v:.9g}" for v in numbers.ravel().tolist())}</DataArray>\n'

        count, corners = self.cells.shape
        path.write_text(
            '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian"><UnstructuredGrid>\n'
            f'<Piece NumberOfPoints="{len(self.nodes)}" NumberOfCells="{count}"><Points>\n'
            + array("Float64", 'NumberOfComponents="3"', np.pad(self.nodes, ((0, 0), (0, 3 - self.nodes.shape[1]))))
            + "</Points><Cells>\n"
            + array("Int32", 'Name="connectivity"', self.cells)
            + array("Int32", 'Name="offsets"', corners * np.arange(1, count + 1))
            + array("UInt8", 'Name="types"', np.full(count, {3: 5, 4: 10}[corners]))
            + "</Cells><PointData>\n"
            + array("Float64", 'Name="y"', values)
            + "</PointData></Piece></UnstructuredGrid></VTKFile>\n"
        )


def square(side: int, grading: float = 1, jitter: np.random.Generator | None = None) -> Mesh:
    """The unit square, finer towards the origin; with `jitter`, meshed anew."""
    nodes = np.stack(np.meshgrid(*[np.linspace(0, 1, side)] * 2), axis=-1).reshape(-1, 2)
    if jitter:
        nodes = jitter.permutation(nodes + (nodes % 1 > 0) * jitter.uniform(-0.3, 0.3, nodes.shape) / side)
    return Mesh(nodes**grading, Delaunay(nodes).simplices)


@dataclass(frozen=True)
class Fields:
    name: str
    runs: int
    reference: Mesh
    x: np.ndarray
    y: np.ndarray  # on the reference mesh
    function: Function | None = None
    own: Callable[[int], tuple[Mesh, np.ndarray]] | None = None  # a run's mesh and values, where meshes differ

    def write(self, folder: Path, seed: int) -> tuple[np.ndarray, np.ndarray]:
        """Writes a study of some runs, and returns their positions and those of up to 100 others."""
        order = np.random.default_rng(seed).permutation(len(self.x))
        known, unseen, names = order[: self.runs], order[self.runs :][:100], [f"x{i + 1}" for i in range(self.x.shape[1])]
        (folder / "results").mkdir(parents=True)
        self.reference.write(folder / "reference.vtu", self.y[0])
        for number, run in enumerate(known, 1):
            mesh, values = self.own(run) if self.own else (self.reference, self.y[run])
            mesh.write(folder / f"results/{number}.vtu", values)
        save_table(folder / "runs.csv", ["run"] + names, np.column_stack([np.arange(1, self.runs + 1), self.x[known]]))
        save_table(folder / "points.csv", names, self.x[unseen])
        declared = "{distribution: uniform, min: 0, max: 1}" if self.function else "{}"
        inputs = "".join(f"  {name}: {declared}\n" for name in names)
        (folder / "study.yaml").write_text(f"inputs:\n{inputs}runs: runs.csv\nfields:\n  y: {{from: 'results/${{run}}.vtu', mesh: reference.vtu}}\n")
        return known, unseen

    def missed(self, predicted: np.ndarray, exact: np.ndarray) -> float:
        return float(np.mean((predicted - exact) ** 2, axis=0) @ self.reference.weights / (exact.var(axis=0) @ self.reference.weights))

    def total_indices(self) -> np.ndarray:
        a, b = np.hsplit(qmc.Sobol(2 * self.x.shape[1], seed=1).random_base2(11), 2)
        y, swaps = self.function(a, self.reference.nodes), np.eye(self.x.shape[1], dtype=bool)
        return np.array([self.missed(self.function(np.where(swap, b, a), self.reference.nodes), y) / 2 for swap in swaps])


def recorded(folder: Path, runs: int) -> Fields:
    arrays = np.load(folder / "runs.npz")
    return Fields(folder.name, runs, Mesh(arrays["nodes"], arrays["cells"]), arrays["inputs"], arrays["values"].astype(float))


def computed(function: Function, inputs: int, runs: int, mesh: Mesh, remeshed: bool = False) -> Fields:
    x = np.random.default_rng(5).random((runs + 100, inputs))

    def own(run: int) -> tuple[Mesh, np.ndarray]:
        anew = square(30 + run % 15, jitter=np.random.default_rng(run))
        return anew, function(x[[run]], anew.nodes)[0]

    return Fields(function.__name__, runs, mesh, x, function(x, mesh.nodes), function, own if remeshed else None)


def notch(x: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """A stress that peaks in the finely meshed corner: x4 rules most of the nodes, and x3 most of the area."""
    distance, angle = np.hypot(*nodes.T), np.arctan2(*nodes.T)
    peak = (1 + x[:, [0]]) * np.exp(-distance / (0.02 + 0.1 * x[:, [1]])) * (2 + np.cos(2 * angle + 3 * x[:, [3]]))
    return np.hypot(peak, 1 + x[:, [2]] * nodes[:, 0] + 0.3 * np.sin(5 * x[:, [4]]) * nodes[:, 1])


def hot_spot(x: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """The temperature round a heat source that moves."""
    squares = (nodes[:, 0] - 0.25 - 0.5 * x[:, [0]]) ** 2 + (nodes[:, 1] - 0.35 - 0.3 * x[:, [1]]) ** 2
    return 20 + (60 + 30 * x[:, [2]]) * np.exp(-squares / (0.015 + 0.02 * x[:, [3]]))


def warpage(x: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    u, v = nodes.T
    return np.sin((2 + 3 * x[:, [0]]) * u) * np.cos((1 + 3 * x[:, [1]]) * v) / (0.6 + x[:, [2]]) + x[:, [3]] * (u - 0.5) * v


RECORDED = {DATA / "fields/spiral": 35, DATA / "fields/cantilever": 12}
PROBLEMS = [
    *(recorded(folder, runs) for folder, runs in RECORDED.items() if folder.exists()),
    computed(notch, 10, 40, square(40, grading=3)),
    computed(hot_spot, 8, 80, square(40)),
    computed(warpage, 8, 40, square(36), remeshed=True),
]


def accuracy(scratch: Path) -> Targets:
    peers = stored.read(TABLE, np.mean)
    ratios, overstated, index_errors = [], [], []
    for problem in PROBLEMS:
        rows = []
        for seed in SEEDS:
            folder = scratch / f"{problem.name}-{seed}"
            _, unseen = problem.write(folder, seed)
            product.succeed("analyze", folder / "study.yaml", "--out", folder / "out", "--no-report")
            result = json.loads((folder / "out/results.json").read_text())["fields"]["y"]
            printed = product.succeed("predict", folder / "out/model.json", folder / "points.csv", "--field", "y")
            error = problem.missed(np.loadtxt(printed.splitlines()[1:], delimiter=","), problem.y[unseen])
            rows.append([error, result["cop"] - (1 - error)])
            if problem.function:
                totals = [result["inputs"][f"x{i + 1}"]["total"] for i in range(problem.x.shape[1])]
                index_errors.append(np.abs(totals - problem.total_indices()).max())
        (error, excess), peer = np.mean(rows, axis=0), peers[problem.name]["sklearn-modes"]
        ratios.append(max(error, ERROR_FLOOR) / max(peer, ERROR_FLOOR))
        overstated.append(excess)
        print(f"{problem.name:16}error {error:.4f}  peer {peer:.4f}  CoP - true {excess:+.3f}", flush=True)
    return {
        f"error/peer {gmean(ratios):.2f} <= 0.6": gmean(ratios) <= 0.6,
        f"worst {max(ratios):.2f} <= 1.3": max(ratios) <= 1.3,
        f"CoP overstated by at most {max(overstated):+.3f} <= 0.05": max(overstated) <= 0.05,
        f"worst index error {max(index_errors):.3f} <= 0.06": max(index_errors) <= 0.06,
    }


def scale(scratch: Path) -> Targets:
    os.environ["JAVA_TOOL_OPTIONS"], times = "-Xmx2g", []
    for side in (141, 447):
        computed(notch, 10, 60, square(side, grading=3)).write(scratch / str(side), 1)
        times.append(seconds([*product.COMMAND, "analyze", scratch / f"{side}/study.yaml", "--out", scratch / f"{side}/out"]))
    megabytes = (scratch / "447/out/index.html").stat().st_size / 1e6
    return {
        f"20,000 nodes in {times[0]:.0f} s, and 200,000 in {times[1] / times[0]:.1f} times that <= 10": times[1] <= 10 * times[0],
        f"their page has {megabytes:.1f} MB <= 10": megabytes <= 10,
    }


def rate_peer(scratch: Path) -> Iterator[tuple[str, int, str, float]]:
    for problem in PROBLEMS:
        for seed in SEEDS:
            folder = scratch / f"{problem.name}-{seed}"
            known, unseen = problem.write(folder, seed)
            y = problem.y[known]
            if problem.own:
                y = [griddata(mesh.nodes, values, problem.reference.nodes) for mesh, values in map(problem.own, known)]
            np.save(folder / "outputs.npy", y)
            save_table(folder / "runs.csv", [f"x{i + 1}" for i in range(problem.x.shape[1])], problem.x[known])
            yield problem.name, seed, "sklearn-modes", problem.missed(stored.run_peer("sklearn-modes", folder), problem.y[unseen])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        if sys.argv[1:] == ["peers"]:
            sys.exit(stored.write(TABLE, rate_peer(Path(temporary))))
        check = {"accuracy": accuracy, "scale": scale}.get("".join(sys.argv[1:]))
        sys.exit(report(check(Path(temporary))) if check else __doc__)
