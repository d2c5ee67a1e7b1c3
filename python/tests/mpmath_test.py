"""Holds complex values and gradients to mpmath, which shares nothing with our reference.

mpmath_test.py [COUNT [SEED]] draws COUNT points for each function.
"""

import sys
import unittest

import elliptic
import mpmath as mp
import numpy as np

COUNT = int(sys.argv[1]) if len(sys.argv) > 1 else 3
RANDOM = np.random.default_rng(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
mp.mp.dps = 40


def jacobi(name):
    return lambda u, m: mp.ellipfun(name, u, m=m)


def amplitude(u, m):
    turns = mp.nint(u / (2 * mp.ellipk(m)))
    return turns * mp.pi + (-1)**turns * mp.asin(mp.re(mp.ellipfun("sn", u, m=m)))


def wp(z, g2, g3):
    """DLMF 23.6(ii), with the roots in any order."""
    e1, e2, e3 = mp.polyroots([4, 0, -g2, -g3], maxsteps=500, extraprec=4 * mp.mp.prec)
    return e3 + (e1 - e3) / mp.ellipfun("sn", mp.sqrt(e1 - e3) * z, m=(e2 - e3) / (e1 - e3))**2


def wp_of_tau(z, tau):
    """DLMF 23.6.2 and 23.6.5, with q^(1/4) cancelling."""
    def theta(n, x=0):
        return mp.jtheta(n, x, mp.expjpi(tau))
    quotient = theta(3) * theta(4) * theta(2, mp.pi * z) / theta(1, mp.pi * z)
    return mp.pi**2 * ((theta(3)**4 + theta(4)**4) / 3 + quotient**2)


def cel(kc, p, a, b):
    return a * mp.elliprf(0, kc**2, 1) + (b - p * a) * mp.elliprj(0, kc**2, 1, p) / 3


# The letters give the arguments: m or M is the parameter, and the others are positional.
BOTH = {
    "sn": ("um", jacobi("sn")), "cn": ("um", jacobi("cn")), "dn": ("um", jacobi("dn")),
    "complete_k": ("m", mp.ellipk), "complete_kprime": ("M", lambda m: mp.ellipk(1 - m)),
    "complete_e": ("m", mp.ellipe), "complete_d": ("m", lambda m: mp.elliprd(0, 1 - m, 1) / 3),
    "complete_pi": ("nm", mp.ellippi), "incomplete_f": ("um", mp.ellipf),
    "incomplete_e": ("um", mp.ellipe), "incomplete_pi": ("num", mp.ellippi),
    "incomplete_d": ("um", lambda phi, m: (mp.ellipf(phi, m) - mp.ellipe(phi, m)) / m),
    "carlson_rf": ("xxx", mp.elliprf), "carlson_rd": ("xxx", mp.elliprd),
    "carlson_rg": ("xxx", mp.elliprg), "carlson_rj": ("xxxx", mp.elliprj),
    "carlson_rc": ("xx", mp.elliprc), "cel": ("xxuu", cel), "wp": ("uuu", wp)}
COMPLEX = {
    **BOTH, "cs": ("um", jacobi("cs")), "nome": ("m", lambda m: mp.qfrom(m=m)),
    "arcsn": ("um", lambda x, m: mp.ellipf(mp.asin(x), m)),
    "arcsc": ("um", lambda x, m: x * mp.elliprf(1, 1 + x**2, 1 + (1 - m) * x**2)),
    **{f"theta{n}": ("uq", lambda z, q, n=n: mp.jtheta(n, z, q)) for n in (1, 2, 3, 4)},
    "inverse_nome": ("q", lambda q: mp.mfrom(q=q)), "wp_tau": ("ut", wp_of_tau),
    "klein_j": ("t", lambda tau: 1728 * mp.kleinj(tau)),
    "dedekind_eta": ("t", lambda tau: mp.expjpi(tau / 12) * mp.qp(mp.expjpi(2 * tau)))}
REAL_RANGES = {"u": (-7, 7), "m": (-3, 1), "M": (0, 4), "n": (-3, 1), "x": (0.01, 9)}
COMPLEX_RANGES = {"u": (-4, 4, -2, 2), "m": (-4, 4, -4, 4), "M": (-4, 4, -4, 4),
                  "n": (-0.7, 0.7, -0.7, 0.7), "x": (-5, 5, -5, 5),
                  "q": (-0.65, 0.65, -0.65, 0.65), "t": (-2, 2, 0.2, 3)}


def call(function, letters, arguments):
    if letters[-1] in "mM":
        return function(*arguments[:-1], m=arguments[-1])
    return function(*arguments)


def ulps(value, truth):
    return float(abs(mp.mpmathify(value) - truth) / np.spacing(float(abs(truth))))


class AgainstMpmath(unittest.TestCase):
    def test_complex_values(self):
        for name, (letters, theirs) in COMPLEX.items():
            for _ in range(COUNT):
                ranges = [COMPLEX_RANGES[letter] for letter in letters]
                x = [complex(RANDOM.uniform(*r[:2]), RANDOM.uniform(*r[2:])) for r in ranges]
                with self.subTest(name=name, x=x):
                    ours = complex(call(getattr(elliptic, name), letters, x))
                    error = ulps(ours, theirs(*map(mp.mpc, x)))
                    if error > 1:  # mpmath's RJ loses digits where its quadrature nears a pole
                        with mp.workdps(400):
                            error = ulps(ours, theirs(*map(mp.mpc, x)))
                    self.assertLessEqual(error, 1)

    def test_gradients(self):
        for name, (letters, theirs) in {**BOTH, "am": ("um", amplitude)}.items():
            for _ in range(COUNT):
                x = [RANDOM.uniform(*REAL_RANGES[letter]) for letter in letters]
                gradient = elliptic.gradient(getattr(elliptic, name))
                for i, ours in enumerate(call(gradient, letters, x)):
                    orders = [int(j == i) for j in range(len(x))]
                    with self.subTest(name=name, x=x, argument=i):
                        truth = mp.re(mp.diff(theirs, [mp.mpf(a) for a in x], orders))
                        self.assertLessEqual(ulps(float(ours), truth), 0.5)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
