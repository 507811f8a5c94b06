# The published baseline protocol on R's smooth.spline: six EDFs, joined at EDF 6 and 4.
# Usage: Rscript baseline.R SPECTRA.csv FOLDER. Prints the seconds spent computing.
arguments <- commandArgs(trailingOnly = TRUE)
input <- read.csv(arguments[1], check.names = FALSE)
input <- input[input$Wavenumber >= 1500 & input$Wavenumber <= 4000, ]
input <- input[order(input$Wavenumber, decreasing = TRUE), ]
wavenumber <- input$Wavenumber
absorbance <- as.matrix(input[-1])

correct <- function(x, y, edf, lower, upper) {
  weights <- as.numeric(x <= lower | x >= upper)
  spline <- suppressWarnings(smooth.spline(x, y, weights, df = edf, all.knots = TRUE))
  list(corrected = y - predict(spline, x)$y, ActualEDF = spline$df, Upper = upper, Lower = lower)
}

with_naf <- function(fit, analyte) {
  values <- fit$corrected[analyte]
  c(fit, NAF = 100 * sum(abs(values[values < 0])) / sum(abs(values)))
}

first_segment <- function(x, y, edf) {
  w1 <- 3710
  repeat {
    fit <- correct(x, y, edf, 2220, w1)
    if (w1 == 2230 || sum(fit$corrected[x < w1 & x > w1 - 10]) >= 0) break
    w1 <- w1 - 10
  }
  with_naf(fit, x > 2500 & x < w1)
}

second_segment <- function(x, y, edf) {
  levelled <- y - x * (tail(y, 1) - y[1]) / (tail(x, 1) - x[1])
  w4 <- x[which.min(ifelse(x > 1520 & x < 1600, levelled, Inf))]
  fit <- correct(x[x >= w4], y[x >= w4], edf, w4, 1820)
  fit$corrected <- c(fit$corrected, rep(0, sum(x < w4)))
  with_naf(fit, x > w4 & x < 1820)
}

scan_segment <- function(points, method, selected) {
  table <- expand.grid(Sample = colnames(absorbance), EDF = seq(2, 12, 2), stringsAsFactors = FALSE)
  fits <- lapply(seq_len(nrow(table)), function(row) {
    method(wavenumber[points], absorbance[points, table$Sample[row]], table$EDF[row])
  })
  for (column in c("ActualEDF", "Upper", "Lower", "NAF")) table[[column]] <- sapply(fits, `[[`, column)
  corrected <- absorbance * 0
  corrected[points, ] <- sapply(fits[table$EDF == selected], `[[`, "corrected")
  list(table = table, corrected = corrected)
}

seconds <- system.time({
  first <- scan_segment(wavenumber >= 1820, first_segment, 6)
  second <- scan_segment(wavenumber <= 2000, second_segment, 4)
  joined <- (first$corrected + second$corrected) / ifelse(wavenumber >= 1820 & wavenumber <= 2000, 2, 1)
})[["elapsed"]]

dir.create(arguments[2], showWarnings = FALSE)
save_table <- function(table, name) write.csv(table, file.path(arguments[2], name), row.names = FALSE)
save_table(first$table, "segment1_baseline_param.csv")
save_table(second$table, "segment2_baseline_param.csv")
save_table(data.frame(Wavenumber = wavenumber, round(joined, 9), check.names = FALSE), "spectra_baselined.csv")
cat(seconds)
