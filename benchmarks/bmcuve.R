# One selection by BMCUVE on R's pls, with the workbench's defaults. Prints its seconds.
suppressMessages(library(pls))
folder <- commandArgs(TRUE)[1]
X <- t(read.csv(file.path(folder, "simulated_spectra.csv"), row.names = 1))
y <- read.csv(file.path(folder, "simulated_reference.csv"))$OC
rows <- which(seq_along(y) %% 3 != 0)
X <- X[rows, ]
y <- y[rows]

trial <- function(points) {
  own <- X[, points]
  press <- plsr(y ~ own, min(30, length(points)), validation = "CV", segments = 5, segment.type = "interleaved")$validation$PRESS
  list(points = points, components = which.min(press), error = min(press))
}

set.seed(1)
cat(system.time({
  pass <- best <- trial(seq_len(ncol(X)))
  while (length(pass$points) > 20) {
    coefficients <- replicate(30, {
      subset <- sample(length(y), 0.8 * length(y))
      kernelpls.fit(X[subset, pass$points], y[subset], pass$components, stripped = TRUE)$coefficients[, 1, pass$components]
    })
    steadiness <- abs(rowMeans(coefficients)) / apply(coefficients, 1, sd)
    pass <- trial(sort(pass$points[order(-steadiness)[seq_len(0.7 * length(pass$points))]]))
    if (pass$error <= best$error) best <- pass
  }
})[["elapsed"]])
