ONES() = {
  1
  ONES()
}
n & ONES()
