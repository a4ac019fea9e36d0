define:
  - &ours { spiceypy: SpiceyPy has no virtual files }
scenarios:
  a mounted file can be loaded by name until it is unmounted:
    skip: *ours
    files: [{ name: a.tk, text: "KPL/PCK\n\\begindata\nANSWER = ( 1.5 2.5 )\n" }]
    steps:
      - [mountFile, $bytes/a.tk]
      - { call: [ktotal, ALL], expect: 0 }
      - [furnsh, $file/a.tk]
      - [unmountFile, $file/a.tk]
      - { call: [gdpool, ANSWER, 0, 5], expect: { found: true, values: [1.5, 2.5] } }
      - [kclear]
      - { call: [furnsh, $file/a.tk], error: SPICE(NOSUCHFILE) }

  a virtual output has the bytes that CSPICE writes:
    skip: *ours
    steps:
      - { call: [spkopn, $virtual/a.bsp, test, 0], save: handle }
      - [spkw08, $handle, -9, 399, J2000, 0, 10, line, 1, [[1, 2, 3, 4, 5, 6], [7, 8, 9, 4, 5, 6]], 0, 10]
      - [spkcls, $handle]
      - [readVirtualOutput, $virtual/a.bsp]
