scenarios:
  Cassini's attitude:
    kernels: [starter/tls, shared/cassini/cas00171.tsc, shared/cassini/cas_v40.tf, shared/cassini/17257_17262ra.bc]
    files: [starter/bsp]
    steps:
      - { call: [sce2c, -82, 558700000.25], save: ticks }
      - [ckgp, -82000, $ticks, 0, J2000]
      - [ckgpav, -82000, $ticks, 256, ECLIPJ2000]
      - [ckgp, -82000, 0, 1.0e+12, J2000]
      - [ckfrot, -82000, 558700000.25]
      - [ckfxfm, -82000, 558700000.25]
      - [ckmeta, -82000, SCLK]
      - [ckmeta, -94070, SPK]
      - [ckobj, $file/17257_17262ra.bc, { $ints: [3] }]
      - [ckcov, $file/17257_17262ra.bc, -82000, false, SEGMENT, 0, SCLK, { $window: [] }]
      - [ckcov, $bytes/17257_17262ra.bc, -82000, true, INTERVAL, 512, TDB, { $window: [0, 1] }]
      - { call: [ckgp, -82000, 0, 0, J2000], found: false }
      - { call: [ckgpav, -83000, $ticks, 0, J2000], found: false }
      - { call: [ckfrot, -82000, 5.0e+8], found: false }
      - { call: [ckfxfm, -82000, 5.0e+8], found: false }
      - { call: [ckmeta, -82000, IK], error: SPICE(UNKNOWNCKMETA) }
      - { call: [ckobj, $file/starter.bsp, { $ints: [] }], error: SPICE(INVALIDFILETYPE) }
      - call: [ckcov, $file/17257_17262ra.bc, -82000, false, RECORD, 0, SCLK, { $window: [] }]
        error: SPICE(INVALIDOPTION)
  no attitude kernel:
    steps:
      - { call: [ckgp, -82000, 0, 0, J2000], error: SPICE(NOLOADEDFILES) }
  Cassini's records:
    files: [shared/cassini/17257_17262ra.bc]
    setup:
      - { call: [dafopr, $file/17257_17262ra.bc], save: handle }
      - [dafbfs, $handle]
      - [daffna]
      - { call: [dafgs], save: descr }
    steps:
      - [cknr03, $handle, $descr]
      - [ckgr03, $handle, $descr, 1]
      - [ckgr03, $handle, $descr, 17]
      - { call: [ckgr03, $handle, $descr, 0], error: SPICE(CKNONEXISTREC) }
      - { call: [cknr02, $handle, $descr], error: SPICE(CKWRONGDATATYPE) }
  the hinge of the MGS antenna:
    kernels: [starter/tls, shared/mgs/mgs_sclkscet_00061.tsc, shared/mgs/mgs_hga_hinge_v2.bc]
    setup:
      - { call: [dafopr, $file/mgs_hga_hinge_v2.bc], save: handle }
      - [dafbfs, $handle]
      - [daffna]
      - { call: [dafgs], save: descr }
    steps:
      - [cknr02, $handle, $descr]
      - { call: [ckgr02, $handle, $descr, 1], save: record }
      - [ckobj, $file/mgs_hga_hinge_v2.bc, { $ints: [] }]
      - [ckcov, $file/mgs_hga_hinge_v2.bc, -94070, true, INTERVAL, 0, TDB, { $window: [] }]
      - { call: [sct2e, -94, { $sum: [$record.0, 1000] }], save: et }
      - [ckfrot, -94070, $et]
      - [ckfxfm, -94070, $et]
      - { call: [ckgr02, $handle, $descr, 100000], error: SPICE(CKNONEXISTREC) }
      - { call: [cknr03, $handle, $descr], error: SPICE(CKWRONGDATATYPE) }
