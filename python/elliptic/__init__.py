"""Elliptic functions and integrals of NumPy arrays, with the names and bits of the C++ library.

>>> import elliptic
>>> elliptic.sn([0.5, 1.0], m=0.7)

The parameter is always named: m, the modulus k (m = k**2) or the complement m1 = 1 - m. Inputs
broadcast, further keywords such as out= go to the ufunc, and a value that is not real is NaN
unless an input is complex.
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


_ALL = _functions()
_FUNCTIONS = {name: each for name, each in _ALL.items() if not name.startswith("gradient_")}
_GRADIENTS = {name: _ALL[f"gradient_{name}"] for name in _FUNCTIONS if f"gradient_{name}" in _ALL}


def gradient(function: Callable[..., Any]) -> Callable[..., tuple[Any, ...]]:
    """The function that gives all first partial derivatives, in the order of the arguments.

    >>> by_phi, by_k = gradient(incomplete_f)(0.5, k=0.9)

    The arguments are real. The last partial is in the form of the parameter that is given.
    """
    name = getattr(function, "__name__", repr(function))
    if name not in _GRADIENTS or function is not _FUNCTIONS[name]:
        raise ValueError(f"{name} has no gradient; these functions of elliptic have one: "
                         + ", ".join(_GRADIENTS))

    def partials(*arguments: Any, **options: Any) -> tuple[Any, ...]:
        values = _GRADIENTS[name](*arguments, **options)
        return values if isinstance(values, tuple) else (values,)

    partials.__name__ = partials.__qualname__ = f"gradient({name})"
    partials.__doc__ = _GRADIENTS[name].__doc__
    return partials


globals().update(_FUNCTIONS)
__all__ = sorted([*_FUNCTIONS, "gradient"])
__version__ = _EXTENSION.__version__
