define:
  - &v [0.7, -1.9, 4.3]
  - &skewed [[1, 2, 3], [0, 1, 4], [5, 6, 0]]
  - &lastDigit { ofLargest: 1.0e-15, reason: "WebAssembly's trigonometry comes from another maths library" }
scenarios:
  about an axis:
    steps:
      - [rotate, 0.4, 1]
      - [rotate, 0.4, 0]
      - [rotate, 0.4, -4]
      - { call: [rotate, -1.3, 2], save: turn }
      - [rotmat, $turn, 0.7, 3]
      - [rotvec, *v, 0.7, 1]
      - [vrotv, *v, [1, 2, -0.5], 2.1]
      - { call: [axisar, *v, 2.1], save: rotation }
      - { call: [raxisa, $rotation], tolerance: *lastDigit }
      - [isrot, $rotation, 1.0e-12, 1.0e-12]
      - [isrot, *skewed, 0.1, 0.1]
      - { call: [isrot, $rotation, -1, 0], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [raxisa, *skewed], error: SPICE(NOTAROTATION) }
  Euler angles:
    tolerance: *lastDigit
    steps:
      - { call: [eul2m, 0.3, -1.1, 2.5, 3, 1, 2], save: rotation }
      - [m2eul, $rotation, 3, 1, 3]
      - [m2eul, $rotation, 1, 2, 3]
      - { call: [eul2m, 0.3, -1.1, 2.5, 3, 1, 4], error: SPICE(BADAXISNUMBERS) }
      - { call: [m2eul, $rotation, 3, 3, 1], error: SPICE(BADAXISNUMBERS) }
      - { call: [m2eul, *skewed, 3, 1, 3], error: SPICE(NOTAROTATION) }
  quaternions:
    steps:
      - { call: [q2m, [0.1, -0.5, 0.7, 0.5]], save: rotation }
      - { call: [m2q, $rotation], save: q }
      - [qxq, $q, [0.8, 0.2, -0.4, 0.4]]
      - [qdq2av, $q, [0.01, 0.03, -0.02, 0.05]]
      - { call: [m2q, *skewed], error: SPICE(NOTAROTATION) }
  frames from two vectors:
    steps:
      - [twovec, *v, 3, [1, 2, -0.5], 1]
      - [twovxf, [0.7, -1.9, 4.3, 0.1, 0.2, -0.3], 2, [1, 2, -0.5, 0.4, -0.1, 0.2], 3]
      - { call: [twovec, *v, 3, *v, 1], error: SPICE(DEPENDENTVECTORS) }
      - { call: [twovec, *v, 2, [1, 2, 3], 2], error: SPICE(UNDEFINEDFRAME) }
      - { call: [twovxf, [1, 0, 0, 0, 0, 0], 0, [0, 1, 0, 0, 0, 0], 2], error: SPICE(BADINDEX) }
  state transformations:
    tolerance: *lastDigit
    steps:
      - { call: [eul2xf, [0.3, 1.1, -2.5, 0.01, -0.02, 0.03], 3, 1, 2], save: xform }
      - [xf2eul, $xform, 3, 1, 3]
      - [invstm, $xform]
      - { call: [xf2rav, $xform], save: [rotation, spin] }
      - [rav2xf, $rotation, *v]
      - { call: [eul2xf, [0.3, 0, 0.2, 0.01, 0, 0.03], 3, 1, 3], save: locked }
      - [xf2eul, $locked, 3, 1, 3]
      - { call: [xf2eul, $xform, 3, 3, 1], error: SPICE(BADAXISNUMBERS) }
      - call: [eul2xf, [0.3, 1.1, -2.5, 0.01, -0.02, 0.03], 0, 1, 2]
        error: SPICE(BADAXISNUMBERS)
        skip: { spiceypy: "CSPICE ends the process" }
