define:
  - &ticks [10, 20, 35, 40, 60]
  - &quaternions { $rows: 5, of: "[cos(i / 9), 0.6 * sin(i / 9), 0, 0.8 * sin(i / 9)]" }
  - &rates { $rows: 5, of: "[0.01, 0.002 * i, -0.03]" }
  - &open { call: [ckopn, $virtual/a.bc, test, 0], save: handle }
  - &close [ckcls, $handle]
  - &load [furnsh, $file/a.bc]
  - &coverage [ckcov, $file/a.bc, -9000, false, INTERVAL, 0, SCLK, { $window: [] }]
  - &read [*load, [ckgpav, -9000, 22.5, 3, J2000], *coverage]
scenarios:
  CK type 1, without angular velocities and with them:
    steps:
      - *open
      - { call: *close, error: SPICE(NOSEGMENTSFOUND) }
      - [ckw01, $handle, 10, 60, -9000, J2000, true, turn, *ticks, *quaternions, *rates]
      - [ckw01, $handle, 10, 60, -9001, J2000, false, turn, *ticks, *quaternions, *rates]
      - {
          call: [ckw01, $handle, 10, 60, -9000, J2000, true, turn, *ticks, *quaternions, []],
          throws: RangeError,
        }
      - call: [ckw01, $handle, 15, 60, -9000, J2000, true, turn, *ticks, *quaternions, *rates]
        error: SPICE(INVALIDDESCRTIME)
      - *close
    readBack:
      - *load
      - [ckgpav, -9000, 22.5, 3, J2000]
      - [ckgp, -9001, 35, 0, J2000]
      - { call: [ckgpav, -9001, 35, 0, J2000], found: false }
  CK type 2, on disk:
    steps:
      - { call: [ckopn, $file/a.bc, test, 100], save: handle }
      - [
          ckw02,
          $handle,
          10,
          65,
          -9000,
          J2000,
          turn,
          *ticks,
          [15, 30, 40, 50, 65],
          *quaternions,
          *rates,
          [1, 2, 1, 2, 1],
        ]
      - call:
          [ckw02, $handle, 10, 65, -9000, J2000, turn, *ticks, *ticks, *quaternions, *rates, [1, 2, 1, 2, 1]]
        error: SPICE(DEGENERATEINTERVAL)
      - *close
    readBack: *read
  CK type 3, added to an existing file:
    steps:
      - *open
      - [ckw03, $handle, 10, 60, -9001, J2000, false, turn, *ticks, *quaternions, *rates, [10]]
      - *close
      - { call: [dafopw, $virtual/a.bc], save: handle }
      - {
          call: [spkw08, $handle, -9, 399, J2000, 0, 1, arc, 1, { $range: [0, 1, 12] }, 0, 1],
          throws: TypeError,
        }
      - [ckw03, $handle, 10, 60, -9000, ECLIPJ2000, true, turn, *ticks, *quaternions, *rates, [10, 40]]
      - call: [ckw03, $handle, 10, 60, -9000, J2000, true, turn, *ticks, *quaternions, *rates, [10, 41]]
        error: SPICE(INVALIDSTARTTIME)
      - *close
    readBack: *read
  CK type 5, every subtype:
    steps:
      - *open
      - [
          ckw05,
          $handle,
          0,
          3,
          10,
          60,
          -9000,
          J2000,
          true,
          a,
          *ticks,
          { $rows: 5, of: "[1, i / 9, 0.2, 0.3, 0, 0.01, 0, 0]" },
          2,
          [10],
        ]
      - [ckw05, $handle, 1, 3, 10, 60, -9001, J2000, true, b, *ticks, *quaternions, 2, [10, 40]]
      - [
          ckw05,
          $handle,
          2,
          3,
          10,
          60,
          -9002,
          J2000,
          true,
          c,
          *ticks,
          { $rows: 5, of: "[1, i / 9, 0.2, 0.3, 0, 0.01, 0, 0, i, 2, 3, 0.1, 0, 0]" },
          2,
          [10],
        ]
      - [
          ckw05,
          $handle,
          3,
          3,
          10,
          60,
          -9003,
          J2000,
          true,
          d,
          *ticks,
          { $rows: 5, of: "[1, i / 9, 0.2, 0.3, i, 2, 3]" },
          2,
          [10],
        ]
      - {
          call: [ckw05, $handle, 2, 3, 10, 60, -9, J2000, true, e, *ticks, *quaternions, 2, [10]],
          throws: RangeError,
        }
      - {
          call: [ckw05, $handle, 4, 3, 10, 60, -9, J2000, true, e, *ticks, *quaternions, 2, [10]],
          error: SPICE(NOTSUPPORTED),
        }
      - *close
    readBack:
      - *load
      - [ckgpav, -9000, 22.5, 0, J2000]
      - [ckgpav, -9001, 22.5, 0, J2000]
      - [ckgpav, -9002, 22.5, 0, J2000]
      - [ckgpav, -9003, 22.5, 0, J2000]
  PCK type 2:
    steps:
      - { call: [pckopn, $virtual/a.bpc, test, 0], save: handle }
      - { call: [pckcls, $handle], error: SPICE(NOSEGMENTSFOUND) }
      - [pckw02, $handle, 3000, J2000, 0, 80, spin, 40, 2, 2, &angles { $rows: 18, of: "sin(i + 1) / 2" }, 0]
      - {
          call: [pckw02, $handle, 3000, J2000, 0, 80, spin, -40, 2, 2, *angles, 0],
          error: SPICE(INTLENNOTPOS),
        }
      - { call: [pckw02, $handle, 3000, J2000, 0, 80, spin, 40, 3, 2, *angles, 0], throws: RangeError }
      - [pckcls, $handle]
    readBack:
      - [furnsh, $file/a.bpc]
      - [sxform, J2000, ITRF93, 47.5]
      - [pckcov, $file/a.bpc, 3000, { $window: [] }]
