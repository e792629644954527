FACTOR(n, d) = {
  n % d | $d
  FACTOR(n, d + 1)
}

n' = {
  FACTOR(n + 1, 2) - (n + 1) | $n + 1
  (n + 1)'
}

PRIMES(p, k) = {
  k - 1 | $p
  p
  PRIMES(p', k - 1)
}

PRIMES(2, k)
