scenarios:
  writing, changing and reading words across records:
    steps:
      - { call: [dasonw, $virtual/a.das, TEST, an internal name, 1], save: das }
      - [dasadd, $das, { $range: [0.5, 1.25, 200] }]
      - [dasadi, $das, { $range: [-7, 3, 300] }]
      - [dasadc, $das, 11, 1, 4, [-abcd-, "-e g", -ijkl-]]
      - [dasadc, $das, 1500, 0, 9, { $rows: 150, of: "'row ' + (100000 + i)" }]
      - [dasudd, $das, 127, 130, [-1.5, -2.5, -3.5, -4.5]]
      - [dasudi, $das, 256, 257, [8, 9]]
      - [dasudc, $das, 1020, 1027, 0, 3, [WXYZ-, "st v-"]]
      - { call: [dasudd, $das, 200, 201, [1, 2]], error: SPICE(INVALIDADDRESS) }
      - { call: [dasudi, $das, 1, 3, [1, 2]], throws: RangeError }
      - { call: [dasadc, $das, 9, 0, 1, [ab, cd]], throws: RangeError }
      - { call: [dasadc, $das, 2, 1, 0, [ab, cd]], error: SPICE(BADSUBSTRINGBOUNDS) }
      - [daslla, $das]
      - [dascls, $das]
    readBack:
      - { call: [dasopr, $file/a.das], save: das }
      - [dashfn, $das]
      - [dasrfr, $das]
      - [dashfs, $das]
      - [dasrdd, $das, 120, 200]
      - [dasrdi, $das, 250, 300]
      - [dasrdc, $das, 1, 21, 0, 20]
      - [dasrdc, $das, 1012, 1040, 2, 8]
      - { call: [dasrdc, $das, 1, 4, 3, 2], error: SPICE(BADSUBSTRINGBOUNDS) }
      - { call: [dasrdd, $das, 201, 202], error: SPICE(DASNOSUCHADDRESS) }
      - call: [dasrdi, $das, 299, 302]
        error: SPICE(DASNOSUCHADDRESS)
        skip: { spiceypy: CSPICE gives the unused words of the last record }
      - { call: [dasadi, $das, [1]], error: SPICE(DASINVALIDACCESS) }
      - [dascls, $das]
  comments, on disk, closed without sorting:
    steps:
      - { call: [dasonw, $file/a.das, TEST, name, 0], save: das }
      - [dasadi, $das, [4, 5, 6]]
      - [dasac, $das, [to be deleted]]
      - [dasdc, $das]
      - [daswbr, $das]
      - [dasllc, $das]
      - { call: [dasopw, $file/a.das], save: das }
      - [dasac, $das, ["  indented", "", last]]
      - [dasac, $das, { $rows: 100, of: "'line ' + i + ' ' + 'x'.repeat(i)" }]
      - { call: [dasac, $das, ["a\ttab"]], error: SPICE(ILLEGALCHARACTER) }
      - [dascls, $das]
      - { call: [dasopr, $file/missing.das], error: SPICE(FILENOTFOUND) }
    readBack:
      - { call: [dasopr, $file/a.das], save: das }
      - [dasec, $das, 2]
      - [dasec, $das]
      - [dasrdi, $das, 2, 3]
  a scratch file:
    steps:
      - { call: [dasops], save: das }
      - [dasadd, $das, [1.5, 2.5, 3.5]]
      - [dasrdd, $das, 2, 3]
      - [dascls, $das]
  a list of segments:
    steps:
      - { call: [dlaopn, $virtual/a.dla, TEST, name, 0], save: dla }
      - { call: [dlabfs, $dla], found: false }
      - { call: [dlabbs, $dla], found: false }
      - [dlabns, $dla]
      - [dasadi, $dla, [1, 2, 3]]
      - [dasadd, $dla, [0.5, 1.5]]
      - [dlaens, $dla]
      - [dlabns, $dla]
      - [dasadc, $dla, 5, 0, 4, [hello]]
      - [dasadd, $dla, [2.5]]
      - [dlaens, $dla]
      - [dlacls, $dla]
    readBack:
      - { call: [dasopr, $file/a.dla], save: dla }
      - { call: [dlabfs, $dla], save: first }
      - { call: [dlafns, $dla, $first], save: second }
      - { call: [dlafns, $dla, $second], found: false }
      - { call: [dlabbs, $dla], save: last }
      - [dlafps, $dla, $last]
      - { call: [dlafps, $dla, $first], found: false }
      - call:
          [
            dlafns,
            $dla,
            { bwdptr: -1, fwdptr: 5, ibase: 12, isize: 3, dbase: 0, dsize: 2, cbase: 0, csize: 0 },
          ]
        throws: RangeError
      - [dlacls, $dla]
