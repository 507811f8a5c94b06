# A plain Metropolis-Hastings sampler of the carbon model, as Appendix D2 of Bürki et al. (2020) describes it.
# Arguments: the cluster's table, the log priors of the components, and the maximum, at which it starts for free.
# Prints its seconds, then each chain's draws by parameter.
arguments <- commandArgs(TRUE)
data <- as.matrix(read.csv(arguments[1]))
numbers <- function(text) as.numeric(strsplit(text, ",")[[1]])
log_k <- numbers(arguments[2])
start <- numbers(arguments[3])
y <- data[, 1]
most <- length(log_k)
means <- c(0.74, 0.47, 0.4)
concentration <- means * (1 - means) / c(0.05, 0.01, 0.15)^2 - 1

log_posterior <- function(theta, k) {
  if (any(theta <= 0) || any(theta[1:3] >= 1)) return(-Inf)
  carbon <- 12.011 / theta[1] * (theta[2] * data[, 1 + k[1]] + theta[3] * data[, 1 + most + k[2]] + data[, 1 + 2 * most + k[3]])
  sum(dnorm(y, carbon, sqrt(0.37^2 + theta[4] * y^2), log = TRUE)) + sum(log_k[k]) +
    sum(dbeta(theta[1:3], means * concentration, (1 - means) * concentration, log = TRUE)) - 3 * log(theta[4]) - 0.07^2 / theta[4]
}

steps <- prop.table(outer(1:most, 1:most, function(from, to) dnorm(to, from, 1.5)), 1)

chain <- function(warm_up, kept) {
  theta <- c(start[1:3], start[4]^2)
  k <- start[5:7]
  current <- log_posterior(theta, k)
  root <- diag(c(0.01, 0.005, 0.03, 0.002))
  draws <- matrix(0, warm_up + kept, 7)
  for (i in seq_len(warm_up + kept)) {
    if (i == warm_up) root <- 2.4 / sqrt(4) * chol(cov(draws[seq_len(i - 1), 1:4]))
    proposed <- theta + drop(rnorm(4) %*% root)
    reached <- log_posterior(proposed, k)
    if (log(runif(1)) < reached - current) { theta <- proposed; current <- reached }
    group <- 1 + i %% 3
    moved <- replace(k, group, sample.int(most, 1, prob = steps[k[group], ]))
    reached <- log_posterior(theta, moved)
    if (log(runif(1)) < reached - current + log(steps[moved[group], k[group]] / steps[k[group], moved[group]])) { k <- moved; current <- reached }
    draws[i, ] <- c(theta, k)
  }
  draws[, 4] <- sqrt(draws[, 4])
  draws[-seq_len(warm_up), ]
}

set.seed(1)
seconds <- system.time(chains <- lapply(1:4, function(unused) chain(2000, 20000)))[["elapsed"]]
cat(seconds, unlist(chains))
