define:
  - &ints [40, -3, 17, 8]
  - &doubles [4.5, -3.25, 1.75, 0.5]
  - &words [Venus, Earth, Mercury, Mars]
  - &order [1, 3, 2, 0]
  - &sortedInts [-3, 8, 8, 17]
  - &sortedDoubles [-3.25, 0.5, 0.5, 1.75]
  - &sortedWords [Earth, Mars, Mars, Venus]
scenarios:
  searching in any order:
    steps:
      - [isrchi, 17, *ints]
      - [isrchi, 18, *ints]
      - [isrchd, 1.75, *doubles]
      - [isrchd, 2, *doubles]
      - [isrchc, Mars, *words]
      - [isrchc, MARS, *words]
      - [esrchc, " m ARS", *words]
      - [esrchc, Pluto, *words]
      - [bschoi, 17, *ints, *order]
      - [bschoi, 18, *ints, *order]
      - [bschoc, Mars, *words, *order]
      - [bschoc, Pluto, *words, *order]
  searching in order:
    steps:
      - [bsrchi, 17, *sortedInts]
      - [bsrchi, 9, *sortedInts]
      - [bsrchd, 1.75, *sortedDoubles]
      - [bsrchd, 1, *sortedDoubles]
      - [bsrchc, Venus, *sortedWords]
      - [bsrchc, Pluto, *sortedWords]
      - [lstlei, 8, *sortedInts]
      - [lstlti, 17, *sortedInts]
      - [lstlti, -3, *sortedInts]
      - [lstled, 0.5, *sortedDoubles]
      - [lstltd, 1.75, *sortedDoubles]
      - [lstled, -4, *sortedDoubles]
      - [lstlec, Mars, *sortedWords]
      - [lstltc, Venus, *sortedWords]
      - [lstltc, Earth, *sortedWords]
  sorting:
    steps:
      - [shelli, *ints]
      - [shelld, *doubles]
      - [shellc, *words]
      - [orderi, *ints]
      - [orderd, *doubles]
      - [orderc, *words]
      - [reordi, *order, *ints]
      - [reordd, *order, *doubles]
      - [reordc, *order, *words]
      - [reordl, *order, [true, false, false, true]]
      - [isordv, *order]
      - [isordv, [1, 2, 3, 4]]
  order vectors that are not:
    steps:
      - { call: [reordi, [1, 1, 2, 0], *ints], throws: RangeError }
      - { call: [reordd, [1, 0], *doubles], throws: RangeError }
      - { call: [bschoi, 17, *ints, [1, 3, 2, 1000000]], throws: RangeError }
  filling and summing:
    steps:
      - [filli, -7, 3]
      - [filld, 2.5, 3]
      - [cleari, 3]
      - [cleard, 3]
      - [clearc, 3]
      - [moved, *doubles]
      - [sumai, *ints]
      - [sumad, [0.1, 0.2, 0.3]]
      - { call: [sumai, [2147483647, 1]], throws: RangeError }
      - [maxi, [-3, 40, 8]]
      - [mini, *ints]
      - [maxd, [-3.5, -0.25, -8]]
      - [mind, *doubles]
      - [maxi, []]
