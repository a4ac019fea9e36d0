define:
  - &series [1.5, 3, 0.5, -1, 0.25]
  - &interval [0.5, 3]
  - &x [-1, 0.2, 1.5, 3]
  - &y [-2, -7.5, 0.8, 26]
  - &slopes [6, 3, 5, 0.5, 2.2, 11, 7.8, -1]
scenarios:
  brackets and roots:
    steps:
      - [brcktd, 7.5, 3.5, -1]
      - [brcktd, 0.5, -1, 3.5]
      - [brckti, -7, -1, 3]
      - [rquad, 2, -3.5, 1]
      - [rquad, 2, 1, 3.5]
      - { call: [rquad, 0, 0, 1], error: SPICE(DEGENERATECASE) }
  polynomials:
    steps:
      - [polyds, *series, 4, 3, 1.7]
      - [chbval, *series, 4, *interval, 1.7]
      - [chbval, *series, 2, *interval, 1.7]
      - [chbint, *series, 4, *interval, 1.7]
      - [chbder, *series, 4, *interval, 1.7, 3]
      - [chbigr, 4, *series, *interval, 1.7]
      - { call: [chbigr, 4, *series, [0.5, 0], 1.7], error: SPICE(INVALIDRADIUS) }
      - { call: [chbigr, -1, *series, *interval, 1.7], error: SPICE(INVALIDDEGREE) }
      - { call: [chbval, *series, 5, *interval, 1.7], throws: RangeError }
      - { call: [chbder, *series, 4, *interval, 1.7, -1], throws: RangeError }
      - { call: [polyds, *series, -1, 3, 1.7], throws: RangeError }
  interpolation:
    steps:
      - [lgrint, *x, *y, 2.1]
      - [lgrind, *x, *y, 2.1]
      - [lgresp, -1, 1.5, *y, 2.1]
      - [hrmint, *x, *slopes, 2.1]
      - [hrmesp, -1, 1.5, *slopes, 2.1]
      - [qderiv, *x, *y, 0.3]
      - { call: [lgrint, [1, 1], [2, 3], 2.1], error: SPICE(DIVIDEBYZERO) }
      - { call: [lgrind, [1, 1], [2, 3], 2.1], error: SPICE(DIVIDEBYZERO) }
      - { call: [hrmint, [1, 1], *y, 2.1], error: SPICE(DIVIDEBYZERO) }
      - { call: [lgresp, -1, 0, *y, 2.1], error: SPICE(INVALIDSTEPSIZE) }
      - { call: [hrmesp, -1, 0, *slopes, 2.1], error: SPICE(INVALIDSTEPSIZE) }
      - { call: [qderiv, *x, *y, 0], error: SPICE(DIVIDEBYZERO) }
      - { call: [hrmint, *x, *y, 2.1], throws: RangeError }
