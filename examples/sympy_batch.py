#!/usr/bin/env python3
"""Integrates SymPy expressions through one `antiderive batch -` process.

Usage: sympy_batch.py [PATH TO ANTIDERIVE]
"""

import json
import subprocess
import sys

import sympy


class Antiderive:
    """One process that answers each line before the next is sent."""

    def __init__(self, command: str = "antiderive") -> None:
        self.process = subprocess.Popen(
            [command, "batch", "--input", "sympy", "--format", "sympy", "-"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )

    def integrate(self, integrand: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr:
        """The antiderivative; raises ValueError if there is none to be had."""
        assert self.process.stdin and self.process.stdout
        print(f"integrate({integrand}, {variable})", file=self.process.stdin, flush=True)
        reply = json.loads(self.process.stdout.readline())
        if reply["status"] != "solved":
            raise ValueError(reply.get("message", reply["status"]))
        # The answer gets the caller's own symbols back, with their assumptions.
        own = {sympy.Symbol(str(symbol)): symbol for symbol in integrand.free_symbols | {variable}}
        return sympy.sympify(reply["result"]).xreplace(own)

    def close(self) -> None:
        self.process.communicate()


def main() -> None:
    x, beta = sympy.symbols("x beta", positive=True)
    antiderive = Antiderive(*sys.argv[1:2])
    for integrand in (x * sympy.exp(-beta * x), sympy.sin(x) / x, x * sympy.besselj(0, x)):
        answer = antiderive.integrate(integrand, x)
        agrees = abs((answer.diff(x) - integrand).subs({x: 1.3, beta: 0.7}).evalf()) < 1e-12
        print(f"{integrand} -> {answer} ({'checked' if agrees else 'WRONG'})")
    antiderive.close()


if __name__ == "__main__":
    main()
