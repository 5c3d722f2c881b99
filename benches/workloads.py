"""workloads.py [NAME]: prints a seeded workload as lines for `braidscope batch`, or else the names of them all."""
import json
import random
import sys
from collections.abc import Callable

Query = dict[str, object]
# Strands, letters and a seed.
Braid = tuple[int, int, int]


def word(seed: int, generators: int, letters: int) -> list[int]:
    draw = random.Random(seed)
    return [draw.randint(1, generators) * draw.choice((1, -1)) for _ in range(letters)]


def plain(braid: Braid) -> list[int]:
    strands, letters, seed = braid
    return word(seed, strands - 1, letters)


def forms(*braids: Braid) -> list[Query]:
    return [{"op": "normal-form", "strands": braid[0], "word": plain(braid)} for braid in braids]


def conjugated(braid: Braid, **fields: object) -> Query:
    """A query about the braid's conjugate by 30 random letters."""
    strands, _, seed = braid
    by = plain((strands, 30, 1000 + seed))
    return {"strands": strands, "word": [*(-letter for letter in by[::-1]), *plain(braid), *by], **fields}


# The seeds are those on which libbraiding finishes too.
WIDE = [(16, 100, seed) for seed in range(1, 11) if seed != 4]
SHORT = [(12, 40, seed) for seed in range(1, 11)]
LONG = [(20, 300, seed) for seed in range(1, 7)]
WORKLOADS: dict[str, Callable[[], list[Query]]] = {
    "long-words": lambda: forms((4, 10_000, 0), (8, 10_000, 1), (16, 10_000, 2)),
    "short-words": lambda: forms(*((8, 100, seed) for seed in range(2000))),
    "many-strands": lambda: forms((64, 4000, 0)),
    "super-summit": lambda: [
        conjugated(braid, op="summit-set", kind="super", list=0) for braid in [(6, 20, 2), (7, 14, 8), (7, 14, 11)]
    ],
    "sliding-circuits": lambda: [conjugated(braid, op="summit-set", kind="sliding", list=0) for braid in WIDE + SHORT],
    "conjugacy": lambda: [
        conjugated(braid, op="conjugate", other=plain(braid)) for braid in WIDE + SHORT + LONG if braid != (12, 40, 8)
    ],
}

if __name__ == "__main__":
    print(*(map(json.dumps, WORKLOADS[sys.argv[1]]()) if sys.argv[1:] else WORKLOADS), sep="\n")
