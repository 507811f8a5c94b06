"""The peer of the peak fit: SciPy's least_squares, with analytic derivatives, on a peak model's Gaussians.

Usage: peakfit.py MODEL.json SPECTRA.csv TURN...   where a turn is like "tCO+aNH2"
Prints the seconds that the fits took, then each spectrum's residual in percent.
"""
import json
import os
import sys
import time

# Threads only slow matrices this small down.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from scipy.optimize import least_squares, nnls


def gaussian(x, centre, width):
    return np.exp(-0.5 * ((x - centre) / width) ** 2) / (width * np.sqrt(2 * np.pi))


def within(x, ranges):
    return np.any([(x >= min(ends)) & (x <= max(ends)) for ends in ranges], axis=0)


class Turn:
    """The variables are all areas, then the free bands' centres, then their widths."""

    def __init__(self, model, names, wavenumbers):
        bonds = [bond for bond in model["bonds"] if bond["name"] in names]
        self.points = within(wavenumbers, [bond["window"] for bond in bonds]) & ~within(wavenumbers, model["exclude"])
        self.x = wavenumbers[self.points, None]
        bands = [band for bond in bonds for band in bond["bands"]]
        free = [band for band in bands if "profile" not in band]
        self.fixed = [
            sum(lobe["share"] * gaussian(self.x, lobe["centre"], lobe["width"]) for lobe in band["profile"])
            for band in bands
            if "profile" in band
        ]
        self.areas = len(bands)
        settings = [band[key] for key in ("centre", "width") for band in free]
        self.start = [setting["value"] for setting in settings]
        self.bounds = (
            [0] * self.areas + [setting["min"] for setting in settings],
            [np.inf] * self.areas + [setting["max"] for setting in settings],
        )

    def shapes(self, centres_and_widths):
        return np.hstack([gaussian(self.x, *np.split(np.asarray(centres_and_widths), 2))] + self.fixed)

    def jacobian(self, variables):
        centres, widths = np.split(variables[self.areas :], 2)
        shapes = self.shapes(variables[self.areas :])
        z = (self.x - centres) / widths
        scaled = shapes[:, : len(centres)] * variables[: len(centres)] / widths
        return np.hstack([shapes, scaled * z, scaled * (z * z - 1)])

    def residual(self, spectrum):
        # At unit height, or the absolute tolerance on the gradient would end the fit early.
        height = np.abs(spectrum[self.points]).max()
        y = spectrum[self.points] / height
        areas = np.maximum(nnls(self.shapes(self.start), y)[0], 1e-6)
        fit = least_squares(
            lambda variables: self.shapes(variables[self.areas :]) @ variables[: self.areas] - y,
            np.concatenate([areas, self.start]),
            self.jacobian,
            self.bounds,
            x_scale="jac",
            ftol=1e-7,
        )
        return height * fit.fun


with open(sys.argv[1], encoding="utf-8") as text:
    peak_model = json.load(text)
table = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1)
turns = [Turn(peak_model, turn.split("+"), table[:, 0]) for turn in sys.argv[3:]]
fitted = np.any([turn.points for turn in turns], axis=0)
began = time.perf_counter()
residuals = [
    100 * np.linalg.norm(np.concatenate([turn.residual(spectrum) for turn in turns])) / np.linalg.norm(spectrum[fitted])
    for spectrum in table[:, 1:].T
]
print(time.perf_counter() - began, *residuals)
