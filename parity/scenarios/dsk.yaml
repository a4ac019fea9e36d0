define:
  - &apophis shared/dsk/apophis_g_25000mm_rad_obj_0000n00000_v001.bds
  - &apophisFrame
    name: apophis.tf
    text: |
      KPL/FK
      \begindata
      FRAME_APOPHIS_FIXED = -2099942000
      FRAME_-2099942000_NAME = 'APOPHIS_FIXED'
      FRAME_-2099942000_CLASS = 4
      FRAME_-2099942000_CLASS_ID = -2099942000
      FRAME_-2099942000_CENTER = 2099942
      TKFRAME_-2099942000_RELATIVE = 'J2000'
      TKFRAME_-2099942000_SPEC = 'MATRIX'
      TKFRAME_-2099942000_MATRIX = ( 0 1 0 0 0 1 1 0 0 )
      \begintext
  - &vertices [[3, 0, 0], [0, 2, 0], [-2.5, 0, 0], [0, -1.5, 0], [0, 0, 1], [0, 0, -1.25]]
  - &plates [[1, 2, 5], [2, 3, 5], [3, 4, 5], [4, 1, 5], [2, 1, 6], [3, 2, 6], [4, 3, 6], [1, 4, 6]]
  - &strayPlates [[1, 2, 5], [2, 3, 7]]
  - &noParameters [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
scenarios:
  reading the plates of Apophis:
    files: [*apophis]
    steps:
      - [dskobj, &file $file/apophis_g_25000mm_rad_obj_0000n00000_v001.bds, { $ints: [] }]
      - [dsksrf, *file, 2099942, { $ints: [] }]
      - [dsksrf, *file, 499, { $ints: [] }]
      - { call: [dasopr, *file], save: dsk }
      - [dasec, $dsk]
      - { call: [dlabfs, $dsk], save: segment }
      - [dskgd, $dsk, $segment]
      - [dskz02, $dsk, $segment]
      - [dskb02, $dsk, $segment]
      - [dskv02, $dsk, $segment, 7, 3]
      - [dskv02, $dsk, $segment, 1]
      - [dskp02, $dsk, $segment, 3990, 100]
      - [dskp02, $dsk, $segment, 1]
      - [dskd02, $dsk, $segment, 19, 4, 5]
      - [dskd02, $dsk, $segment, 16, 0]
      - [dski02, $dsk, $segment, 9, 4, 5]
      - [dski02, $dsk, $segment, 4, 1]
      - [dskn02, $dsk, $segment, 1234]
      - [dskx02, $dsk, $segment, [1, 2, 3], [-1, -2, -3.1]]
      - { call: [dskx02, $dsk, $segment, [1, 2, 3], [1, 2, 3]], found: false }
      - { call: [dskv02, $dsk, $segment, 0, 3], error: SPICE(INDEXOUTOFRANGE) }
      - { call: [dskp02, $dsk, $segment, 1, 0], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [dski02, $dsk, $segment, 99, 0, 1], error: SPICE(NOTSUPPORTED) }
      - { call: [dskn02, $dsk, $segment, 3997], error: SPICE(INDEXOUTOFRANGE) }
      - [dskcls, $dsk, false]
  rays on Apophis:
    kernels: [*apophisFrame, *apophis]
    steps:
      - call: [dskxsi, false, "2099942", [], 0, APOPHIS_FIXED, [1, 2, 3], [-1, -2, -3.1]]
        save: [point, dsk, segment, coverage, doubles, plate]
      - [dskn02, $dsk, $segment, $plate.0]
      - { call: [dskxsi, false, "2099942", [], 0, APOPHIS_FIXED, [1, 2, 3], [1, 2, 3]], found: false }
      - {
          call: [dskxsi, true, "2099942", [], 0, APOPHIS_FIXED, [1, 2, 3], [1, 2, 3]],
          error: SPICE(BADPRIORITYSPEC),
        }
      - [
          dskxv,
          false,
          "2099942",
          [],
          0,
          APOPHIS_FIXED,
          [[1, 2, 3], [1, 0, 0], [0, -4, 1]],
          [[-1, -2, -3.1], [1, 0, 0], [0, 4, -1]],
        ]
      - {
          call: [dskxv, false, "2099942", [], 0, APOPHIS_FIXED, [[1, 2, 3]], [[1, 0, 0], [0, 1, 0]]],
          throws: RangeError,
        }
      - {
          call: [dskxv, false, NOBODY, [], 0, APOPHIS_FIXED, [[1, 2, 3]], [[1, 0, 0]]],
          error: SPICE(IDCODENOTFOUND),
        }
      - call: [dskxv, false, "2099942", { $range: [1, 1, 101] }, 0, APOPHIS_FIXED, [[1, 2, 3]], [[1, 0, 0]]]
        error: SPICE(TOOMANYSURFACES)
        skip: { spiceypy: CSPICE writes past its list of surfaces }
  tolerances:
    steps:
      - [dskgtl, 1]
      - [dskstl, 1, 1.0e-8]
      - [dskgtl, 1]
      - [dskstl, 1, 1.0e-10]
      - { call: [dskstl, 5, 1], error: SPICE(IMMUTABLEVALUE) }
      - { call: [dskgtl, 99], error: SPICE(INDEXOUTOFRANGE) }
  writing two segments:
    steps:
      - { call: [dskrb2, *vertices, *plates, 1, *noParameters], save: [inner, outer] }
      - [dskrb2, *vertices, *plates, 3, *noParameters]
      - [dskrb2, *vertices, *plates, 4, [2, 0.1]]
      - { call: [dskrb2, *vertices, *plates, 2, *noParameters], error: SPICE(NOTSUPPORTED) }
      - call: [dskrb2, *vertices, *strayPlates, 1, *noParameters]
        error: SPICE(BADVERTEXINDEX)
        skip: &unchecked { spiceypy: CSPICE reads past the vertices }
      - call: [dskmi2, 6, *vertices, 2, *strayPlates, 1, 1, 1000, 500, 1000, true, 102000]
        error: SPICE(BADVERTEXINDEX)
        skip: *unchecked
      - {
          call: [dskmi2, 6, *vertices, 8, *plates, 1, 1, 1000, 500, 1000, true, 100],
          error: SPICE(INTINDEXTOOSMALL),
        }
      - {
          call: [dskmi2, 6, *vertices, 8, *plates, 0.4, 2, 5000, 2000, 5000, true, 108000],
          save: [doubles, integers],
        }
      - {
          call: [dskmi2, 6, *vertices, 8, *plates, 0.003, 1, 1000, 500, 1000, true, 102000],
          error: SPICE(VALUEOUTOFRANGE),
        }
      - call: [dskmi2, 6, *vertices, 8, *plates, 1, 65536, 1000, 500, 1000, true, 102000]
        error: SPICE(VALUEOUTOFRANGE)
        skip: { spiceypy: CSPICE's count of voxels wraps }
      - { call: [dskopn, $virtual/a.bds, test, 0], save: dsk }
      - [
          dskw02,
          $dsk,
          499,
          11,
          2,
          IAU_MARS,
          1,
          *noParameters,
          -3.141592653589793,
          3.141592653589793,
          -1.5707963267948966,
          1.5707963267948966,
          $inner,
          $outer,
          -100,
          100,
          6,
          *vertices,
          8,
          *plates,
          $doubles,
          $integers,
        ]
      - [
          dskw02,
          $dsk,
          401,
          12,
          2,
          IAU_PHOBOS,
          3,
          *noParameters,
          -3,
          3,
          -2,
          2,
          -1.25,
          1,
          -100,
          100,
          6,
          *vertices,
          8,
          *plates,
          $doubles,
          $integers,
        ]
      - call:
          [
            dskw02,
            $dsk,
            401,
            12,
            2,
            IAU_PHOBOS,
            3,
            *noParameters,
            -3,
            3,
            -2,
            2,
            -1.25,
            1,
            100,
            -100,
            6,
            *vertices,
            8,
            *plates,
            $doubles,
            $integers,
          ]
        error: SPICE(TIMESOUTOFORDER)
      - call:
          [
            dskw02,
            $dsk,
            401,
            12,
            2,
            IAU_PHOBOS,
            3,
            *noParameters,
            -3,
            3,
            -2,
            2,
            -1.25,
            1,
            -100,
            100,
            6,
            *vertices,
            8,
            *plates,
            $doubles,
            [2, 2, 2, 1, 8, 20, 0],
          ]
        throws: RangeError
      - [dskcls, $dsk, true]
    readBack:
      - [dskobj, $file/a.bds, { $ints: [] }]
      - [dsksrf, $file/a.bds, 401, { $ints: [] }]
      - { call: [dasopr, $file/a.bds], save: dsk }
      - { call: [dlabbs, $dsk], save: segment }
      - [dskgd, $dsk, $segment]
      - [dskb02, $dsk, $segment]
      - [dskv02, $dsk, $segment, 2]
      - [dskx02, $dsk, $segment, [5, 4, 3], [-5, -4.1, -3]]
      - [furnsh, $file/a.bds]
      - [dskxsi, false, MARS, [11], 0, IAU_MARS, [5, -4, 3], [-5, 4.1, -3]]
      - {
          call: [dskxsi, false, MARS, [12], 0, IAU_MARS, [5, -4, 3], [-5, 4.1, -3]],
          error: SPICE(DSKDATANOTFOUND),
        }
