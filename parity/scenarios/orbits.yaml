define:
  - &state [-6045, -3490, 2500, -3.457, 6.618, 2.533]
  - &wgs72 [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1]
kernels: [starter/tls]
scenarios:
  conics:
    steps:
      - { call: [oscelt, *state, 1000, 398600.4], save: elements }
      - call: [oscltx, *state, 1000, 398600.4]
        tolerance: { relative: 1.0e-15, reason: "the trigonometry of wasm comes from another maths library" }
      - [oscltx, [7000, 100, -200, 1, 12, 3], 0, 398600.4]
      - [conics, [7283.4, 0.1712, 2.6747, 4.4555, 0.3503, 0.35, 1000, 398600.4], 5000]
      - [conics, [7000, 1.4, 0.5, 1, 2, -0.3, 0, 398600.4], 5000]
      - [prop2b, 398600.4, *state, 12345]
      - [eqncpv, 5000, 100, [10000, 0.05, 0.08, 0.9, 0.02, -0.06, 1.0e-7, 6.3e-4, -5.0e-8], -1.2, 1.1]
      - { call: [oscelt, *state, 0, -1], error: SPICE(NONPOSITIVEMASS) }
      - { call: [oscltx, [1, 0, 0, 2, 0, 0], 0, 1], error: SPICE(DEGENERATECASE) }
      - { call: [conics, [7000, -0.1, 0, 0, 0, 0, 0, 398600.4], 0], error: SPICE(BADECCENTRICITY) }
      - { call: [prop2b, 398600.4, [0, 0, 0, 1, 0, 0], 1], error: SPICE(ZEROPOSITION) }
      - { call: [eqncpv, 0, 0, [-1, 0, 0, 0, 0, 0, 0, 1, 0], 0, 1], error: SPICE(BADSEMIAXIS) }
  two-line elements:
    steps:
      - call:
          - getelm
          - 1957
          - - "1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927"
            - "2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537"
        save: [epoch, station]
      - [evsgp4, { $sum: [$epoch, 7200] }, *wgs72, $station]
      - call:
          - getelm
          - 1957
          - - "1 08195U 75081A   06176.33215444  .00000099  00000-0  11873-3 0   813"
            - "2 08195  64.1586 279.0717 6877146 264.7651  20.2257  2.00491383225656"
        save: [epoch, molniya]
      - [evsgp4, { $sum: [$epoch, 172800] }, *wgs72, $molniya]
      - { call: [getelm, 1957, ["1 25544U", "2 25544"]], error: SPICE(BADTLE) }
      - { call: [getelm, 1957, ["1", "2"]], error: SPICE(BADTLE) }
      - { call: [getelm, 1957, ["1 25544U"]], throws: RangeError }
      - { call: [evsgp4, 0, *wgs72, [0, 0, 0, 1, 1, 1.5, 1, 1, 0.06, 0]], error: SPICE(BADMECCENTRICITY) }
