BEGIN {
  w = (6 + 8 * ${k}) * (1 + 1 / ${mesh})
  print "rate", w * (1 + sin(5 * ${d}) / 4)
  for (p = 0; p <= 24; p++) print "at", p / 24, "is", exp(-(0.5 + ${d}) * p / 24) * sin(w * p / 24)
}
