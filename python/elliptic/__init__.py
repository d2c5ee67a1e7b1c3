"""Elliptic functions and integrals of NumPy arrays, with the names and bits of the C++ library.

>>> import elliptic
>>> elliptic.sn([0.5, 1.0], m=0.7)

The parameter is always named: m, the modulus k (m = k**2) or the complement m1 = 1 - m. Inputs
broadcast, further keywords such as out= go to the ufunc, and a value that is not real is NaN.
"""

from importlib import import_module
from typing import Any, Callable

_EXTENSION = import_module("._ufuncs", __name__)
_UFUNCS = {name: ufunc for name, ufunc in vars(_EXTENSION).items() if not name.startswith("_")}
_FORMS = ("m", "k", "m1")


def _with_named_parameter(name: str) -> Callable[..., Any]:
    expected = _UFUNCS[name + "_m"].nin - 1

    def function(*arguments: Any, m: Any = None, k: Any = None, m1: Any = None,
                 **options: Any) -> Any:
        given = [(form, value) for form, value in zip(_FORMS, (m, k, m1)) if value is not None]
        if len(given) != 1 or len(arguments) != expected:
            raise TypeError(f"{name}() takes {expected} positional argument(s) and exactly one of "
                            "m= (the parameter), k= (the modulus) and m1= (1 - m)")
        form, value = given[0]
        return _UFUNCS[f"{name}_{form}"](*arguments, value, **options)

    function.__name__ = function.__qualname__ = name
    # NumPy puts the private ufunc's own signature first.
    summary = _UFUNCS[name + "_m"].__doc__.partition("\n\n")[2]
    function.__doc__ = f"{summary} Give one of m=, k= and m1=."
    return function


def _functions() -> dict[str, Callable[..., Any]]:
    functions = {}
    for name, ufunc in _UFUNCS.items():
        stem, _, form = name.rpartition("_")
        if f"{stem}_m1" not in _UFUNCS:
            functions[name] = ufunc
        elif form == "m":
            functions[stem] = _with_named_parameter(stem)
    return functions


_FUNCTIONS = _functions()
globals().update(_FUNCTIONS)
__all__ = sorted(_FUNCTIONS)
__version__ = _EXTENSION.__version__
