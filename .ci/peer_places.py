"""Tries the places and clean domains in NAME.json on points of its own, against mpmath.

Usage: peer_places.py NAME=SETTINGS...   (SETTINGS is empty for the built-in Boost)

It shares no code with the gate: it reads each condition as Python, and keeps those of its own
random points that meet it. It fails if under 80% are faulty in a place that is not occasional, or
if 1% are in a clean domain.
"""

import itertools
import json
import math
import random
import re
import signal
import subprocess
import sys
import tomllib
from pathlib import Path
from typing import Any, Callable, Iterator, NamedTuple

from mpmath import mp

Point = dict[str, float]

POINTS_IN_PLACE = 40
POINTS_IN_CLEAN_DOMAIN = 120
FEWEST_POINTS = 10  # with fewer, a place counts as not reached
ATTEMPTS = 10000


class Function(NamedTuple):
    arguments: str
    truth: Callable[..., Any]


def jacobi(name: str) -> Function:
    return Function("u m", lambda u, m: mp.ellipfun(name, u, m=m))


def amplitude(u: Any, m: Any) -> Any:
    turns = mp.nint(u / (2 * mp.ellipk(m))) if m < 1 else 0
    rest = u - 2 * turns * mp.ellipk(m) if turns else u
    return turns * mp.pi + mp.atan2(*(mp.re(mp.ellipfun(f, rest, m=m)) for f in ("sn", "cn")))


def heuman(phi: Any, m: Any) -> Any:
    first, second = mp.ellipk(m), mp.ellipe(m)
    return 2 / mp.pi * (first * mp.ellipe(phi, 1 - m) - (first - second) * mp.ellipf(phi, 1 - m))


def carlson_j(x: Any, y: Any, z: Any, p: Any) -> Any:
    """With the principal value of DLMF 19.20.14 for p < 0."""
    if p >= 0 or min(x, y, z) < 0:
        return mp.elliprj(x, y, z, p, integration=0)
    x, y, z = sorted([x, y, z])
    q = y + (z - y) * (y - x) / (y - p)
    return ((q - y) * carlson_j(x, y, z, q) - 3 * mp.elliprf(x, y, z)
            + 3 * mp.elliprc(x * z / y, p * q / y)) / (y - p)


def third_kind(n: Any, phi: Any, m: Any) -> Any:
    """DLMF 19.25.14, which also gives the principal value."""
    turns = mp.nint(phi / mp.pi) if abs(phi) > mp.pi / 2 else 0
    sine, cosine = mp.sin(phi - turns * mp.pi), mp.cos(phi)
    rest = (cosine**2, 1 - m * sine**2, mp.one)
    part = sine * mp.elliprf(*rest) + n * sine**3 * carlson_j(*rest, 1 - n * sine**2) / 3
    return part + 2 * turns * complete_third_kind(n, m) if turns else part


def complete_third_kind(n: Any, m: Any) -> Any:
    return mp.ellipk(m) + n * carlson_j(mp.zero, 1 - m, mp.one, 1 - n) / 3


FUNCTIONS = {
    **{p + q: jacobi(p + q) for p in "scdn" for q in "scdn" if p != q},
    **{f"theta{j}": Function("z q", lambda z, q, j=j: mp.jtheta(j, z, q)) for j in (1, 2, 3, 4)},
    "am": Function("u m", amplitude),
    "K": Function("m", mp.ellipk),
    "E": Function("m", mp.ellipe),
    "D": Function("m", lambda m: mp.elliprd(0, 1 - m, 1) / 3),
    "Pi": Function("n m", complete_third_kind),
    "F": Function("phi m", mp.ellipf),
    "E-incomplete": Function("phi m", mp.ellipe),
    "D-incomplete": Function("phi m", lambda phi, m: (mp.ellipf(phi, m) - mp.ellipe(phi, m)) / m),
    "Pi-incomplete": Function("n phi m", third_kind),
    "heuman_lambda": Function("phi m", heuman),
    "RF": Function("x y z", mp.elliprf),
    "RD": Function("x y z", mp.elliprd),
    "RG": Function("x y z", mp.elliprg),
    "RJ": Function("x y z p", carlson_j),
    "RC": Function("x y", mp.elliprc),
}

NAMES = {**{name.replace("-", "_"): function.truth for name, function in FUNCTIONS.items()},
         "sin": mp.sin, "floor": mp.floor, "pi": mp.pi}


def ordinary(name: str) -> float:
    if name in ("m", "n", "q"):
        return random.uniform(0.01, 0.9 if name == "q" else 0.99)
    return random.uniform(-10, 10) if name in ("u", "phi") else 10 ** random.uniform(-1, 1)


def anything(name: str, numbers: list[float], m: float) -> float:
    """Of any size, and often near a number of the condition, or that far from a landmark."""
    number = random.choice(numbers) * random.choice(
        [1, random.uniform(0, 2), 10 ** random.uniform(-3, 3), 10 ** random.uniform(-12, 12)])
    signed = random.choice([number, -number])
    unit = float(mp.ellipk(m)) if name == "u" and m < 1 else math.pi / 2
    near = random.randint(-5, 5) * unit + signed if name in ("u", "phi", "z") else 1 + signed
    return random.choice([ordinary(name), 10 ** random.uniform(-6, 6), number, signed, near])


def exact(point: Point) -> list[Any]:
    return [mp.mpf(x) ** 2 if name == "k" else mp.mpf(x) for name, x in point.items()]


def bits_for(point: Point) -> int:
    cancelling = int(4 / max(1e-6, 1 - abs(point.get("q", 0))))  # in the series of a theta function
    return 150 + cancelling + 2 * max(abs(math.frexp(x)[1]) for x in point.values())


def points_in(condition: str, function: Function, form: str, domain: dict[str, list[float]],
              free: bool) -> Iterator[Point]:
    """Unless `free`, the arguments that the condition does not name are ordinary."""
    code = compile(condition.replace("^", "**").replace(" = ", " == "), "the condition", "eval")
    numbers = list(map(float, re.findall(r"(?<= )-?[\d.]+(?:e-?\d+)?(?= and|$)", condition)))
    names = function.arguments.split()
    named = {"m" if name == "k" else name for name in code.co_names}
    seen = set()
    for _ in range(ATTEMPTS):
        values: Point = {}
        for name in reversed(names):
            values[name] = (anything(name, numbers + [1], values.get("m", 0.5))
                            if free or name in named else ordinary(name))
        if any(not low <= values.get(name, low) <= high for name, (low, high) in domain.items()):
            continue
        if form == "k" and "m" in values:
            sign = random.choice([1, -1]) if "k" in code.co_names else 1
            values["k"] = sign * math.sqrt(abs(values["m"]))
        point = {name: values[name] for name in function.arguments.replace("m", form).split()}
        if not all(map(math.isfinite, point.values())) or str(point) in seen:
            continue
        seen.add(str(point))
        with mp.workprec(min(bits_for(point), 300)):
            scope = {**NAMES, **dict(zip(names, exact(point))), "k": values.get("k")}
            if within_time(lambda: eval(code, scope)):
                yield point


def within_time(compute: Callable[[], Any]) -> Any:
    """None where mpmath has no answer, or no quick one."""
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.2)
    try:
        return compute()
    except (ArithmeticError, TypeError, ValueError, TimeoutError, mp.NoConvergence):
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def is_faulty(function: Function, point: Point, got: float) -> bool | None:
    """Whether 16 ulps of the value and of each argument fall short. None without a real value."""
    if bits_for(point) > 4000:
        return None
    with mp.workprec(bits_for(point)):
        truth = function.truth(*exact(point))
        under_root = "xyz" if "z" in point else "x"  # of Carlson's arguments
        lacks_value = "x" in point and min(point[name] for name in under_root) < 0
        if lacks_value or mp.isnan(truth) or abs(mp.im(truth)) > abs(truth) * 1e-25:
            return None
        truth = mp.re(truth)
        if math.isinf(truth):  # a refusal is right there, but it cannot be told from a NaN here
            return True if math.isfinite(got) else None
        if not math.isfinite(got):
            return True
        allowed = mp.mpf(16 * math.ulp(truth))
        for name, x in point.items():
            if abs(got - truth) > allowed and x != 0 and not (name in "mk" and abs(x) == 1):
                moved = ({**point, name: x + steps * math.ulp(x)} for steps in (-16, -5, 5, 16))
                allowed += max(abs(function.truth(*exact(near)) - truth) for near in moved)
        return bool(abs(got - truth) > allowed)


def answers(name: str, points: list[Point], settings: str) -> list[float]:
    table = "\n".join([",".join(points[0]), *(",".join(map(str, p.values())) for p in points)])
    candidate = ["--settings", settings] if settings else ["--impl", "boost"]
    run = subprocess.run(["ellcheck", "eval", name.split("-")[0], "--input", "-",
                          "--inputs", "double", *candidate],
                         input=table, capture_output=True, text=True, check=False)
    if run.returncode == 2:
        sys.exit(run.stderr)
    return [float(line.rsplit(",", 1)[1]) for line in run.stdout.splitlines()[1:]]


def hits(name: str, condition: str, results: dict[str, Any], settings: str,
         clean: bool) -> list[bool]:
    if name not in FUNCTIONS or "im(" in condition:
        return []
    stated = tomllib.loads(Path(settings).read_text()) if settings else {}
    own = stated.get("function", {}).get(name.split("-")[0], {})
    domain = {**stated.get("domain", {}), **own.get("domain", {})}
    form = next(cell.get("parameter") or "m" for cell in results["cells"]
                if (cell.get("grading") or {}).get("function") == name
                and cell["statistics"]["points"])
    points = list(itertools.islice(points_in(condition, FUNCTIONS[name], form, domain, clean),
                                   POINTS_IN_CLEAN_DOMAIN if clean else POINTS_IN_PLACE))
    if re.fullmatch("[sdn]c|[cdn]s", name):  # a pole within 16 ulps of u would excuse any value
        points = [point for point in points if 16 * math.ulp(point["u"]) < 0.01]
    verdicts = [within_time(lambda: is_faulty(FUNCTIONS[name], point, got))
                for point, got in zip(points, answers(name, points, settings) if points else [])]
    return [verdict for verdict in verdicts if verdict is not None]


def check(peer: str, settings: str) -> bool:
    results = json.loads(Path(peer + ".json").read_text())
    places = [(defect["functions"][0], defect["condition"]) for defect in results["defects"]
              if not defect.get("occasional") and defect["what"] != "hung"]
    domains = [(grade["function"], grade["clean_condition"]) for grade in results["grades"]
               if grade.get("clean_condition")]
    all_hold = True
    for clean, claims in ((False, places), (True, domains)):
        tried = [(claim, found) for claim in claims
                 if len(found := hits(*claim, results, settings, clean)) >= FEWEST_POINTS]
        for claim, found in tried:
            share = sum(found) / len(found)
            if share >= 0.01 if clean else share < 0.8:
                print(f"{peer}: {sum(found)} of {len(found)} are faulty for {claim}")
                all_hold = False
        verdicts = [verdict for _, found in tried for verdict in found]
        kind = "clean domains" if clean else "places"
        print(f"{peer}: reached {len(tried)} of {len(claims)} {kind}; "
              f"{sum(verdicts)} of {len(verdicts)} points are faulty", flush=True)
    return all_hold


def time_is_up(*_: object) -> None:
    raise TimeoutError


if __name__ == "__main__":
    random.seed(1)
    signal.signal(signal.SIGVTALRM, time_is_up)
    sys.exit(0 if all([check(*argument.split("=", 1)) for argument in sys.argv[1:]]) else 1)
