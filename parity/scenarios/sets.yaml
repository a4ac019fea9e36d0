define:
  - &odd { $ints: [9, 1, 5, 3, 7] }
  - &prime { $ints: [2, 3, 5, 7, 11] }
  - &small { $ints: [3, 5] }
  - &noInts { $ints: [] }
  - &halves { $doubles: [-0.5, 0.5, 1.5] }
  - &others { $doubles: [0.5, 1.0e+300] }
  - &planets { $strings: [Mars, Earth, Venus, earth] }
  - &rocky { $strings: [Moon, Mars, Mar] }
scenarios:
  integers:
    steps:
      - { let: set, be: { $ints: [9, 1], size: 3 } }
      - [insrti, 5, $set]
      - [insrti, 5, $set]
      - { call: [insrti, 6, $set], error: SPICE(SETEXCESS) }
      - [elemi, 9, $set]
      - [elemi, 6, $set]
      - [ordi, 9, $set]
      - [ordi, 6, $set]
      - [removi, 1, $set]
      - [removi, 1, $set]
  doubles:
    steps:
      - { let: set, be: *halves }
      - [insrtd, 0, $set]
      - [insrtd, -0.0, $set]
      - [elemd, 1.5, $set]
      - [elemd, 1.25, $set]
      - [ordd, 1.5, $set]
      - [removd, 0.5, $set]
  strings:
    steps:
      - { let: set, be: *planets }
      - [insrtc, Mar, $set]
      - [insrtc, "Mars  ", $set]
      - [insrtc, "Mars\tsorts after Mars", $set]
      - [insrtc, " Mars", $set]
      - [elemc, "Venus ", $set]
      - [elemc, venus, $set]
      - [ordc, Mars, $set]
      - [ordc, Pluto, $set]
      - [removc, Earth, $set]
  a cell out of order is no set until it is made one:
    steps:
      - { let: cell, be: { $ints: [4], size: 6 } }
      - [appndi, 8, $cell]
      - [elemi, 8, $cell]
      - [appndi, 2, $cell]
      - [appndi, 4, $cell]
      - { call: [elemi, 2, $cell], error: SPICE(NOTASET) }
      - { call: [ordi, 2, $cell], error: SPICE(NOTASET) }
      - { call: [insrti, 3, $cell], error: SPICE(NOTASET) }
      - { call: [removi, 2, $cell], error: SPICE(NOTASET) }
      - { call: [union, $cell, *odd, *noInts], error: SPICE(NOTASET) }
      - { call: [set, *odd, "=", $cell], error: SPICE(NOTASET) }
      - [valid, 5, 4, $cell]
      - [size, $cell]
      - [ordi, 8, $cell]
      - { call: [valid, 2, 3, $cell], error: SPICE(INVALIDSIZE) }
  making a set of strings:
    steps:
      - { let: cell, be: { $strings: [b] } }
      - [appndc, a, $cell]
      - [appndc, b, $cell]
      - [valid, 10, 3, $cell]
  algebra:
    steps:
      - [union, *odd, *prime, *small]
      - [inter, *odd, *prime, *small]
      - [diff, *odd, *prime, *small]
      - [sdiff, *odd, *prime, *small]
      - [union, *halves, *others, { $doubles: [] }]
      - [diff, *others, *halves, { $doubles: [] }]
      - [inter, *planets, *rocky, { $strings: [] }]
      - [sdiff, *planets, *rocky, { $strings: [] }]
      - [diff, *noInts, *odd, *small]
      - { call: [union, *odd, *prime, { $ints: [], size: 6 }], error: SPICE(SETEXCESS) }
      - { call: [inter, *odd, *halves, *noInts], error: SPICE(TYPEMISMATCH) }
      - {
          call: [union, { $strings: [Ganymede] }, *rocky, { $strings: [], length: 7 }],
          error: SPICE(ELEMENTSTOOSHORT),
        }
  relations:
    steps:
      - [set, *odd, "=", *odd]
      - [set, *small, "=", *odd]
      - [set, *odd, "=", *small]
      - [set, *odd, "=", *prime]
      - [set, *odd, "=", *noInts]
      - [set, *odd, "<>", *odd]
      - [set, *small, "<>", *odd]
      - [set, *odd, "<>", *small]
      - [set, *odd, "<>", *prime]
      - [set, *odd, "<>", *noInts]
      - [set, *odd, "<=", *odd]
      - [set, *small, "<=", *odd]
      - [set, *odd, "<=", *small]
      - [set, *odd, "<=", *prime]
      - [set, *odd, "<=", *noInts]
      - [set, *odd, "<", *odd]
      - [set, *small, "<", *odd]
      - [set, *odd, "<", *small]
      - [set, *odd, "<", *prime]
      - [set, *odd, "<", *noInts]
      - [set, *odd, ">=", *odd]
      - [set, *small, ">=", *odd]
      - [set, *odd, ">=", *small]
      - [set, *odd, ">=", *prime]
      - [set, *odd, ">=", *noInts]
      - [set, *odd, ">", *odd]
      - [set, *small, ">", *odd]
      - [set, *odd, ">", *small]
      - [set, *odd, ">", *prime]
      - [set, *odd, ">", *noInts]
      - [set, *odd, "&", *odd]
      - [set, *small, "&", *odd]
      - [set, *odd, "&", *small]
      - [set, *odd, "&", *prime]
      - [set, *odd, "&", *noInts]
      - [set, *odd, "~", *odd]
      - [set, *small, "~", *odd]
      - [set, *odd, "~", *small]
      - [set, *odd, "~", *prime]
      - [set, *odd, "~", *noInts]
      - [set, *planets, "&", *rocky]
      - { call: [set, *odd, "==", *odd], error: SPICE(INVALIDOPERATION) }
  a list as a set:
    steps:
      - [lparss, "one two", " ", { $strings: [] }]
      - [lparss, "red, green;blue,,red", ",;", { $strings: [old] }]
      - { call: [lparss, "a,b,c", ",", { $strings: [], size: 2 }], error: SPICE(SETEXCESS) }
