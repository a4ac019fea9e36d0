define:
  - &m [[1.1, -2.3, 3.7], [0.4, 5.9, 2.6], [-7.5, 0.8, 1.3]]
  - &n [[0.2, 9.1, -4.4], [3.3, -1.7, 0.6], [2.8, 6.4, -5.2]]
  - &v [0.7, -1.9, 4.3]
  - &wide [[1.1, -2.3, 3.7], [0.4, 5.9, 2.6]]
  - &tall [[1.5, 2], [-3, 4.25], [5, 0.6]]
  - &long [[1, 2, 3, 4.5], [-5, 6, 0.7, 8], [9, 1.1, -2, 0.3]]
  - &long-transposed [[1, -5, 9], [2, 6, 1.1], [3, 0.7, -2], [4.5, 8, 0.3]]
scenarios:
  fixed sizes:
    steps:
      - [mxv, *m, *v]
      - [mtxv, *m, *v]
      - [mxm, *m, *n]
      - [mtxm, *m, *n]
      - [mxmt, *m, *n]
      - [vtmv, *v, *m, [2, 0.1, -3]]
      - [xpose, *m]
      - [xpose6, { $rows: 6, of: "[i, i * i, 7 - i, i / 4, 2 ** i, -i]" }]
      - [det, *m]
      - [trace, *m]
      - [invert, *m]
      - [invert, [[1, 2, 3], [2, 4, 6], [0, 1, 5]]]
      - [invort, [[0, -2, 0], [0.5, 0, 0], [0, 0, 3]]]
      - { call: [invort, [[0, -2, 0], [0, 0, 0], [0, 0, 3]]], error: SPICE(ZEROLENGTHCOLUMN) }
      - [ident]
      - [mequ, *m]
      - [diags2, [[1.5, 4], [4, -5]]]
  any size:
    steps:
      - [mxvg, *wide, *v]
      - [mxvg, *wide, *v, 2, 3]
      - [mtxvg, *tall, *v]
      - [mtxvg, *tall, *v, 2, 3]
      - [vtmvg, [2, -0.5], *wide, *v]
      - [vtmvg, [2, -0.5], *wide, *v, 2, 3]
      - [mxmg, *wide, *long, 2, 3, 4]
      - [mtxmg, *tall, *long, 2, 3, 4]
      - [mxmtg, *wide, *long-transposed, 2, 3, 4]
      - [xposeg, *long, 3, 4]
      - [mequg, *long, 3, 4]
  sizes that do not fit:
    steps:
      - { call: [mxvg, *wide, [1, 2, 3, 4]], throws: RangeError }
      - { call: [mxmg, *wide, *long, 2, 3, 5], throws: RangeError }
      - { call: [mxmg, [], [], -100, 0, -100], throws: RangeError }
      - { call: [xposeg, [], -100, -100], throws: RangeError }
