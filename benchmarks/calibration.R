# OC by R's pls: 40 components, 10 interleaved folds, and the number with the lowest RMSECV.
# Usage: Rscript calibration.R FOLDER, where FOLDER holds the simulated campaign and cases.csv. Writes to FOLDER/r.
suppressMessages(library(pls))
setwd(commandArgs(trailingOnly = TRUE))
spectra <- t(read.csv("simulated_spectra.csv", check.names = FALSE, row.names = 1))
cases <- read.csv("cases.csv")
carbon <- read.csv("simulated_reference.csv", row.names = 1)[cases$Sample, "OC"]
spectra <- spectra[cases$Sample, ]
used <- cases$Set == "calibration"

fit <- plsr(carbon[used] ~ spectra[used, ], ncomp = 40, validation = "CV", segments = 10,
            segment.type = "interleaved")
errors <- sqrt(drop(fit$validation$PRESS) / sum(used))
best <- which.min(errors)

dir.create("r", showWarnings = FALSE)
write.csv(data.frame(RMSECV = errors), "r/rmsep.csv")
write.csv(data.frame(Predicted = drop(predict(fit, spectra, ncomp = best))), "r/prediction_table.csv")
write.csv(data.frame(Coefficient = drop(coef(fit, best))), "r/wavenumber_table.csv")
