define:
  - &outside [11.5, -7.2, 4.4]
  - &inward [-1, 0.7, -0.3]
  - &moving [11.5, -7.2, 4.4, 0.3, 0.8, -0.6]
scenarios:
  points:
    steps:
      - { call: [nearpt, *outside, 5, 4, 3], save: [point, altitude] }
      - [nearpt, [1, -0.5, 0.7], 5, 4, 3]
      - [surfnm, 5, 4, 3, $point]
      - [dnearp, *moving, 5, 4, 3]
      - { call: [dnearp, [0, 0, 0, 1, 0, 0], 2, 2, 2], found: false }
      - [ednmpt, 5, 4, 3, *inward]
      - [edpnt, *outside, 5, 4, 3]
      - { call: [nearpt, *outside, 5, 0, 3], error: SPICE(BADAXISLENGTH) }
      - { call: [surfnm, 5, -4, 3, $point], error: SPICE(BADAXISLENGTH) }
      - { call: [ednmpt, 5, 4, 3, [0, 0, 0]], error: SPICE(ZEROVECTOR) }
      - { call: [edpnt, [0, 0, 0], 5, 4, 3], error: SPICE(ZEROVECTOR) }
  rays and lines:
    steps:
      - [surfpt, *outside, *inward, 5, 4, 3]
      - { call: [surfpt, *outside, [1, 0, 0], 5, 4, 3], found: false }
      - { call: [surfpt, *outside, [0, 0, 0], 5, 4, 3], error: SPICE(ZEROVECTOR) }
      - [surfpv, *moving, [-1, 0.7, -0.3, 0.01, 0.02, -0.03], 5, 4, 3]
      - { call: [surfpv, *moving, [1, 0, 0, 0, 0, 0], 5, 4, 3], found: false }
      - [npedln, 5, 4, 3, *outside, [0.2, 1, 0.5]]
      - [npedln, 5, 4, 3, *outside, *inward]
      - { call: [npedln, 5, 4, 0, *outside, *inward], error: SPICE(INVALIDAXISLENGTH) }
  outlines and cuts:
    steps:
      - [edlimb, 5, 4, 3, *outside]
      - { call: [edlimb, 5, 0, 3, *outside], error: SPICE(DEGENERATECASE) }
      - { call: [edlimb, 5, 4, 3, [1, 0, 0]], error: SPICE(DEGENERATECASE) }
      - { call: [nvc2pl, *inward, 1.5], save: plane }
      - [inedpl, 5, 4, 3, $plane]
      - { call: [inedpl, 5, 4, 3, { $plane: [0, 0, 1, 9] }], found: false }
