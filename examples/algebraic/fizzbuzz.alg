FIZZ() = -3
BUZZ() = -5
FIZZBUZZ() = -15

SAY(i) = {
  i % 15 | $FIZZBUZZ()
  i % 5 | $BUZZ()
  i % 3 | $FIZZ()
  i
}

COUNT(i, n) = {
  n - i | $SAY(i)
  SAY(i)
  COUNT(i + 1, n)
}

COUNT(1, n)
