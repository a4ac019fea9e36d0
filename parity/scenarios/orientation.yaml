scenarios:
  text constants:
    kernels: [starter/tpc]
    tolerance: { absolute: 2.0e-11, reason: "CSPICE reduces a body's angle of spin with a rounded product, rsspice exactly" }
    steps:
      - [tipbod, J2000, 499, 558700000]
      - [tisbod, ECLIPJ2000, 301, -1.0e+8]
      - { call: [tipbod, J2000, 7654321, 0], error: SPICE(FRAMEDATANOTFOUND) }
      - { call: [tisbod, IAU_MARS, 499, 0], error: SPICE(IRFNOTREC) }
  the Earth's binary kernel:
    kernels: [shared/earth/earth_000101_180317_171224.bpc]
    files: [starter/bsp]
    steps:
      - [tipbod, J2000, 3000, 558700000]
      - [tisbod, B1950, 3000, 558700000]
      - [pckfrm, $file/earth_000101_180317_171224.bpc, { $ints: [7] }]
      - [pckcov, $file/earth_000101_180317_171224.bpc, 3000, { $window: [-2.0e+9, -1.0e+9] }]
      - [pckcov, $bytes/earth_000101_180317_171224.bpc, 3001, { $window: [] }]
      - { call: [pckfrm, $file/starter.bsp, { $ints: [] }], error: SPICE(INVALIDFILETYPE) }
      - { call: [pckcov, $file/starter.bsp, 3000, { $window: [] }], error: SPICE(INVALIDFILETYPE) }
