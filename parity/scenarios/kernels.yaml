define:
  - &one { name: one.tk, text: "KPL/FK\n\\begindata\nVALUE = 1\nLIST += 1\n" }
  - &two { name: two.tk, text: "KPL/FK\n\\begindata\nVALUE = 2\nLIST += 2\n" }
  - &meta
    name: set.tm
    text: |
      KPL/MK
      \begindata
      OWN = 3
      KERNELS_TO_LOAD = ( '$file/one.tk'
                          '$file/starter.bsp'
                          '$file/two.tk' )
  - &nested { name: nested.tm, text: "KPL/MK\n\\begindata\nKERNELS_TO_LOAD = '$file/set.tm'\n" }
  - &unpaired { name: names.tf, text: "KPL/FK\n\\begindata\nNAIF_BODY_NAME = 'PROBE'\n" }
scenarios:
  listing kernels:
    kernels: [starter]
    steps:
      - [ktotal, ALL]
      - [ktotal, "spk  META"]
      - [ktotal, TEXT]
      - [kdata, 1, ALL]
      - [kdata, 0, SPK]
      - { call: [kdata, 1, SPK], found: false }
      - { call: [kdata, -1, ALL], found: false }
      - { call: [ktotal, PLANETS], throws: RangeError }
      - [kinfo, $file/starter.bsp]
      - { call: [kinfo, $file/absent.bsp], found: false }
      - [kclear]
      - [ktotal, ALL]
      - { call: [str2et, "2030-01-01T00:00:00"], error: SPICE(NOLEAPSECONDS) }
      - { call: [spkgeo, 301, 0, J2000, 399], error: SPICE(NOLOADEDFILES) }

  unloading a text kernel builds the pool again:
    files: [*one, *two]
    steps:
      - [furnsh, $file/one.tk]
      - [furnsh, $file/two.tk]
      - [furnsh, $file/one.tk]
      - [pdpool, MINE, [5]]
      - [gdpool, LIST, 0, 10]
      - [unload, $file/one.tk]
      - [gdpool, LIST, 0, 10]
      - [gdpool, VALUE, 0, 10]
      - { call: [dtpool, MINE], found: false }
      - [unload, $file/absent.tk]
      - [ktotal, ALL]
      - { call: [furnsh, $file/absent.tk], error: SPICE(NOSUCHFILE) }

  a meta-kernel:
    files: [*one, *two, *meta, *nested, starter/bsp]
    steps:
      - [furnsh, $file/set.tm]
      - [kdata, 0, ALL]
      - [kdata, 1, TEXT]
      - [kinfo, $file/starter.bsp]
      - [gnpool, "*", 0, 10]
      - [gdpool, LIST, 0, 10]
      - [furnsh, $file/starter.bsp]
      - [unload, $file/two.tk]
      - [gdpool, VALUE, 0, 10]
      - [unload, $file/set.tm]
      - [ktotal, ALL]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - { call: [dtpool, OWN], found: false }
      - { call: [furnsh, $file/nested.tm], error: SPICE(RECURSIVELOADING) }

  body names without codes:
    files: [*unpaired]
    steps:
      - { call: [furnsh, $file/names.tf], error: SPICE(MISSINGKPV) }

  priorities of SPKs that are loaded again and unloaded:
    files: [starter/bsp, shared/generic/de432s.bsp]
    steps:
      - [furnsh, $file/starter.bsp]
      - [furnsh, $file/de432s.bsp]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - [furnsh, $file/starter.bsp]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - [unload, $file/starter.bsp]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - [unload, $file/de432s.bsp]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - { call: [spklef, $file/de432s.bsp], save: handle }
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - [furnsh, $file/starter.bsp]
      - [spklef, $file/de432s.bsp]
      - [unload, $file/starter.bsp]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - [kclear]
      - [spkgeo, 301, 1.0e+8, J2000, 399]

  an SPK by its handle:
    files: [starter/bsp]
    steps:
      - { call: [spklef, $file/starter.bsp], save: handle }
      - [ktotal, ALL]
      - [spkgeo, 301, 1.0e+8, J2000, 399]
      - [spkuef, $handle]
      - [spkuef, $handle]
      - { call: [spkgeo, 301, 1.0e+8, J2000, 399], error: SPICE(NOLOADEDFILES) }
      - { call: [spklef, $file/absent.bsp], error: SPICE(FILENOTFOUND) }

  a CK, a binary PCK and an EK by their handles:
    kernels: [starter/tls, shared/cassini/cas00171.tsc]
    files:
      - shared/cassini/17257_17262ra.bc
      - shared/earth/earth_000101_180317_171224.bpc
      - shared/ek/ek-fixture.bes
    steps:
      - { call: [cklpf, $file/17257_17262ra.bc], save: ck }
      - { call: [sce2c, -82, 558700000], save: ticks }
      - [ckgp, -82000, $ticks, 0, J2000]
      - [ckupf, $ck]
      - { call: [ckgp, -82000, $ticks, 0, J2000], error: SPICE(NOLOADEDFILES) }
      - { call: [pcklof, $file/earth_000101_180317_171224.bpc], save: pck }
      - call: [pxform, J2000, ITRF93, 1.0e+8]
        tolerance: { absolute: 1.0e-15, reason: "sin and cos come from different maths libraries" }
      - [pckuof, $pck]
      - { call: [pxform, J2000, ITRF93, 1.0e+8], error: SPICE(FRAMEDATANOTFOUND) }
      - { call: [eklef, $file/ek-fixture.bes], save: ek }
      - [ekntab]
      - [ekuef, $ek]
      - [ekntab]

  a kernel of each binary type:
    kernels:
      - shared/mgs/mgs_hga_hinge_v2.bc
      - shared/earth/earth_000101_180317_171224.bpc
      - shared/ek/ek-fixture.bes
      - shared/dsk/apophis_g_25000mm_rad_obj_0000n00000_v001.bds
    steps:
      - [kdata, 0, CK]
      - [kdata, 0, PCK]
      - [kdata, 1, EK DSK]
      - [furnsh, $file/apophis_g_25000mm_rad_obj_0000n00000_v001.bds]
      - [unload, $file/apophis_g_25000mm_rad_obj_0000n00000_v001.bds]
      - [ktotal, DSK]
      - [getfat, $file/ek-fixture.bes]
      - [unload, $file/ek-fixture.bes]
      - [ekntab]
      - [getfat, $bytes/ek-fixture.bes]
      - [getfat, $file/mgs_hga_hinge_v2.bc]

  asking about files:
    files: [starter]
    steps:
      - [exists, $file/starter.tls]
      - [exists, $file/absent.tls]
      - [getfat, $file/starter.tls]
      - [getfat, $bytes/starter.bsp]
      - { call: [getfat, $file/absent.bsp], error: SPICE(FILENOTFOUND) }

  a mounted file:
    skip: { spiceypy: "it has no virtual files" }
    files: [{ name: tiny.tk, text: "AB\n" }]
    steps:
      - [mountFile, $bytes/tiny.tk]
      - { call: [readVirtualOutput, $bytes/tiny.tk], expect: [65, 66, 10] }
      - [unmountFile, $bytes/tiny.tk]
      - { call: [readVirtualOutput, $bytes/tiny.tk], error: SPICE(NOSUCHFILE) }
