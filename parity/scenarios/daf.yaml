define:
  - &states { $rows: 3, of: "[i, i * i, 3, 1, 2 * i, 0]" }
  - &threeSegments
    - { call: [spkopn, $virtual/a.bsp, an internal name, 0], save: handle }
    - [spkw08, $handle, -7, 399, J2000, 0, 20, first, 2, *states, 0, 10]
    - [spkw08, $handle, -8, -7, ECLIPJ2000, 5, 15, second, 1, *states, 0, 10]
    - [spkw08, $handle, -9, 301, J2000, 1, 19, third, 1, *states, 0, 10]
    - [spkcls, $handle]
scenarios:
  searching forwards and backwards:
    setup: *threeSegments
    steps:
      - { call: [dafopr, $file/a.bsp], save: daf }
      - [dafhsf, $daf]
      - [dafrfr, $daf]
      - { call: [dafcs, $daf], error: SPICE(DAFNOSEARCH) }
      - [dafbfs, $daf]
      - { call: [dafgn], error: SPICE(NOCURRENTARRAY) }
      - [daffna, $daf]
      - [daffna]
      - [dafgn]
      - { call: [dafgs], save: summary }
      - { call: [dafus, $summary, 2, 6], save: [span, integers] }
      - { call: [dafgh], save: same }
      - [dafgda, $same, $integers.4, $integers.5]
      - [dafrda, $daf, $integers.4, $integers.5]
      - { call: [dafgda, $daf, 0, 5], error: SPICE(DAFNEGADDR) }
      - { call: [dafgda, $daf, 9, 5], error: SPICE(DAFBEGGTEND) }
      - [dafgsr, $daf, 2, 3, 7]
      - { call: [dafgsr, $daf, 99, 1, 3], found: false }
      - { call: [dafgsr, $daf, 2, 130, 140], throws: RangeError }
      - [dafbbs, $daf]
      - [daffpa, $daf]
      - [dafgn]
      - [daffpa]
      - [daffpa]
      - [daffpa]
      - [dafcls, $daf]
      - { call: [dafopr, $file/missing.bsp], error: SPICE(FILENOTFOUND) }
  two searches at once, in big-endian and old files:
    files: [shared/mgs/mgs_hga_hinge_v2.bc, shared/earth/earthstns_itrf93_201023.bsp]
    steps:
      - { call: [dafopr, $file/mgs_hga_hinge_v2.bc], save: hinge }
      - { call: [dafopr, $bytes/earthstns_itrf93_201023.bsp], save: stations }
      - [dafbfs, $hinge]
      - [dafbfs, $stations]
      - [daffna, $hinge]
      - [daffna, $stations]
      - [daffna]
      - [dafgn]
      - [dafcs, $hinge]
      - { call: [dafgs], save: summary }
      - { call: [dafus, $summary, 2, 6], save: [span, integers] }
      - [dafgda, $hinge, $integers.4, { $sum: [$integers.4, 20] }]
      - { call: [dafrda, $hinge, $integers.4, $integers.5], error: SPICE(UNSUPPORTEDBFF) }
      - { call: [dafrfr, $hinge], save: [nd, ni, name, first] }
      - [dafgsr, $hinge, $first, 1, 8]
      - [dafec, $stations]
      - [dafec, $hinge, 3]
      - [dafec, $hinge]
  packing summaries:
    steps:
      - { call: [dafps, [1.5, -2.5, 7], [3, -4, 5, -2147483648]], save: summary }
      - [dafus, $summary, 3, 4]
      - [dafus, $summary, 1, 2]
      - { call: [dafus, $summary, 3, 6], throws: RangeError }
      - { call: [dafus, $summary, -1, 2], throws: RangeError }
      - { call: [dafps, { $range: [0, 1, 125] }, [1, 2]], throws: RangeError }
  changing a summary:
    setup: *threeSegments
    steps:
      - { call: [dafopw, $virtual/a.bsp], save: daf }
      - [dafbfs, $daf]
      - [daffna, $daf]
      - { call: [dafps, [2, 18], [-70, -82, 1, 8, 0, 0]], save: summary }
      - { call: [dafrs, [2, 18]], throws: RangeError }
      - [dafrs, $summary]
      - [dafcls, $daf]
    readBack:
      - [spkcov, $file/a.bsp, -70, { $window: [] }]
      - [furnsh, $file/a.bsp]
      - [spkgeo, -70, 7, J2000, -82]
  comments:
    setup: *threeSegments
    steps:
      - { call: [dafopw, $virtual/a.bsp], save: daf }
      - [dafec, $daf]
      - [dafac, $daf, [to be deleted]]
      - [dafdc, $daf]
      - [dafac, $daf, ["  indented", "", "\\begindata 'quoted' 100%"]]
      - [dafac, $daf, { $rows: 150, of: "'line ' + i + ' ' + 'x'.repeat(2 * i)" }]
      - { call: [dafac, $daf, ["a\ttab"]], error: SPICE(ILLEGALCHARACTER) }
      - { call: [dafec, $daf, 0], error: SPICE(INVALIDARGUMENT) }
      - [dafcls, $daf]
    readBack:
      - { call: [dafopr, $file/a.bsp], save: daf }
      - [dafec, $daf, 70]
      - [dafec, $daf]
      - { call: [dafac, $daf, [more]], error: SPICE(DAFINVALIDACCESS) }
      - [furnsh, $file/a.bsp]
      - [spkgeo, -9, 7, J2000, 301]
