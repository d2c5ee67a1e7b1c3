"""Automatic differentiation through the usual AGM loops, with JAX."""

import sys
from typing import Any

import jax
import jax.numpy as jnp

jax.config.update("jax_enable_x64", True)
STEPS = 12


def complete_k(m: Any) -> Any:
    """DLMF 19.8.5."""
    a, b = 1.0, jnp.sqrt(1 - m)
    for _ in range(STEPS):
        a, b = (a + b) / 2, jnp.sqrt(a * b)
    return jnp.pi / (2 * a)


def sn(u: Any, m: Any) -> Any:
    """DLMF 22.20(ii), with the special cases that such kernels have at both ends."""
    inside = jnp.where((m > 0) & (m < 1), m, 0.5)
    a, b, ratios = 1.0, jnp.sqrt(1 - inside), []
    for _ in range(STEPS):
        ratios.append((a - b) / (a + b))
        a, b = (a + b) / 2, jnp.sqrt(a * b)
    phi = 2**STEPS * a * u
    for ratio in reversed(ratios):
        phi = (phi + jnp.arcsin(ratio * jnp.sin(phi))) / 2
    return jnp.where(m == 0, jnp.sin(u), jnp.where(m == 1, jnp.tanh(u), jnp.sin(phi)))


DERIVATIVES = {"dK/dm(m)": jax.grad(complete_k), "dsn/du(u,m)": jax.grad(sn, 0),
               "dsn/dm(u,m)": jax.grad(sn, 1)}
COMPILED = {call: jax.jit(derivative) for call, derivative in DERIVATIVES.items()}


def main(arguments: list[str]) -> None:
    print("# ellcheck: stays alive")
    while names := arguments or sys.stdin.readline().split():
        columns = sys.stdin.readline().strip()
        calls = [COMPILED[f"{name}({columns})"] for name in names]
        print(*names, sep=",")
        while (row := sys.stdin.readline()) and not row.startswith("end"):
            print(*(float(call(*map(float, row.split(",")))) for call in calls), sep=",")
        print(row, end="", flush=True)
        arguments = []


if __name__ == "__main__":
    main(sys.argv[1:])
