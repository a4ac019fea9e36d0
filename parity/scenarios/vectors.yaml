define:
  - &u [1.1, -2.3, 3.7]
  - &v [-0.4, 5.9, 2.6]
  - &zero [0, 0, 0]
  - &s [1.1, -2.3, 3.7, 0.3, 0.8, -0.6]
  - &t [-0.4, 5.9, 2.6, -1.2, 0.1, 0.7]
scenarios:
  three dimensions:
    steps:
      - [vadd, *u, *v]
      - [vsub, *u, *v]
      - [vminus, *u]
      - [vscl, -2.5, *u]
      - [vlcom, 0.3, *u, -7, *v]
      - [vlcom3, 0.3, *u, -7, *v, 1.9, [4, 0.5, -6]]
      - [vdot, *u, *v]
      - [vcrss, *u, *v]
      - [ucrss, *u, *v]
      - [vnorm, *u]
      - [vhat, *u]
      - [unorm, *u]
      - [vdist, *u, *v]
      - [vrel, *u, *v]
      - [vsep, *u, *v]
      - [vproj, *u, *v]
      - [vperp, *u, *v]
      - [vzero, *u]
      - [vequ, *u]
      - [vpack, 1.5, -2, 3]
      - [vupack, *u]
      - [frame, *u]
      - [nplnpt, *u, *v, [4, 0.5, -6]]
  zero and huge vectors:
    steps:
      - [vzero, *zero]
      - [vhat, *zero]
      - [unorm, *zero]
      - [ucrss, *u, *u]
      - [vsep, *u, *zero]
      - [vproj, *u, *zero]
      - [vperp, *u, *zero]
      - [frame, *zero]
      - [vnorm, [3.0e+200, -4.0e+200, 1.0e+199]]
      - { call: [nplnpt, *u, *zero, *v], error: SPICE(ZEROVECTOR) }
  rates:
    steps:
      - [dvdot, *s, *t]
      - [dvcrss, *s, *t]
      - [ducrss, *s, *t]
      - [dvhat, *s]
      - [dvnorm, *s]
      - [dvsep, *s, *t]
  any dimension:
    steps:
      - [vaddg, *s, *t]
      - [vsubg, *s, *t]
      - [vminug, *s]
      - [vsclg, -2.5, *s]
      - [vlcomg, 0.3, *s, -7, *t]
      - [vdotg, *s, *t]
      - [vnormg, *s]
      - [vhatg, *s]
      - [unormg, *s]
      - [vdistg, *s, *t]
      - [vrelg, *s, *t]
      - call: [vsepg, *s, *t]
        tolerance:
          {
            absolute: 1.0e-15,
            reason: "CSPICE takes the arcsine of the longer chord, the Fortran of the shorter",
          }
      - [vprojg, *s, *t]
      - [vzerog, *s]
      - [vzerog, [0, 0]]
      - [vequg, *s]
  wrong lengths:
    steps:
      - { call: [vadd, *u, *s], throws: RangeError }
      - { call: [vaddg, *s, *u], throws: RangeError }
