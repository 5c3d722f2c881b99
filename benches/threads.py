#!/usr/bin/env python3
"""Times `batch` and large searches on one thread and on all cores: benches/threads.py PROGRAM [WORKLOAD...]

PROGRAM is a release build. Each workload is one run of `PROGRAM batch` on seeded queries, start-up and JSON included.
Runs with `--threads 1` and without it take turns, and the best of five of each is given, by the clock and in processor
time over all threads. It fails if the outputs differ in any byte.
"""
import json
import os
import subprocess
import sys
import tempfile
import time

from workloads import Query, word

RUNS = 5


def forms(count: int, strands: int, letters: int) -> list[Query]:
    return [{"op": "normal-form", "strands": strands, "word": word(k, strands - 1, letters)} for k in range(count)]


def summit(kind: str, limit: int, letters: list[int], **group: object) -> Query:
    return {"op": "summit-set", "kind": kind, "limit": limit, "word": letters, **group}


# A braid on 16 strands with very many sliding circuits.
CIRCUITS = word(1, 15, 30)
WORKLOADS = {
    "tiny-queries": lambda: forms(100_000, 4, 5),
    "short-words": lambda: forms(10_000, 8, 100),
    "long-words": lambda: forms(100, 8, 10_000),
    "small-searches": lambda: [summit("super", 1000, word(k, 5, 20), strands=6) for k in range(300)],
    "super-summit": lambda: [summit("super", 100_000, word(1, 7, 200), strands=8)],
    "ultra-summit": lambda: [summit("ultra", 50_000, CIRCUITS, strands=16)],
    "sliding-circuits": lambda: [summit("sliding", 50_000, CIRCUITS, strands=16)],
    "wide": lambda: [summit("super", 20_000, word(1, 23, 60), strands=24)],
    "dual": lambda: [summit("super", 10_000, word(1, 7, 40), strands=8, structure="dual")],
    "E8": lambda: [summit("super", 10_000, word(1, 8, 60), type="E8")],
    "conjugacy": lambda: [{"op": "conjugate", "limit": 50_000, "strands": 16, "word": CIRCUITS, "other": CIRCUITS[::-1]}],
}


def run(program: str, path: str, flags: list[str]) -> tuple[float, float, bytes]:
    """The seconds by the clock and of the processors, and the output."""
    with tempfile.TemporaryFile() as out:
        start = time.perf_counter()
        child = subprocess.Popen([program, "batch", path, *flags], stdout=out)
        _, status, usage = os.wait4(child.pid, 0)
        clock = time.perf_counter() - start
        if status:
            sys.exit(f"{program} failed")
        out.seek(0)
        return clock, usage.ru_utime + usage.ru_stime, out.read()


def compare(program: str, name: str) -> bool:
    with tempfile.NamedTemporaryFile("w") as queries:
        queries.writelines(json.dumps(query) + "\n" for query in WORKLOADS[name]())
        queries.flush()
        pairs = [[run(program, queries.name, flags) for flags in (["--threads", "1"], [])] for _ in range(RUNS)]
    (one, one_cpu), (many, many_cpu) = [[min(pair[side][at] for pair in pairs) for at in (0, 1)] for side in (0, 1)]
    same = len({output for pair in pairs for *_, output in pair}) == 1
    print(f"{name:17}{one * 1e3:9.0f} ms{many * 1e3:9.0f} ms{one / many:10.2f}{many_cpu / one_cpu:16.2f}"
          + ("" if same else "  the outputs differ"), flush=True)
    return same


if len(sys.argv) < 2:
    sys.exit(__doc__ + "Workloads: " + " ".join(WORKLOADS))
print(f"{'':17}{'one thread':>12}{'all cores':>12}{'speed-up':>10}{'processor time':>16}")
sys.exit(not all([compare(sys.argv[1], name) for name in sys.argv[2:] or WORKLOADS]))
