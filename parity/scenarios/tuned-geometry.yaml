# Surface points and searches on the tuned path, as shapes, names and the tolerance change.
define:
  - &iau {
      ofLargest: 1.0e-12,
      reason: "the nearest point is found by another method, and IAU angles round differently",
    }
  - &events { absolute: 1.0e-6, reason: "SPICE's tolerance for the time of an event" }
kernels: [starter]
scenarios:
  a body's shape and name change between surface points:
    tolerance: *iau
    steps:
      - [boddef, ROCK, 301]
      - &below [subpnt, NEAR POINT/ELLIPSOID, ROCK, 1.0e+8, IAU_MOON, CN+S, EARTH]
      - &sunlit [subslr, INTERCEPT/ELLIPSOID, ROCK, 1.0e+8, IAU_MOON, LT+S, EARTH]
      - &lit [ilumin, ELLIPSOID, ROCK, 1.0e+8, IAU_MOON, XLT+S, EARTH, [1000, -1100, 900]]
      - {
          call: &ray [sincpt, ELLIPSOID, ROCK, 1.0e+8, IAU_MOON, CN+S, EARTH, IAU_MOON, [-1, 0.05, 0]],
          found: false,
        }
      - [pdpool, BODY301_RADII, [200000, 120000, 70000]]
      - *below
      - *sunlit
      - *lit
      - *ray
      - [boddef, ROCK, 299]
      - { call: *below, error: SPICE(INVALIDFRAME) }
      - [boddef, ROCK, 301]
      - [pdpool, BODY301_RADII, [1, 0, 1]]
      - { call: *below, error: SPICE(BADAXISLENGTH) }

  searches follow the radii and the tolerance:
    tolerance: *events
    steps:
      - { let: year, be: { $window: [1.0e+8, 1.1e+8, 1.2e+8, 1.3e+8] } }
      - { let: found, be: { $window: [] } }
      - &far [gfdist, MOON, LT+S, EARTH, ">", 400000, 0, 86400, 100, $year, $found]
      - [gfstep, 0]
      - [gfdist, MOON, NONE, EARTH, ABSMIN, 0, 2000, 86400, 100, $year, $found]
      - &close [
          gfsep,
          MOON,
          SPHERE,
          "NULL",
          SUN,
          SPHERE,
          "NULL",
          CN,
          EARTH,
          "=",
          0.2,
          0,
          86400,
          100,
          $year,
          $found,
        ]
      - [pdpool, BODY301_RADII, [20000, 12000, 7000]]
      - *close
      - [gfstol, 600]
      - [pdpool, UNRELATED, [1]]
      - *far
      - call: [gfdist, MOON, NONE, EARTH, ">", 400000, 0, 86400, 1, $year, $found]
        error: SPICE(CELLTOOSMALL)

  the phases of an eclipse and a transit:
    tolerance: *events
    steps:
      - { let: days, be: { $window: [3.0148e+8, 3.0152e+8, 3.922e+8, 3.9224e+8] } }
      - { let: found, be: { $window: [] } }
      - [gfoclt, ANY, MOON, ELLIPSOID, IAU_MOON, SUN, ELLIPSOID, IAU_SUN, LT, EARTH, 200, $days, $found]
      - [gfoclt, FULL, MOON, ELLIPSOID, IAU_MOON, SUN, ELLIPSOID, IAU_SUN, CN+S, EARTH, 60, $days, $found]
      - [gfoclt, PARTIAL, VENUS, ELLIPSOID, IAU_VENUS, SUN, ELLIPSOID, IAU_SUN, LT, EARTH, 200, $days, $found]
      - [gfoclt, ANNULAR, VENUS, ELLIPSOID, IAU_VENUS, SUN, ELLIPSOID, IAU_SUN, CN, EARTH, 200, $days, $found]
      - [gfoclt, ANY, VENUS, POINT, " ", SUN, ELLIPSOID, IAU_SUN, LT, EARTH, 200, $days, $found]
      - [gfoclt, ANY, MOON, ELLIPSOID, IAU_MOON, SUN, POINT, " ", NONE, EARTH, 200, $days, $found]
