"""Random expressions, as SymPy prints them, are refused or have SymPy's value.

Usage: sympy_printers.py ELLCHECK [SEED [COUNT]]
"""

import json
import random
import re
import subprocess
import sys

import sympy as sp
from sympy.printing.maple import maple_code
from sympy.printing.mathematica import mathematica_code

x, t, phi, y, s, n, j, i = sp.symbols("x t phi y s n j i")
# Off the axes, so that no argument lies on a branch cut; y is for the functions of a real number.
POINT = {x: "0.37 + 0.21*I", t: "-0.43 + 0.58*I", phi: "0.61 - 0.17*I", y: "1.37"}
VALUES = {name: sp.sympify(text, rational=True).evalf(30) for name, text in POINT.items()}

ELEMENTARY = [sp.sin, sp.cos, sp.tan, sp.cot, sp.sec, sp.exp, sp.log, sp.sqrt, sp.sinh, sp.cosh,
              sp.tanh, sp.sech, sp.asin, sp.acos, sp.atan, sp.asinh, sp.atanh, sp.asec]
OF_A_REAL = [sp.factorial, lambda a: sp.Max(a, 1, y**2), lambda a: sp.Min(a, 2)]
ELLIPTIC = [(sp.elliptic_k, 1), (sp.elliptic_e, 1), (sp.elliptic_e, 2), (sp.elliptic_pi, 2),
            (sp.elliptic_pi, 3)]
FIRST_KIND = [(sp.elliptic_f, 2)]

# Each printer gets what it can print. SymPy writes F as EllipticE for Mathematica, and has no
# elliptic integral, sum or integral for Maple.
PRINTERS = {
    "latex": (sp.latex, r"\left|{%s - V}\right| < T", ELLIPTIC + FIRST_KIND,
              ["diff", "int", "sum", "prod"]),
    "mathematica": (mathematica_code, "Abs[%s - V] < T", ELLIPTIC, ["diff", "int", "sum"]),
    "maple": (maple_code, "abs(%s - V) < T", [], ["diff"]),
    "python": (str, "Abs(%s - V) < T", ELLIPTIC + FIRST_KIND, ["diff", "int", "sum", "prod"]),
}


def number(rng):
    return rng.choice([sp.Integer(rng.randint(2, 12)), sp.Integer(-rng.randint(1, 3)), sp.pi, sp.I,
                       sp.E, sp.Rational(rng.randint(1, 7), rng.randint(2, 9)), sp.sqrt(2)])


def expression(rng, depth, elliptic):
    if depth == 0:
        return rng.choice([x, t, phi])

    def part():
        return expression(rng, rng.randrange(depth), elliptic)

    def small():
        return (rng.choice([x, t, phi]) + rng.choice([0, 1, x * t])) / rng.randint(2, 4)

    forms = [lambda: part() + part(), lambda: part() - number(rng) * part(),
             lambda: part() * part(), lambda: part() * (part() + number(rng)),
             lambda: part() / (part() + number(rng)), lambda: number(rng) ** part(),
             lambda: part() ** rng.choice([2, 3, -1, -2, sp.Rational(3, 2), sp.Rational(-1, 3), t]),
             lambda: part() * rng.choice(OF_A_REAL)(y + rng.randint(0, 2))]
    forms += [lambda: part() * sp.Abs(part())]
    forms += [lambda: rng.choice(ELEMENTARY)(part())] * 3
    if elliptic:
        function, arity = rng.choice(elliptic)
        forms += [lambda: function(*[small() for _ in range(arity)])] * 2
    return rng.choice(forms)()


def with_calculus(rng, rest, operators):
    """The expression to print, and the same worked out."""
    body = expression(rng, 1, [])
    index = rng.choice([n, j, i])
    unit = 1 if index == i else sp.I  # In LaTeX, SymPy writes one letter for both.
    rest = rest.xreplace({sp.I: unit})
    term = x**index * unit + index
    operator = rng.choice(operators)
    if operator == "diff":
        order = rng.randint(1, 2)
        return (rest + t * sp.Derivative(body * x, (x, order)),
                rest + t * sp.diff(body * x, x, order))
    if operator == "int":
        return (rest * sp.Integral(x * sp.cos(s) + s**2, (s, 0, t)),
                rest * (x * sp.sin(t) + t**3 / 3))
    terms = [term.subs(index, value) for value in (1, 2, 3)]
    if operator == "sum":
        return rest * sp.Sum(term, (index, 1, 3)), rest * sp.Add(*terms)
    return rest + sp.Product(term, (index, 1, 3)), rest + sp.Mul(*terms)


def claim(rng, notation):
    printer, form, elliptic, operators = PRINTERS[notation]
    while True:
        printed = worked_out = expression(rng, 3, elliptic)
        if rng.random() < 0.2:
            printed, worked_out = with_calculus(rng, printed, operators)
        # SymPy rewrites Abs with these, and cannot print them for every system.
        if worked_out.has(sp.Derivative, sp.re, sp.im, sp.arg, sp.sign, sp.conjugate):
            continue
        value = worked_out.xreplace(VALUES).evalf(25)
        if value.is_finite and 1e-6 < abs(value) < 1e6:
            break
    real, imaginary = value.as_real_imag()
    where = [f"{name} = {text}" for name, text in POINT.items()]
    where += [f"V = ({real}) + ({imaginary})*I", f"T = {abs(value) / 10**13}"]
    # Our own i is the imaginary unit in a clause of any notation.
    return {"formula": form % printer(printed), "notation": notation,
            "where": ", ".join(where).replace("*I", "*i"), "modulus": notation == "maple"}


def verdicts(program, claims):
    """One for each claim. A file is refused for its first fault, so that claim is taken out."""
    found = {}
    while True:
        left = [number for number in range(len(claims)) if number not in found]
        tables = ["{%s}," % ", ".join(f"{key} = {json.dumps(value)}"
                                      for key, value in claims[number].items()) for number in left]
        run = subprocess.run([program, "audit", "-", "--format", "json"], text=True, check=False,
                             input="\n".join(["version = 3", "claim = ["] + tables + ["]"]),
                             capture_output=True)
        if run.returncode != 2:
            break
        found[left[int(re.search(r"line (\d+)", run.stderr)[1]) - 3]] = "refused: " + run.stderr
    for number, result in zip(left, json.loads(run.stdout)["claims"]):
        found[number] = result["verdict"]
        if result["verdict"] == "undecided":
            found[number] = f"refused: {result['reading']['needs']} {result['evidence']}"
    return [found[number] for number in range(len(claims))]


def main(program, seed="1", count="60"):
    is_sound = True
    for notation in PRINTERS:
        rng = random.Random(f"{seed} {notation}")
        claims = [claim(rng, notation) for _ in range(int(count))]
        # A value that is off in its tenth digit must be noticed.
        planted = dict(claims[0], formula=PRINTERS[notation][1] % "V + 1000*T")
        *results, on_planted = verdicts(program, claims + [planted])
        refused = sum(result.startswith("refused") for result in results)
        misread = len(results) - refused - results.count("holds")
        for one, result in zip(claims, results):
            if result != "holds":
                print(one["formula"], "\n   ", result.strip())
        print(f"{notation}, seed {seed}: of {count}, {refused} refused and {misread} misread")
        is_sound &= on_planted == "fails" and misread == 0 and 10 * refused < len(results)
    return 0 if is_sound else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
