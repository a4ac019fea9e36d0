define:
  # The Sun, Earth and Moon hardly spin here, so that results do not depend on how a large angle is reduced.
  - &slowSpin
    name: slow.tpc
    text: |
      KPL/PCK
      \begindata
      BODY301_RADII = ( 1745 1738 1730 )
      BODY301_PM = ( 38.3213 1.0D-3 0 )
      BODY10_PM = ( 84.176 1.0D-2 0 )
      BODY399_PM = ( 190.147 1.0D-3 0 )
      \begintext
  - &cameras
    name: cameras.ti
    text: |
      KPL/IK
      \begindata
      NAIF_BODY_NAME += ( 'WIDE' 'SQUARE' )
      NAIF_BODY_CODE += ( -399001 -399002 )
      INS-399001_FOV_FRAME = 'ECLIPJ2000'
      INS-399001_FOV_SHAPE = 'CIRCLE'
      INS-399001_BORESIGHT = ( -1 2 0 )
      INS-399001_FOV_BOUNDARY_CORNERS = ( -1 2 1 )
      INS-399002_FOV_FRAME = 'ECLIPJ2000'
      INS-399002_FOV_SHAPE = 'RECTANGLE'
      INS-399002_BORESIGHT = ( 3 0 0 )
      INS-399002_FOV_CLASS_SPEC = 'ANGLES'
      INS-399002_FOV_REF_VECTOR = ( 0 1 0.2 )
      INS-399002_FOV_REF_ANGLE = 20
      INS-399002_FOV_CROSS_ANGLE = 10
      INS-399002_FOV_ANGLE_UNITS = 'DEGREES'
      \begintext
  - &weeks { $window: [556000000, 558000000, 558500000, 561000000] }
  - &eclipseDay { $window: [556570000, 556650000] }
  - &result { $window: [1, 2] }
kernels: [starter, *slowSpin, *cameras]
scenarios:
  distance, range rate and angles:
    steps:
      - [gfdist, MOON, NONE, EARTH, ">", 400000, 0, 200000, 100, *weeks, *result]
      - [gfdist, MOON, LT+S, EARTH, ABSMIN, 0, 2000, 200000, 100, *weeks, *result]
      - [gfrr, MOON, CN, EARTH, "=", 0.01, 0, 200000, 100, *weeks, *result]
      - [gfsep, MOON, SPHERE, "NULL", SUN, POINT, "NULL", LT, EARTH, LOCMIN, 0, 0, 200000, 100, *weeks, *result]
      - [gfpa, MOON, SUN, LT+S, EARTH, "<", 0.8, 0, 200000, 100, *weeks, *result]
      - [gfilum, ELLIPSOID, EMISSION, MOON, SUN, IAU_MOON, LT, EARTH, [1200.5, -900.25, 877.8], "<", 1.2, 0, 200000, 100, *weeks, *result]
      - [gfdist, MOON, NONE, EARTH, ">", 400000, 0, 200000, 100, { $window: [] }, *result]
      - { call: [gfdist, MOON, NONE, EARTH, ">=", 0, 0, 200000, 100, *weeks, *result], error: SPICE(NOTRECOGNIZED) }
      - { call: [gfdist, MOON, "NONE\u00e9\u65e5", EARTH, ">", 0, 0, 200000, 100, *weeks, *result], error: SPICE(INVALIDOPTION) }
      - { call: [gfrr, MOON, NONE, EARTH, ">", 0, 0, 0, 100, *weeks, *result], error: SPICE(INVALIDSTEP) }
      - { call: [gfpa, MOON, SUN, NONE, EARTH, ABSMAX, 0, -1, 200000, 100, *weeks, *result], error: SPICE(VALUEOUTOFRANGE) }
      - call: [gfsep, MOON, CUBE, "NULL", SUN, POINT, "NULL", LT, EARTH, LOCMIN, 0, 0, 200000, 100, *weeks, *result]
        error: SPICE(NOTRECOGNIZED)
  too little room is an error:
    steps:
      - { call: [gfdist, MOON, NONE, EARTH, ">", 400000, 0, 200000, 0, *weeks, *result], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [gfdist, MOON, NONE, EARTH, ">", 380000, 0, 200000, 2, *weeks, *result], error: SPICE(WINDOWEXCESS) }
      - [gfdist, MOON, NONE, EARTH, ">", 380000, 0, 200000, 4, *weeks, *result]
      - call: [gfdist, MOON, NONE, EARTH, ">", 380000, 0, 200000, 100, *weeks, { $window: [], size: 1 }]
        error: SPICE(WINDOWEXCESS)
  coordinates:
    steps:
      - [gfposc, MOON, ECLIPJ2000, LT+S, EARTH, LATITUDINAL, LATITUDE, "=", 0.02, 0, 200000, 100, *weeks, *result]
      - [gfposc, MOON, J2000, NONE, EARTH, RA/DEC, RIGHT ASCENSION, "<", 2, 0, 200000, 100, *weeks, *result]
      - [gfsubc, EARTH, IAU_EARTH, "Near point: ellipsoid", NONE, MOON, GEODETIC, LATITUDE, ">", 0.2, 0, 200000, 100, *weeks, *result]
      - [gfsntc, EARTH, IAU_EARTH, ELLIPSOID, NONE, SUN, J2000, [0.98, -0.18, -0.08], RECTANGULAR, Z, ">", 0, 0, 200000, 100, *weeks, *result]
      - { call: [spkpos, EARTH, 558700000, J2000, NONE, MOON], save: [ray, lt] }
      - [gfsntc, EARTH, IAU_EARTH, ELLIPSOID, NONE, MOON, J2000, $ray, LATITUDINAL, LATITUDE, "<", -0.3, 0, 600, 100, { $window: [558690000, 558710000] }, *result]
      - call: [gfposc, MOON, J2000, NONE, EARTH, POLAR, X, ">", 0, 0, 200000, 100, *weeks, *result]
        error: SPICE(NOTSUPPORTED)
  occultations and fields of view:
    steps:
      - [gfoclt, ANY, MOON, ELLIPSOID, IAU_MOON, SUN, ELLIPSOID, IAU_SUN, LT, EARTH, 600, *eclipseDay, *result]
      - [gftfov, SQUARE, MOON, ELLIPSOID, IAU_MOON, LT+S, EARTH, 50000, *weeks, *result]
      - [gfrfov, SQUARE, [-0.81, -0.58, 0], IAU_SUN, S, EARTH, 50000, *weeks, *result]
      - call: [gfoclt, SOME, MOON, ELLIPSOID, IAU_MOON, SUN, POINT, " ", LT, EARTH, 600, *eclipseDay, *result]
        error: SPICE(INVALIDOCCTYPE)
      - { call: [gftfov, NOBODY, MOON, POINT, " ", NONE, EARTH, 50000, *weeks, *result], error: SPICE(IDCODENOTFOUND) }
      - { call: [gfrfov, SQUARE, [0, 0, 0], J2000, NONE, EARTH, 50000, *weeks, *result], error: SPICE(ZEROVECTOR) }
  settings:
    steps:
      - { call: [gfstep, 0], error: SPICE(NOTINITIALIZED) }
      - [gfsstp, 42.5]
      - [gfstep, 1000]
      - [gfrefn, 10, 25, true, false]
      - [gfstol, 100]
      - [gfdist, MOON, NONE, EARTH, LOCMAX, 0, 0, 200000, 100, *weeks, *result]
      - [gfstep, 1000]
      - { call: [gfsstp, -1], error: SPICE(INVALIDSTEP) }
      - { call: [gfstol, 0], error: SPICE(INVALIDTOLERANCE) }
  progress reports:
    steps:
      - [gfrepi, *eclipseDay, Searching, done.]
      - [gfrepu, 556570000, 556650000, 556600000]
      - { call: [gfrepu, 5, 1, 3], error: SPICE(BADENDPOINTS) }
      - { call: [gfrepu, 1, 5, 7], error: SPICE(VALUEOUTOFRANGE) }
      - [gfrepf]
      - { call: [gfrepi, *eclipseDay, Searching, "fourteen chars"], error: SPICE(MESSAGETOOLONG) }
      - { call: [gfrepi, *eclipseDay, "a\tb", done.], error: SPICE(NONPRINTABLECHARS) }
  the caller's quantities:
    steps:
      - [uddf, $callback/cubic, 1.5, 0.001]
      - [uddf, $callback/moonHeight, 558700000, 10]
      - [uddc, $callback/cubic, 0.5, 0.001]
      - [uddc, $callback/cubic, 1.5, 0.001]
      - [udf, 3]
      - [gfuds, $callback/moonHeight, $callback/moonIsSinking, ">", 50000, 0, 200000, 100, *weeks, *result]
      - [gfuds, $callback/moonHeight, $callback/quantityIsFalling, ABSMAX, 0, 1000, 200000, 100, *weeks, *result]
      - [gfudb, $callback/cubic, $callback/moonIsNorth, 200000, *weeks, *result]
      - { call: [uddf, $callback/cubic, 1.5, 0], error: SPICE(DIVIDEBYZERO) }
      - call: [gfuds, $callback/moonHeight, $callback/moonIsSinking, "!=", 0, 0, 200000, 100, *weeks, *result]
        error: SPICE(NOTRECOGNIZED)
      - { call: [gfudb, $callback/cubic, $callback/moonIsNorth, -1, *weeks, *result], error: SPICE(INVALIDSTEP) }
  the caller's steps and reports:
    steps:
      - [gfsstp, 200000]
      - [gfevnt, $callback/setStep, $callback/bisect, DISTANCE, [TARGET, OBSERVER, ABCORR], [MOON, EARTH, LT+S], [], [], [],
         "<", 370000, 1.0e-3, 0, true, $callback/noteStart, $callback/noteUpdate, $callback/noteFinish, 100, true, $callback/never, *weeks, *result]
      - [gdpool, STARTS, 0, 1000]
      - [gdpool, UPDATES, 0, 1000]
      - [gdpool, FINISHES, 0, 1000]
      - [gfevnt, null, null, ILLUMINATION ANGLE, [TARGET, ILLUM, OBSERVER, ABCORR, REFERENCE FRAME, ANGTYP, METHOD, SPOINT],
         [MOON, SUN, EARTH, NONE, IAU_MOON, EMISSION, ELLIPSOID, " "], [1200.5, -900.25, 877.8], [], [],
         LOCMIN, 0, 1.0e-3, 0, false, null, null, null, 100, false, null, *weeks, *result]
      - [gffove, SQUARE, ELLIPSOID, [0, 0, 0], MOON, IAU_MOON, LT, EARTH, 1.0e-3, $callback/unevenStep, $callback/trisect,
         false, null, null, null, true, $callback/never, *weeks, *result]
      - [gffove, SQUARE, RAY, [-0.81, -0.58, 0], " ", IAU_SUN, NONE, EARTH, 1.0e-3, $callback/unevenStep, null,
         true, null, null, null, true, null, *weeks, *result]
      - [gfsstp, 1200]
      - [gfocce, PARTIAL, MOON, ELLIPSOID, IAU_MOON, SUN, ELLIPSOID, IAU_SUN, LT, EARTH, 1.0e-3, null, $callback/trisect,
         true, $callback/noteStart, null, $callback/noteFinish, false, null, *eclipseDay, *result]
      - [gdpool, STARTS, 0, 1000]
      - call: [gfevnt, null, null, DISTANCE, [TARGET], [MOON], [], [], [], "<", 0, 1.0e-3, 0, false, null, null, null, 100, false, null, *weeks, *result]
        error: SPICE(MISSINGVALUE)
      - call: [gfocce, ANY, MOON, ELLIPSOID, IAU_MOON, SUN, POINT, " ", LT, EARTH, 0, null, null, false, null, null, null, false, null, *eclipseDay, *result]
        error: SPICE(INVALIDTOLERANCE)
