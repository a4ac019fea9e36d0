scenarios:
  a cell of integers:
    steps:
      - { call: [newIntCell, 3], save: cell }
      - [appndi, 7, $cell]
      - [appndi, -2147483648, $cell]
      - [appndi, 7, $cell]
      - [cellGeti, $cell, 1]
      - [card, $cell]
      - [size, $cell]
      - { call: [appndi, 4, $cell], error: SPICE(CELLTOOSMALL) }
      - { call: [cellGeti, $cell, 3], throws: RangeError }
      - { call: [cellGeti, $cell, -1], throws: RangeError }
      - [scard, 2, $cell]
      - { call: [scard, 4, $cell], error: SPICE(INVALIDCARDINALITY) }
      - [ssize, 2, $cell]
      - [size, $cell]
      - [freeCell, $cell]
  a cell of doubles:
    steps:
      - { call: [newDoubleCell, 4], save: cell }
      - [appndd, 2.5, $cell]
      - [appndd, -0.1, $cell]
      - [cellGetd, $cell, 1]
      - [card, $cell]
      - [scard, 0, $cell]
      - [freeCell, $cell]
  a cell of strings:
    steps:
      - { call: [newCharCell, 4, 10], save: cell }
      - [appndc, nine byte, $cell]
      - [appndc, " lead", $cell]
      - [appndc, "", $cell]
      - [cellGetc, $cell, 1]
      - [scard, 1, $cell]
      - [freeCell, $cell]
  copies:
    steps:
      - [copy, { $ints: [5, 3, 9] }, { $ints: [1] }]
      - [copy, { $doubles: [0.5, -3] }, { $doubles: [1, 2, 3] }]
      - [copy, { $strings: [moon, Earth] }, { $strings: [], length: 12 }]
      - [copy, { $window: [1, 2, 4, 8] }, { $window: [0, 9] }]
      - { call: [copy, { $ints: [5, 3] }, { $ints: [], size: 1 }], error: SPICE(CELLTOOSMALL) }
      - { call: [copy, { $ints: [5] }, { $doubles: [] }], error: SPICE(TYPEMISMATCH) }
      - {
          call: [copy, { $strings: [spacecraft] }, { $strings: [], length: 7 }],
          error: SPICE(ELEMENTSTOOSHORT),
        }
