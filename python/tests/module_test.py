"""Tests the module against the list of functions and the program: module_test.py ELLCHECK."""

import ast
import csv
import io
import itertools
import re
import subprocess
import sys
import unittest
import warnings
from pathlib import Path

import elliptic
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = sys.argv[1]


def listed_in(file):
    rows = re.findall(r'^FUNCTION\((\w+), "(.*?)"', (ROOT / "lib/src/bindings" / file).read_text(),
                      re.M)
    return {name: arguments.split(", ") for name, arguments in rows}


ARGUMENTS = listed_in("functions.inc")
OF_PERIODS = listed_in("period_functions.inc")
GRADIENTS = listed_in("gradients.inc")
NAMES_IN_EVAL = {
    "complete_k": "K", "complete_kprime": "Kprime", "complete_e": "E", "complete_d": "D",
    "complete_pi": "Pi", "incomplete_f": "F", "incomplete_e": "E", "incomplete_d": "D",
    "incomplete_pi": "Pi", "jacobi_zeta_phi": "jacobi_zeta", "carlson_rf": "RF",
    "carlson_rd": "RD", "carlson_rg": "RG", "carlson_rj": "RJ", "carlson_rc": "RC"}


def from_program(name, columns, variable=None):
    """The library's values through `ellcheck eval`, which prints every bit."""
    flat = {}
    for key, values in columns.items():
        flat.update({key + "_re": values.real, key + "_im": values.imag}
                    if np.iscomplexobj(values) else {key: values})
    table = [",".join(flat)]
    table += [",".join(repr(float(x)) for x in row) for row in zip(*flat.values())]
    name = NAMES_IN_EVAL.get(name, re.sub("_tau$|_half_periods$", "", name))
    name = f"d{name}/d{variable}" if variable else name
    run = subprocess.run([PROGRAM, "eval", name, "--input", "-"], input="\n".join(table),
                         capture_output=True, text=True, check=False)
    assert run.returncode in (0, 1), run.stderr  # 1 if a value is not real, and so is NaN
    rows = list(csv.DictReader(io.StringIO(run.stdout)))
    if name in rows[0]:
        return np.array([float(row[name]) for row in rows])
    return np.array([complex(float(row[name + "_re"]), float(row[name + "_im"])) for row in rows])


def assert_same(got, expected):
    assert np.isfinite(expected).all()
    np.testing.assert_array_equal(got, expected)


class Overlap(unittest.TestCase):
    """The expected values come from single calls, or from inputs that overlap nothing."""

    # Longer than two blocks of the inner loop, and in the domain of any function's own value.
    xs = np.random.default_rng(2).uniform(0.05, 0.3, 2100)
    binary = [getattr(elliptic, name) for name, arguments in ARGUMENTS.items()
              if len(arguments) == 2 and arguments[-1] != "m"]

    def test_reductions_fold_from_the_left(self):
        self.assertIn(elliptic.agm, self.binary)
        for ufunc, length in itertools.product(self.binary, (1, 2, 3, 20, 2100)):
            xs = self.xs[:length]
            with self.subTest(ufunc=ufunc.__name__, length=length):
                steps = list(itertools.accumulate(xs, ufunc))
                assert_same(ufunc.accumulate(xs), steps)
                assert_same(ufunc.accumulate(xs[::-1].copy()[::-1]), steps)
                assert_same(ufunc.reduce(xs), steps[-1])
                assert_same(ufunc.reduce(xs[1:], initial=xs[0]), steps[-1])
                assert_same(ufunc.reduceat(np.tile(xs, 2), [0, length]), [steps[-1]] * 2)
                total = xs[:1].copy()
                ufunc.at(total, np.zeros(length - 1, int), xs[1:])
                assert_same(total, steps[-1:])

    def test_reductions_along_each_axis(self):
        table = self.xs[:600].reshape(20, 30)
        for ufunc, (axis, rows) in itertools.product(self.binary, enumerate((table, table.T))):
            steps = np.array(list(itertools.accumulate(rows, ufunc)))
            assert_same(ufunc.accumulate(table, axis), steps.T if axis else steps)
            assert_same(ufunc.reduce(table, axis), steps[-1])
            assert_same(ufunc.outer(rows[0], rows[1]), [ufunc(x, rows[1]) for x in rows[0]])

    def test_out_may_overlap_each_input_in_any_way(self):
        views = [np.s_[:40], np.s_[1:41], np.s_[25:65], np.s_[39::-1], np.s_[:80:2], np.s_[1:81:2]]
        for name, arguments in ARGUMENTS.items():
            def call(*inputs, **options):
                if arguments[-1] == "m":
                    *inputs, options["m"] = inputs
                return getattr(elliptic, name)(*inputs, **options)

            for shared, read, written in itertools.product(arguments, views, views):
                memory = self.xs[:100].copy()
                inputs = [memory[read] if each == shared else 0.4 for each in arguments]
                expected = call(*inputs)
                np.testing.assert_array_equal(call(*inputs, out=memory[written]), expected,
                                              f"{name} {shared} {read} {written}")


class Module(unittest.TestCase):
    def test_has_every_function_with_its_stub(self):
        self.assertEqual(set(elliptic.__all__), {*ARGUMENTS, *OF_PERIODS, "sncndn", "gradient"})
        stubs = ast.parse(Path(elliptic.__file__).with_suffix(".pyi").read_text())
        self.assertEqual({node.name for node in stubs.body if isinstance(node, ast.FunctionDef)},
                         set(elliptic.__all__))

    def assert_librarys_bits(self, name, complex_count):
        random = np.random.default_rng(1)
        names = {**ARGUMENTS, **OF_PERIODS}[name]
        for form in ("m", "k", "m1") if names[-1] == "m" else (None,):
            columns = {form if key == "m" else key: random.uniform(0.01, 0.99, 60) for key in names}
            if names[0] in ("x", "w"):  # each inverse is real somewhere
                columns[names[0]] *= 3
            for key in list(columns)[:complex_count]:
                columns[key] = 0.7 * columns[key] + 1j * random.uniform(0.1, 0.7, 60)
            expected = from_program(name, columns)
            named = {form: columns.pop(form)} if form else {}
            with self.subTest(name=name, form=form):
                self.assertTrue(np.isfinite(expected).any())
                np.testing.assert_array_equal(getattr(elliptic, name)(*columns.values(), **named),
                                              expected)

    def test_real_values_are_the_librarys(self):
        for name in ARGUMENTS:
            self.assert_librarys_bits(name, 0)

    def test_complex_values_are_the_librarys(self):
        for name in ARGUMENTS:
            self.assert_librarys_bits(name, 1)
        for name in [*ARGUMENTS, *OF_PERIODS]:
            self.assert_librarys_bits(name, 4)

    def test_gradients_are_the_librarys(self):
        random = np.random.default_rng(1)
        for (name, names), form in itertools.product(GRADIENTS.items(), ("m", "k", "m1")):
            columns = {form if key == "m" else key: random.uniform(0.01, 0.99, 20) for key in names}
            expected = [from_program(name, columns, variable) for variable in columns]
            named = {form: columns.pop(form)} if form in columns else {}
            partials = elliptic.gradient(getattr(elliptic, name))(*columns.values(), **named)
            self.assertIsInstance(partials, tuple)
            assert_same(partials, expected)

    def test_a_function_without_a_gradient_is_named(self):
        with self.assertRaisesRegex(ValueError, "theta1 has no gradient.*complete_k"):
            elliptic.gradient(elliptic.theta1)

    def test_broadcasts_over_strides_and_blocks(self):
        u = np.linspace(-9, 9, 5000)[::-2]
        m = np.array([[0.1], [0.9]])
        for values in (u, u + 0.5j):
            for name, got in zip(("sn", "cn", "dn"), elliptic.sncndn(values, m=m)):
                single = getattr(elliptic, name)
                np.testing.assert_array_equal(
                    got, [[single(x, m=row[0]) for x in values] for row in m])

    def test_writes_in_place(self):
        u = np.linspace(0, 3, 3000)
        expected = elliptic.sn(u, k=0.5)
        self.assertIs(elliptic.sn(u, k=0.5, out=u), u)
        np.testing.assert_array_equal(u, expected)

    def test_the_parameter_must_be_named_once(self):
        for arguments, named in (((1, 0.5), {}), ((1,), {}), ((1,), {"m": 0.5, "k": 0.5}),
                                 ((1, np.zeros(1)), {"m": 0.5})):
            with self.assertRaisesRegex(TypeError, "exactly one of"):
                elliptic.sn(*arguments, **named)

    def test_what_is_not_real_is_nan_without_a_warning(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            np.testing.assert_array_equal(elliptic.complete_k(m=[2, 1, 0]),
                                          [np.nan, np.inf, np.pi / 2])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
