# /// script
# requires-python = ">=3.10"
# dependencies = ["ortools", "rectpack"]
# ///
"""Run strippack, rectpack and CP-SAT side by side, on one thread each and without turning.

The folder holds packR files with whole sizes and a stated optimum. `strippack check` verifies every layout.
"""

import argparse
import csv
import itertools
import json
import subprocess
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import mean

import rectpack
from ortools.sat.python import cp_model

Corners = list[tuple[int, int]]


@dataclass
class Job:
    binary: str
    seconds: float
    path: Path
    width: int
    optimum: int
    sizes: list[tuple[int, int]]

    @property
    def area_bound(self) -> int:
        return -(-sum(width * height for width, height in self.sizes) // self.width)

    def height(self, corners: Corners) -> int:
        return max(y + height for (_, y), (_, height) in zip(corners, self.sizes, strict=True))


def load(binary: str, seconds: float, path: Path) -> Job:
    head, *rows = csv.reader(path.read_text().splitlines())
    return Job(binary, seconds, path, int(head[0]), int(head[1]), [(int(row[2]), int(row[1])) for row in rows])


def strippack(job: Job) -> Corners | None:
    words = [job.binary, "solve", job.path, "--json", "--threads", "1", "--time", str(job.seconds)]
    placements = sorted(json.loads(subprocess.check_output(words))["placements"], key=lambda each: each["item"])
    return [(each["x"], each["y"]) for each in placements]


def with_rectpack(job: Job) -> Corners | None:
    """It fills bins, so twelve settings try ever higher ones until all pieces fit."""
    rules = [rectpack.MaxRectsBl, rectpack.MaxRectsBssf, rectpack.SkylineBlWm, rectpack.SkylineMwfWm]
    orders = [rectpack.SORT_AREA, rectpack.SORT_PERI, rectpack.SORT_LSIDE]
    deadline = time.monotonic() + job.seconds
    highest = sum(height for _, height in job.sizes)
    for height, rule, order in itertools.product(range(job.area_bound, highest + 1), rules, orders):
        packer = rectpack.newPacker(pack_algo=rule, sort_algo=order, rotation=False)
        packer.add_bin(job.width, height if time.monotonic() < deadline else highest)
        for index, size in enumerate(job.sizes):
            packer.add_rect(*size, index)
        packer.pack()
        placed = sorted(packer.rect_list(), key=lambda each: each[5])
        if len(placed) == len(job.sizes):
            return [(x, y) for _, x, y, *_ in placed]
    return None


def with_cp_sat(job: Job) -> Corners | None:
    """The plain no-overlap model."""
    model, highest = cp_model.CpModel(), sum(height for _, height in job.sizes)
    top = model.new_int_var(job.area_bound, highest, "top")
    corners = [(model.new_int_var(0, job.width - w, ""), model.new_int_var(0, highest - h, "")) for w, h in job.sizes]
    pieces = list(zip(corners, job.sizes, strict=True))
    spans = [[model.new_fixed_size_interval_var(at[axis], size[axis], "") for at, size in pieces] for axis in (0, 1)]
    model.add_no_overlap_2d(*spans)
    for (_, y), (_, height) in pieces:
        model.add(y + height <= top)
    model.minimize(top)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = job.seconds, 1
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None
    return [(solver.value(x), solver.value(y)) for x, y in corners]


def verified_gap(solve: Callable[[Job], Corners | None], job: Job) -> float | None:
    corners = solve(job)
    if corners is None:
        return None
    placements = [
        {"item": index, "x": x, "y": y, "width": width, "height": height, "rotation": 0}
        for index, ((x, y), (width, height)) in enumerate(zip(corners, job.sizes, strict=True))
    ]
    layout = {"format": "strippack-layout", "version": 1, "width": job.width, "height": job.height(corners)}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "layout.json")
        path.write_text(json.dumps(layout | {"placements": placements}))
        subprocess.run([job.binary, "check", job.path, path], check=True, stdout=subprocess.DEVNULL)
    return 100 * (job.height(corners) / job.optimum - 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--time", type=float, default=10, help="seconds for each run")
    parser.add_argument("--jobs", type=int, default=1, help="runs at once")
    parser.add_argument("--binary", default="target/release/strippack")
    arguments = parser.parse_args()
    jobs = [load(arguments.binary, arguments.time, path) for path in sorted(arguments.folder.glob("*.csv"))]
    for name, solve in [("strippack auto", strippack), ("rectpack", with_rectpack), ("CP-SAT", with_cp_sat)]:
        with ProcessPoolExecutor(arguments.jobs) as pool:
            gaps = [gap for gap in pool.map(partial(verified_gap, solve), jobs) if gap is not None]
        gap = f"{mean(gaps):.2f}%" if gaps else "none"
        print(f"{name}: a layout for {len(gaps)} of {len(jobs)}, mean gap {gap}, {gaps.count(0)} at the optimum")


if __name__ == "__main__":
    main()
