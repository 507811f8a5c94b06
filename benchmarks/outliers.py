"""The peer of the outlier detectors: the same ten, with NumPy and scikit-learn, for a model with no steps.

Usage: outliers.py MODEL.json SPECTRA.csv
Prints the seconds that projecting, training and scoring took.
"""
import json
import sys
import time

import numpy as np
from scipy.special import logsumexp
from sklearn.covariance import EmpiricalCovariance
from sklearn.ensemble import IsolationForest
from sklearn.metrics.pairwise import euclidean_distances
from sklearn.svm import OneClassSVM


def potential(training, points):
    widths = np.sort(euclidean_distances(training, squared=True), axis=1)[:, 5]
    terms = -euclidean_distances(points, training, squared=True) / widths / 2 - training.shape[1] / 2 * np.log(widths)
    return -logsumexp(terms, axis=1)


def detect(training, points):
    svm = OneClassSVM(nu=0.1, gamma=1 / training.var(axis=0).sum(), tol=1e-6)
    return [
        (points**2).sum(axis=1),
        EmpiricalCovariance().fit(training).mahalanobis(points),
        potential(training, points),
        svm.fit(training).decision_function(points),
        IsolationForest(n_estimators=200, random_state=1).fit(training).score_samples(points),
    ]


with open(sys.argv[1], encoding="utf-8") as text:
    model = json.load(text)["variables"][0]
table = np.loadtxt(sys.argv[2], delimiter=",", skiprows=1)
spectra = np.ascontiguousarray(table[np.argsort(table[:, 0]), 1:].T)
directions, loadings, squares = (
    np.array([each[key] for each in model["components"]]) for key in ("direction", "loadings", "scoreSquares")
)
frame = np.array([each["direction"] for each in model["residualDirections"]])
known_scores, known_residuals = (np.array([each[key] for each in model["known"]]) for key in ("scores", "residual"))
calibrated = np.array([each["fold"] > 0 for each in model["known"]])

began = time.perf_counter()
centred = spectra - model["meanSpectrum"]
scores = centred @ directions.T
residuals = centred - scores @ loadings
along = residuals @ frame.T
features = np.c_[along, np.sqrt((residuals**2).sum(axis=1) - (along**2).sum(axis=1))]
scale = np.sqrt((calibrated.sum() - 1) / squares)
# The test set is scored too, as the limits come from it.
detect(known_scores[calibrated] * scale, np.r_[scores, known_scores[~calibrated]] * scale)
detect(known_residuals[calibrated], np.r_[features, known_residuals[~calibrated]])
print(time.perf_counter() - began)
