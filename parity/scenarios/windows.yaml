define:
  - &a { $window: [1, 3, 7, 11, 23, 27] }
  - &b { $window: [2, 6, 8, 10, 16, 18] }
  - &within { $window: [8, 9] }
  - &empty { $window: [] }
scenarios:
  building and reading:
    steps:
      - { call: [newWindow, 2], save: window }
      - [wninsd, 7, 11.5, $window]
      - [wninsd, -1, 3, $window]
      - [wninsd, 3, 4, $window]
      - { call: [wninsd, 20, 21, $window], error: SPICE(WINDOWEXCESS) }
      - { call: [wninsd, 2, 1, $window], error: SPICE(BADENDPOINTS) }
      - [wncard, $window]
      - [card, $window]
      - [size, $window]
      - [wnfetd, $window, 1]
      - { call: [wnfetd, $window, 2], error: SPICE(NOINTERVAL) }
      - { call: [wnfetd, $window, -1], throws: RangeError }
      - [freeWindow, $window]
  from raw endpoints:
    steps:
      - { call: [newWindow, 4], save: window }
      - [appndd, 9, $window]
      - { call: [wncard, $window], error: SPICE(INVALIDSIZE) }
      - [appndd, 12, $window]
      - [appndd, 1, $window]
      - [appndd, 2, $window]
      - [appndd, 5, $window]
      - [appndd, 10, $window]
      - { call: [wnvald, 8, 5, $window], error: SPICE(UNMATCHENDPTS) }
      - { call: [wnvald, 4, 6, $window], error: SPICE(WINDOWTOOSMALL) }
      - [wnvald, 6, 6, $window]
      - [size, $window]
  algebra:
    steps:
      - [wnunid, *a, *b, *within]
      - [wnintd, *a, *b, *within]
      - [wndifd, *a, *b, *within]
      - [wncomd, 2, 20, *a, *within]
      - [wnintd, *a, *empty, *within]
      - [wncomd, 2, 20, *empty, *within]
      - { call: [wncomd, 20, 2, *a, *empty], error: SPICE(BADENDPOINTS) }
      - { call: [wnunid, *a, *b, { $window: [], size: 1 }], error: SPICE(WINDOWEXCESS) }
      - { call: [wnintd, *a, *b, { $window: [], size: 1 }], error: SPICE(WINDOWEXCESS) }
      - { call: [wndifd, *a, *b, { $window: [], size: 1 }], error: SPICE(WINDOWEXCESS) }
  changes in place:
    steps:
      - [wnexpd, 1.5, 2.5, *a]
      - [wncond, 2, 1, *a]
      - [wnextd, R, *a]
      - [wnextd, l, *a]
      - { call: [wnextd, X, *a], error: SPICE(INVALIDENDPNTSPEC) }
      - [wnfild, 4, *a]
      - [wnfltd, 2, *a]
  questions:
    steps:
      - [wnelmd, 11, *a]
      - [wnelmd, 11.5, *a]
      - [wnincd, 8, 11, *a]
      - [wnincd, 2, 8, *a]
      - [wnreld, *within, "<", *a]
      - [wnreld, *within, ">=", *a]
      - [wnreld, *a, "=", *a]
      - [wnreld, *a, "<>", *b]
      - { call: [wnreld, *a, "&", *b], error: SPICE(INVALIDOPERATION) }
      - [wnsumd, { $window: [1, 4, 7, 8, 23, 29.5] }]
      - [wnsumd, *empty]
  windows with no room:
    steps:
      - [wnunid, { $window: [], size: 0 }, *a, *within]
      - [wnunid, *a, { $window: [], size: 0 }, *within]
