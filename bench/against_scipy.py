"""Times the Python module beside scipy.special, on a million values with a parameter for each."""

import time
import timeit
from functools import partial
from typing import Any, Callable

import elliptic
import numpy as np
import scipy
from scipy import special

COUNT = 1_000_000


def nanoseconds(work: Callable[[], Any]) -> float:
    return min(timeit.repeat(work, timer=time.process_time, repeat=3, number=1)) * 1e9 / COUNT


def main() -> None:
    random = np.random.default_rng(1)
    m = random.uniform(0, 1, COUNT)
    u = random.uniform(-8, 8, COUNT)
    phi = random.uniform(0, np.pi / 2, COUNT)
    x, y, z, p = random.uniform(0.1, 10, (4, COUNT))
    pairs: dict[str, tuple[Callable[[], Any], Callable[[], Any]]] = {
        "sn, cn, dn": (lambda: elliptic.sncndn(u, m=m), lambda: special.ellipj(u, m)),
        "K": (lambda: elliptic.complete_k(m=m), lambda: special.ellipk(m)),
        "complete E": (lambda: elliptic.complete_e(m=m), lambda: special.ellipe(m)),
        "F": (lambda: elliptic.incomplete_f(phi, m=m), lambda: special.ellipkinc(phi, m)),
        "E": (lambda: elliptic.incomplete_e(phi, m=m), lambda: special.ellipeinc(phi, m)),
        "RF": (lambda: elliptic.carlson_rf(x, y, z), lambda: special.elliprf(x, y, z)),
        "RD": (lambda: elliptic.carlson_rd(x, y, z), lambda: special.elliprd(x, y, z)),
        "RG": (lambda: elliptic.carlson_rg(x, y, z), lambda: special.elliprg(x, y, z)),
        "RJ": (lambda: elliptic.carlson_rj(x, y, z, p), lambda: special.elliprj(x, y, z, p)),
        "RC": (lambda: elliptic.carlson_rc(x, y), lambda: special.elliprc(x, y)),
    }
    plane = random.uniform(0.1, 10, (4, COUNT)) + 1j * random.uniform(-10, 10, (4, COUNT))
    for letter, count in (("f", 3), ("d", 3), ("g", 3), ("j", 4), ("c", 2)):
        pairs[f"complex R{letter.upper()}"] = (
            partial(getattr(elliptic, f"carlson_r{letter}"), *plane[:count]),
            partial(getattr(special, f"ellipr{letter}"), *plane[:count]))
    print(f"| Function | elliptic, ns | SciPy {scipy.__version__}, ns | Ratio |\n|---|--:|--:|--:|")
    for name, (ours, theirs) in pairs.items():
        own, other = nanoseconds(ours), nanoseconds(theirs)
        print(f"| {name} | {own:.1f} | {other:.1f} | {own / other:.2f} |", flush=True)


if __name__ == "__main__":
    main()
