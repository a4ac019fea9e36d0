define:
  - &mountedCamera
    name: camera.tf
    text: |
      KPL/FK
      \begindata
      FRAME_CAMERA = 1500001
      FRAME_1500001_NAME = 'CAMERA'
      FRAME_1500001_CLASS = 4
      FRAME_1500001_CLASS_ID = 1500001
      FRAME_1500001_CENTER = 399
      TKFRAME_1500001_RELATIVE = 'ECLIPJ2000'
      TKFRAME_1500001_SPEC = 'QUATERNION'
      TKFRAME_1500001_Q = ( 0.1 0.7 0.5 -0.5 )
      FRAME_SUNWARD = 1500002
      FRAME_1500002_NAME = 'SUNWARD'
      FRAME_1500002_CLASS = 5
      FRAME_1500002_CLASS_ID = 1500002
      FRAME_1500002_CENTER = 399
      FRAME_1500002_RELATIVE = 'J2000'
      FRAME_1500002_DEF_STYLE = 'PARAMETERIZED'
      FRAME_1500002_FAMILY = 'TWO-VECTOR'
      FRAME_1500002_PRI_AXIS = 'X'
      FRAME_1500002_PRI_VECTOR_DEF = 'OBSERVER_TARGET_POSITION'
      FRAME_1500002_PRI_OBSERVER = 'EARTH'
      FRAME_1500002_PRI_TARGET = 'SUN'
      FRAME_1500002_PRI_ABCORR = 'NONE'
      FRAME_1500002_SEC_AXIS = 'Y'
      FRAME_1500002_SEC_VECTOR_DEF = 'OBSERVER_TARGET_VELOCITY'
      FRAME_1500002_SEC_OBSERVER = 'EARTH'
      FRAME_1500002_SEC_TARGET = 'SUN'
      FRAME_1500002_SEC_ABCORR = 'NONE'
      FRAME_1500002_SEC_FRAME = 'J2000'
      \begintext
  - &spin { absolute: 2.0e-11, reason: "CSPICE reduces a body's angle of spin with a rounded product, rsspice exactly" }
kernels: [starter, *mountedCamera]
scenarios:
  names and ids:
    steps:
      - [namfrm, iau_mars]
      - [namfrm, CAMERA]
      - [frmnam, 17]
      - [frinfo, 10014]
      - [frinfo, 1500002]
      - [ccifrm, 2, 3000]
      - [cidfrm, 301]
      - [cnmfrm, Titan]
      - { call: [namfrm, NOFRAME], found: false }
      - { call: [frmnam, 7654321], found: false }
      - { call: [frinfo, 7654321], found: false }
      - { call: [ccifrm, 2, 7654321], found: false }
      - { call: [cidfrm, 7654321], found: false }
      - { call: [cnmfrm, NOBODY], found: false }
  lists of frames:
    steps:
      - [bltfrm, 1, { $ints: [] }]
      - [bltfrm, -1, { $ints: [5] }]
      - [kplfrm, -1, { $ints: [] }]
      - [kplfrm, 5, { $ints: [] }]
      - { call: [bltfrm, 99, { $ints: [] }], error: SPICE(BADFRAMECLASS) }
      - { call: [bltfrm, -1, { $ints: [], size: 3 }], error: SPICE(SETTOOSMALL) }
      - { call: [kplfrm, -1, { $ints: [], size: 1 }], error: SPICE(SETTOOSMALL) }
  transformations:
    steps:
      - [pxform, B1950, GALACTIC, 0]
      - [pxform, CAMERA, J2000, 0]
      - [pxform, J2000, SUNWARD, 558700000]
      - [sxform, SUNWARD, CAMERA, 558700000]
      - [pxfrm2, SUNWARD, SUNWARD, 558700000, 560000000]
      - [tkfram, 1500001]
      - { call: [pxform, J2000, IAU_MARS, 558700000], tolerance: *spin }
      - { call: [sxform, IAU_MOON, IAU_EARTH, 558700000], tolerance: *spin }
      - { call: [pxfrm2, IAU_EARTH, IAU_MOON, 558700000, 558800000], tolerance: *spin }
      - { call: [pxform, J2000, NOFRAME, 0], error: SPICE(UNKNOWNFRAME) }
      - { call: [sxform, J2000, ITRF93, 0], error: SPICE(FRAMEDATANOTFOUND) }
      - { call: [pxfrm2, NOFRAME, J2000, 0, 1], error: SPICE(UNKNOWNFRAME) }
      - { call: [tkfram, 7654321], error: SPICE(INCOMPLETEFRAME) }
  a station and Cassini's camera:
    kernels:
      - starter/tls
      - shared/earth/earth_000101_180317_171224.bpc
      - shared/earth/earth_topo_201023.tf
      - shared/cassini/cas_v40.tf
      - shared/cassini/cas00171.tsc
      - shared/cassini/17257_17262ra.bc
    steps:
      - [pxform, J2000, DSS-14_TOPO, 558700000]
      - [sxform, DSS-43_TOPO, CASSINI_ISS_NAC, 558700000]
      - [pxform, CASSINI_ISS_NAC, J2000, 558700000]
      - [tkfram, -82360]
      - [kplfrm, 3, { $ints: [] }]
      - { call: [pxform, CASSINI_ISS_NAC, J2000, 5.0e+8], error: SPICE(NOFRAMECONNECT) }
