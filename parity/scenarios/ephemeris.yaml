define:
  - &spin { ofLargest: 2.0e-11, reason: "CSPICE reduces a body's angle of spin with a rounded product, rsspice exactly" }
  - &site [-2353.6, -4641.3, 3677.05]
  - &rover [-2353.6, -4641.3, 3677.05, 0.001, -0.002, 0.0005]
kernels: [starter]
scenarios:
  by name and by id:
    steps:
      - [spkezr, MOON, 558700000, J2000, NONE, EARTH]
      - [spkezr, MARS BARYCENTER, 558700000, ECLIPJ2000, LT+S, EARTH]
      - [spkezr, "10", 558700000, J2000, XCN+S, moon]
      - [spkpos, JUPITER BARYCENTER, 1.0e+9, GALACTIC, CN, SUN]
      - [spkez, 301, 558700000, B1950, XLT, 10]
      - [spkezp, 6, 558700000, J2000, CN+S, 399]
      - [spkgeo, 301, 558700000, ECLIPJ2000, 4]
      - [spkgps, 399, 558700000, J2000, 5]
      - [spkssb, 301, 558700000, FK4]
      - { call: [spkezr, SUN, 558700000, IAU_MOON, LT+S, EARTH], tolerance: *spin }
      - { call: [spkezr, NOBODY, 0, J2000, NONE, EARTH], error: SPICE(IDCODENOTFOUND) }
      - { call: [spkpos, MOON, 1.0e+10, J2000, NONE, EARTH], error: SPICE(SPKINSUFFDATA) }
      - { call: [spkez, 301, 1.0e+8, NOFRAME, NONE, 399], error: SPICE(UNKNOWNFRAME) }
      - { call: [spkezp, 301, 1.0e+8, J2000, LS, 399], error: SPICE(SPKINVALIDOPTION) }
      - { call: [spkgeo, 606, 1.0e+8, J2000, 399], error: SPICE(SPKINSUFFDATA) }
      - { call: [spkgps, 606, 1.0e+8, J2000, 399], error: SPICE(SPKINSUFFDATA) }
      - { call: [spkssb, 606, 1.0e+8, J2000], error: SPICE(SPKINSUFFDATA) }
  corrections step by step:
    steps:
      - { call: [spkssb, 399, 558700000, J2000], save: earth }
      - [spkacs, 4, 558700000, J2000, CN+S, 399]
      - [spkaps, 4, 558700000, J2000, LT+S, $earth, [-5.9e-6, 7.0e-7, 3.0e-7]]
      - [spkltc, 4, 558700000, J2000, XCN, $earth]
      - [spkapo, 4, 558700000, J2000, $earth, LT+S]
      - [spkapp, 4, 558700000, J2000, $earth, XLT+S]
      - [stelab, [1.0e+8, -2.0e+8, 3.0e+7], [3, 27, 12]]
      - [stlabx, [1.0e+8, -2.0e+8, 3.0e+7], [3, 27, 12]]
      - [ltime, 558700000, 399, "->", 5]
      - [ltime, 558700000, 399, "<-", 5]
      - { call: [spkacs, 4, 558700000, IAU_EARTH, LT, 399], error: SPICE(BADFRAME) }
      - { call: [spkapo, 4, 558700000, J2000, $earth, LS], error: SPICE(SPKINVALIDOPTION) }
      - { call: [stelab, [1, 0, 0], [0, 300000, 0]], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [ltime, 558700000, 399, "=>", 5], error: SPICE(BADDIRECTION) }
      - { call: [ltime, 558700000, 399, ">", 5], error: SPICE(BADDIRECTION) }
  places that have no ephemeris:
    steps:
      - [spkcpo, MOON, 558700000, ECLIPJ2000, OBSERVER, CN+S, *site, EARTH, B1950]
      - [spkcpt, *site, EARTH, B1950, 558700000, ECLIPJ2000, TARGET, LT+S, MOON]
      - [spkcvo, MOON, 558700000, ECLIPJ2000, CENTER, XLT, *rover, 558690000, EARTH, B1950]
      - [spkcvt, *rover, 558690000, EARTH, B1950, 558700000, ECLIPJ2000, TARGET, CN, MOON]
      - { call: [azlcpo, ELLIPSOID, MOON, 558700000, CN+S, false, true, *site, EARTH, IAU_EARTH], tolerance: *spin }
      - { call: [spkcpo, MOON, 558700000, J2000, NOWHERE, NONE, *site, EARTH, J2000], error: SPICE(NOTSUPPORTED) }
      - { call: [spkcpt, *site, NOBODY, J2000, 558700000, J2000, TARGET, NONE, MOON], error: SPICE(IDCODENOTFOUND) }
      - { call: [azlcpo, DSK, MOON, 558700000, NONE, false, true, *site, EARTH, IAU_EARTH], error: SPICE(INVALIDMETHOD) }
  segments and coverage:
    steps:
      - [spkobj, $file/starter.bsp, { $ints: [-5] }]
      - [spkcov, $file/starter.bsp, 301, { $window: [-2.0e+9, -1.0e+9] }]
      - { call: [spksfs, 301, 558700000], save: [handle, descr, name] }
      - [spkuds, $descr]
      - [spkpvn, $handle, $descr, 558700000]
      - { call: [spkpds, -77, 499, ECLIPJ2000, 13, -10.5, 99], save: packed }
      - [spkuds, $packed]
      - { call: [spksfs, 606, 558700000], found: false }
      - { call: [spkobj, $file/starter.bsp, { $ints: [], size: 2 }], error: SPICE(SETEXCESS) }
      - { call: [spkcov, $file/starter.tls, 301, { $window: [] }], error: SPICE(INVALIDARCHTYPE) }
      - { call: [spkpds, 5, 5, J2000, 2, 0, 1], error: SPICE(BODYANDCENTERSAME) }
      - { call: [spkpvn, $handle, $packed, 0], throws: RangeError }
      - [spkcov, $bytes/starter.bsp, 606, { $window: [] }]
  a descriptor whose bits are not a number:
    steps:
      - { call: [spkpds, -82001, -82, J2000, 9, 0, 100], save: packed }
      - [spkuds, $packed]
  Cassini from a station:
    kernels:
      - starter/tls
      - starter/tpc
      - shared/cassini/171106R_SCPSE_17224_17258.bsp
      - shared/earth/earthstns_itrf93_201023.bsp
      - shared/earth/earth_000101_180317_171224.bpc
      - shared/earth/earth_topo_201023.tf
    steps:
      - [spkezr, CASSINI, 558700000, DSS-43_TOPO, CN+S, DSS-43]
      - [spkpos, TITAN, 558700000, J2000, LT+S, CASSINI]
      - call: [azlcpo, ELLIPSOID, CASSINI, 558700000, XCN+S, true, false, *site, EARTH, ITRF93]
        tolerance: { relative: 1.0e-11, reason: "wasm has another maths library, and the rate of aberration is a difference" }
      - [spkcpo, CASSINI, 558700000, DSS-14_TOPO, OBSERVER, CN+S, *site, EARTH, ITRF93]
      - [spkobj, $file/earthstns_itrf93_201023.bsp, { $ints: [] }]
      - [spkcov, $file/171106R_SCPSE_17224_17258.bsp, -82, { $window: [] }]
      - { call: [spksfs, -82, 558700000], save: [handle, descr, name] }
      - [spkpvn, $handle, $descr, 558700000]
