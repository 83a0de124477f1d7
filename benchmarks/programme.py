"""How long the planner takes for 100,000 buildings: both strategies, the studies and the ceiling."""

import random
import statistics
import time

from app.methods.programme.planner import Need, Year, plan

BUILDINGS, RUNS = 100_000, 5


def main() -> None:
    rng = random.Random(364)
    actions = rng.choices(("replace", "retrofit", "study"), (2, 7, 1), k=BUILDINGS)
    needs = [
        Need(rank, action, rng.randint(10_000, 900_000), rng.randint(0, 900), f"county {rng.randrange(480)}")
        for rank, action in enumerate(actions)
    ]
    rng.shuffle(needs)
    for count, budget, what in (
        (5, 3 * 10**9, "5 years that fund part"),
        (15, 10**11, "15 years that fund all"),
    ):
        years, times = [Year(1406 + k, budget, budget // 10) for k in range(count)], []
        for _ in range(RUNS):
            started = time.perf_counter()
            plan(needs, years, 25, 2)
            times.append(time.perf_counter() - started)
        print(f"{what}: median {statistics.median(times):.2f} s, worst {max(times):.2f} s (target 2)")


if __name__ == "__main__":
    main()
