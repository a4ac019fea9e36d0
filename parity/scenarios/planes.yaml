define:
  - &u [1.1, -2.3, 3.7]
  - &v [-0.4, 5.9, 2.6]
  - &w [4, 0.5, -6]
  - &zero [0, 0, 0]
  - &level { $plane: [0, 0, 1, 2] }
scenarios:
  planes:
    steps:
      - { call: [nvc2pl, *u, -4.5], save: plane }
      - [nvp2pl, *u, *v]
      - { call: [psv2pl, *w, *u, *v], save: other }
      - [pl2nvc, $plane]
      - [pl2nvp, $plane]
      - [pl2psv, $plane]
      - { call: [vprjp, *w, $plane], save: projection }
      - [vprjpi, $projection, $plane, *level]
      - { call: [vprjpi, [1, 2, 2], *level, { $plane: [1, 0, 0, 5] }], found: false }
      - [inrypl, *w, [0.1, 0.2, 1], *level]
      - [inrypl, *w, [0.1, 0.2, -1], *level]
      - [inrypl, [1, 5, 2], [3, 1, 0], *level]
      - { call: [inrypl, *w, *zero, $other], error: SPICE(ZEROVECTOR) }
      - { call: [nvc2pl, *zero, 1], error: SPICE(ZEROVECTOR) }
      - { call: [nvp2pl, *zero, *v], error: SPICE(ZEROVECTOR) }
      - { call: [psv2pl, *w, *u, *u], error: SPICE(DEGENERATECASE) }
  ellipses:
    steps:
      - { call: [cgv2el, [0.5, -1, 1.5], *u, *v], save: ellipse }
      - [el2cgv, $ellipse]
      - [saelgv, *u, *v]
      - [inelpl, $ellipse, *level]
      - [npelpt, *w, $ellipse]
      - [pjelpl, $ellipse, *level]
      - call: [inelpl, $ellipse, { $plane: [0, 0, 1, 50] }]
      - { call: [inelpl, $ellipse, { $plane: [0, 0, 0, 1] }], error: SPICE(INVALIDPLANE) }
      - { call: [npelpt, *w, { $ellipse: [*u, *v, *zero] }], error: SPICE(DEGENERATECASE) }
  a normal that is not a unit vector:
    skip: { spiceypy: "CSPICE returns a point that is not in the plane" }
    steps:
      - { call: [vprjp, *w, &long { $plane: [0, 0, 2, 1] }], error: SPICE(NONUNITNORMAL) }
      - { call: [vprjpi, *w, *level, *long], error: SPICE(NONUNITNORMAL) }
      - { call: [pjelpl, { $ellipse: [*w, [2, 0, 0], [0, 1, 0]] }, *long], error: SPICE(NONUNITNORMAL) }
