"""Half of the test functions of Rumsey and co-authors' comparison of emulators, written from their published formulas.

Each takes one array an input, on the ranges given here. Most are described in Surjanovic and Bingham's Virtual Library of
Simulation Experiments; the others in the manual of the R package duqling.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy import cos, exp, pi, sin, sqrt
from scipy.stats import norm

from problems import friedman

UNIT = (0, 1)


@dataclass(frozen=True)
class Function:
    name: str
    seed: int  # of its samples and its noise
    formula: Callable[..., np.ndarray]
    ranges: list[tuple[float, float]]

    @property
    def runs(self) -> int:
        return int(np.clip(20 + 12 * len(self.ranges), 40, 200))

    def __call__(self, unit: np.ndarray) -> np.ndarray:
        low, high = np.array(self.ranges).T
        return self.formula(*(low + unit * (high - low)).T)


def dms_additive(a, b):
    return 1.3356 * (1.5 * (1 - a) + exp(2 * a - 1) * sin(3 * pi * (a - 0.6) ** 2) + exp(3 * b - 1.5) * sin(4 * pi * (b - 0.9) ** 2))


def dms_harmonic(a, b):
    return 42.659 * (0.1 + a * (0.05 + a**4 - 10 * a**2 * b**2 + 5 * b**4))


def michalewicz(*x):
    return -sum(sin(value) * sin(i * value**2 / pi) ** 20 for i, value in enumerate(x, 1))


def squiggle(a, b):
    return a * b * norm.pdf(b, sin(2 * pi * a**2) / 4 - a / 10 + 0.5, 0.05)


def twin_galaxies(a, b):
    polynomial = 9 + 2.5 * a - 17.5 * b + 2.5 * a * b + 19 * b**2 - 7.5 * a**3 - 2.5 * a * b**2 - 5.5 * b**4 + a**3 * b**2
    u, v = 8 * a - 2, 8 * b - 2
    waves = {3: (-0.138, 1.905), 5: (0.348, 1.520), 7: (1.628, -1.533), 9: (-1.452, 0.185), 11: (0.955, -1.440)}
    return 0.55 * polynomial + 5 * u * exp(-(u**2) - v**2) + sum(sin(k * pi * (p * a + q * b)) for k, (p, q) in waves.items()) / 20


def rotated_boxes(a, b, c):
    z = np.column_stack([(a + b + c) / 3, (1 + 2 * a - b + c / 10) / 3, c])
    boxes = [((0.2, 0.1, -1), (0.5, 0.6, 0.4)), ((0.3, 0.5, -1), (0.85, 0.9, 0.8)), ((0.35, -1, -1), (0.45, 0.75, 2))]
    return sum(((low < z) & (z < high)).all(axis=1) * 1.0 for low, high in boxes)


def sobol_g(weights) -> Callable[..., np.ndarray]:
    return lambda *x: np.prod([(np.abs(4 * value - 2) + a) / (1 + a) for value, a in zip(x, weights)], axis=0)


def park(a, b, c, d):
    return a / 2 * (sqrt(1 + (b + c**2) * d / a**2) - 1) + (a + 3 * d) * exp(1 + sin(c))


def pollutant(mass, diffusion, place, delay):
    """At a distance of 2.5 and the time 30, which is before the second spill."""
    return mass / sqrt(30 * diffusion) * exp(-(2.5**2) / (120 * diffusion))


def cantilever(strength, modulus, sideways, upwards, width, height):
    return np.minimum(4e6 / (modulus * width * height) * np.hypot(upwards / height**2, sideways / width**2), 2.2535)


def circuit(rb1, rb2, rf, rc1, rc2, gain):
    load = gain * (rc2 + 9)
    return ((12 * rb2 / (rb1 + rb2) + 0.74) * load + 11.35 * rf + 0.74 * rf * load / rc1) / (load + rf)


def piston(mass, area, start, spring, pressure, ambient, filling):
    force, gas = pressure * area + 19.62 * mass - spring * start / area, pressure * start * ambient / filling
    volume = area / (2 * spring) * (sqrt(force**2 + 4 * spring * gas) - force)
    return 2 * pi * sqrt(mass / (spring + area**2 * gas / volume**2))


def dette_pepelyshev(a, b, c, *rest):
    logarithms = sum(i * np.log1p(c + total) for i, total in enumerate(np.cumsum(rest, axis=0), 4))
    return 4 * (a - 2 + 8 * b - 8 * b**2) ** 2 + (3 - 4 * b) ** 2 + 16 * sqrt(c + 1) * (2 * c - 1) ** 2 + logarithms


def robot_arm(*x):
    return np.abs(np.sum(x[4:] * exp(1j * np.cumsum(x[:4], axis=0)), axis=0))


def sulfur(transmittance, clear_sky, absorption, *factors):
    """Without its constant factor, which no figure depends on."""
    return -((transmittance * absorption) ** 2) * clear_sky * np.prod(factors, axis=0)


def ignition(*x):
    radius = np.linalg.norm(x, axis=0)
    return np.log10(radius**5 * (1 + 2e5 * norm.cdf(sqrt(200) * (radius - 2))))


def turbulence(reynolds, wall, strain, length, viscosity, damping, gradient, curvature, production, dissipation, anisotropy, shear):
    damped = (1 - exp(-damping * wall)) ** 2
    balance = production * strain**1.5 * length * (1 + np.tanh(gradient) / 4) / (dissipation * (1 + length**2) * (1 + anisotropy**2))
    eddies = viscosity * length**2 * strain * damped / (1 + np.abs(gradient))
    lesser = 0.1 * np.tanh(curvature) * np.log1p(reynolds) + 0.2 * shear**2 / (1 + shear**2 + anisotropy**2) + 0.05 * anisotropy * damped
    return balance / (1 + gradient**2) + 0.5 * eddies / (1 + eddies) + lesser


def perm(*x):
    return sum(sum((float(j) ** i + 0.5) * ((value / j) ** i - 1) for j, value in enumerate(x, 1)) ** 2 for i in range(1, len(x) + 1))


def welch(*values):
    x = dict(enumerate(values, 1))
    slopes = {2: 0.05, 3: 0.08, 5: 1, 6: -0.03, 7: 0.03, 9: -0.09, 10: -0.01, 11: -0.07, 14: -0.04, 15: 0.06, 17: -0.01, 18: -0.03, 19: -5}
    return 5 * x[12] / (1 + x[1]) + 5 * (x[4] - x[20]) ** 2 + 40 * x[19] ** 3 + 0.25 * x[13] ** 2 + sum(slope * x[i] for i, slope in slopes.items())


G_WEIGHTS = [0] * 4 + [1] * 4 + [9] * 4 + [18] * 4
BEAM = [(mean - 4 * sd, mean + 4 * sd) for mean, sd in [(4e4, 2e3), (2.9e7, 1.45e6), (500, 100), (1000, 100), (4, 0.25), (2, 0.25)]]
PISTON = [(30, 60), (0.005, 0.02), (0.002, 0.01), (1000, 5000), (9e4, 11e4), (290, 296), (340, 360)]
AEROSOL = [(0.76, 1.2), (0.39, 1.1), (0.85, 1.1), (0.3, 1.3), (5, 1.4), (1.7, 1.2), (71, 1.15), (0.5, 1.5), (5.5, 1.5)]
FLOW = [(4, 8), (0.001, 0.2), (0.05, 10), (0.01, 0.5), (0.05, 0.3), (2, 25), (-2, 2), (-3, 3), (0.2, 2), (0.2, 2), (0, 2), (0.1, 5)]

FUNCTIONS = [
    Function("forrester1", 1, lambda a: (6 * a - 2) ** 2 * sin(12 * a - 4), [UNIT]),
    Function("grlee1", 3, lambda a: sin(10 * pi * a) / (2 * a) + (a - 1) ** 4, [(0.5, 2.5)]),
    Function("dms_additive", 5, dms_additive, [UNIT] * 2),
    Function("dms_harmonic", 7, dms_harmonic, [(-0.5, 0.5)] * 2),
    Function("dms_simple", 9, lambda a, b: 10.391 * ((a - 0.4) * (b - 0.6) + 0.36), [UNIT] * 2),
    Function("lim_non_polynomial", 11, lambda a, b: ((30 + 5 * a * sin(5 * a)) * (4 + exp(-5 * b)) - 100) / 6, [UNIT] * 2),
    Function("multivalley", 13, michalewicz, [(0, 2 * pi)] * 2),
    Function("squiggle", 15, squiggle, [UNIT] * 2),
    Function("twin_galaxies", 17, twin_galaxies, [UNIT] * 2),
    Function("cube3_rotate", 19, rotated_boxes, [UNIT] * 3),
    Function("Gfunction", 21, sobol_g(np.arange(3) / 4), [UNIT] * 3),
    Function("rabbits", 23, lambda start, time, rate: start / (start + (1 - start) * exp(-rate * time)), [UNIT, UNIT, (0.5, 3)]),
    Function("park4", 25, park, [UNIT] * 4),
    Function("pollutant_uni", 27, pollutant, [(7, 13), (0.02, 0.12), (0.01, 3), (30.01, 30.295)]),
    Function("friedman", 29, lambda *x: friedman(np.transpose(x)), [UNIT] * 5),
    Function("cantilever_D", 31, cantilever, BEAM),
    Function("circuit", 33, circuit, [(50, 150), (25, 70), (0.5, 3), (1.2, 2.5), (0.25, 1.2), (50, 300)]),
    Function("grlee6", 35, lambda a, b, c, d, *idle: exp(sin((0.9 * (a + 0.48)) ** 10)) + b * c + d, [UNIT] * 6),
    Function("piston", 37, piston, PISTON),
    Function("detpep8", 39, dette_pepelyshev, [UNIT] * 8),
    Function("robot", 41, robot_arm, [(0, 2 * pi)] * 4 + [UNIT] * 4),
    Function("sulfur", 43, sulfur, [(median / spread**3, median * spread**3) for median, spread in AEROSOL]),
    Function("ignition", 45, ignition, [UNIT] * 10),
    Function("turb12", 47, turbulence, FLOW),
    Function("permdb", 50, perm, [(-16, 16)] * 16),
    Function("linear21_s10", 52, lambda *x: sum((i - 10) * x[i] for i in range(0, 20, 2)), [UNIT] * 21),
    Function("Gfunction18", 54, sobol_g(G_WEIGHTS + [99] * 2), [UNIT] * 18),
    Function("welch20", 56, welch, [(-0.5, 0.5)] * 20),
    Function("Gfunction40", 58, sobol_g(G_WEIGHTS + [99] * 24), [UNIT] * 40),
]
