# /// script
# requires-python = ">=3.11"
# dependencies = ["spyrrow"]
# ///
"""Run strippack and sparrow side by side, for the same time on one thread each.

The folder holds jagua-rs JSON files of simple polygons. Each program vouches for its own layouts.
"""

import argparse
import json
import subprocess
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

import spyrrow


@dataclass
class Trial:
    path: Path
    binary: str
    seconds: int
    seed: int
    is_free: bool

    def job(self) -> dict:
        job = json.loads(self.path.read_text())
        if self.is_free:
            job["items"] = [item | {"allowed_orientations": None} for item in job["items"]]
        return job


def area(vertices: list[list[float]]) -> float:
    edges = zip(vertices, vertices[1:] + vertices[:1], strict=True)
    return abs(sum(start[0] * end[1] - start[1] * end[0] for start, end in edges)) / 2


def density(job: dict, length: float) -> float:
    filled = sum(item["demand"] * area(item["shape"]["data"]) for item in job["items"])
    return 100 * filled / (job["strip_height"] * length)


def with_strippack(trial: Trial) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, trial.path.name)
        path.write_text(json.dumps(trial.job()))
        limits = ["--threads", "1", "--time", str(trial.seconds), "--seed", str(trial.seed)]
        layout = json.loads(subprocess.check_output([trial.binary, "solve", path, "--json", *limits]))
    return density(trial.job(), layout["height"])


def with_sparrow(trial: Trial) -> float:
    job = trial.job()
    items = [
        spyrrow.Item(str(index), list(map(tuple, item["shape"]["data"])), item["demand"], item["allowed_orientations"])
        for index, item in enumerate(job["items"])
    ]
    config = spyrrow.StripPackingConfig(
        early_termination=False, total_computation_time=trial.seconds, num_workers=1, seed=trial.seed
    )
    return density(job, spyrrow.StripPackingInstance(job["name"], job["strip_height"], items).solve(config).width)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--time", type=int, default=20, help="seconds for each run")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--free", action="store_true", help="let every piece lie at any angle")
    parser.add_argument("--binary", default="target/release/strippack")
    arguments = parser.parse_args()
    paths, rows = sorted(arguments.folder.glob("*.json")), []
    if not paths:
        parser.error(f"{arguments.folder} has no JSON files")
    print(f"{'Density, %':12}{'auto':>8}{'sparrow':>9}")
    with ProcessPoolExecutor(2) as pool:
        for path in paths:
            trial = Trial(path, arguments.binary, arguments.time, arguments.seed, arguments.free)
            runs = [pool.submit(solve, trial) for solve in (with_strippack, with_sparrow)]
            rows.append([run.result() for run in runs])
            print(f"{path.stem:12}{rows[-1][0]:8.2f}{rows[-1][1]:9.2f}", flush=True)
    print(f"{'Mean':12}{mean(row[0] for row in rows):8.2f}{mean(row[1] for row in rows):9.2f}")


if __name__ == "__main__":
    main()
