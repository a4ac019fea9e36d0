define:
  - &a [1.1, 0.2, -0.3]
  - &b [-0.4, 2.5, 0.6]
  - &c [0.7, -0.8, 3.9]
  - &vertices [[-0.5, -0.25, -1], *a, *b, *c]
  - &plates [[1, 4, 3], [1, 2, 4], [1, 3, 2], [2, 3, 4]]
scenarios:
  one plate:
    steps:
      - [pltnrm, *a, *b, *c]
      - [pltnp, [3, 2, 5], *a, *b, *c]
      - [pltexp, [*a, *b, *c], 0.25]
  a tetrahedron:
    steps:
      - [pltar, *vertices, *plates]
      - [pltvol, *vertices, *plates]
      - { call: [pltar, *vertices, [[0, 1, 2]]], error: SPICE(INDEXOUTOFRANGE) }
      - { call: [pltvol, *vertices, [[1, 2, 3]]], error: SPICE(TOOFEWPLATES) }
      - { call: [pltar, *vertices, [1, 2, 3, 4]], throws: RangeError }
