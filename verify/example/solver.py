#!/usr/bin/env python3
"""A complete outside solver, by the definition: remove each edge and find the flow again.

Try it with `vitality verify --solver verify/example/solver.py --random 50`, then put your own code
in place of `solve`. docs/solver-protocol.md defines the two files.
"""

import sys
import time
from pathlib import Path

Edge = tuple[int, int, int]  # from, to, capacity


def max_flow(header: dict[str, int], edges: list[Edge]) -> int:
    """Augments along shortest paths (Edmonds and Karp)."""
    source, sink = header["source"], header["sink"]
    room: list[dict[int, int]] = [{} for _ in range(header["vertices"])]
    for u, v, capacity in edges:
        room[u][v] = room[u].get(v, 0) + capacity
        room[v][u] = room[v].get(u, 0) + (0 if header["directed"] else capacity)
    total = 0
    while True:
        parent = {source: source}
        queue = [source]
        for u in queue:
            for v, left in room[u].items():
                if left > 0 and v not in parent:
                    parent[v] = u
                    queue.append(v)
        if sink not in parent:
            return total
        path = [(parent[sink], sink)]
        while path[-1][0] != source:
            path.append((parent[path[-1][0]], path[-1][0]))
        sent = min(room[u][v] for u, v in path)
        for u, v in path:
            room[u][v] -= sent
            room[v][u] += sent
        total += sent


def solve(header: dict[str, int], edges: list[Edge]) -> tuple[int, list[int]]:
    """Returns the maximum flow and the vitality of each edge."""
    flow = max_flow(header, edges)
    return flow, [flow - max_flow(header, edges[:e] + edges[e + 1 :]) for e in range(len(edges))]


def main(request: str, reply: str) -> None:
    head, data = Path(request).read_text().split("\ndata\n")
    fields = dict(line.split(" ", 1) for line in head.splitlines())
    if fields["vitality-request"] != "1":
        sys.exit("this solver speaks version 1 only")
    header = {key: int(fields[key]) for key in ("vertices", "edges", "source", "sink", "directed")}
    numbers = [int(word) for word in data.split()[: 3 * header["edges"]]]
    edges = list(zip(numbers[0::3], numbers[1::3], numbers[2::3]))

    started = time.perf_counter()
    flow, vitality = solve(header, edges)
    seconds = time.perf_counter() - started

    lines = ["vitality-reply 1", "answer vitality", f"max_flow {flow}", f"seconds {seconds}", "data"]
    Path(reply).write_text("\n".join(lines + [str(value) for value in vitality]) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
