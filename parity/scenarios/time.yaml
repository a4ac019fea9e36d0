kernels: [starter/tls]
scenarios:
  strings to ET:
    steps:
      - [str2et, "2030-01-01T00:00:00"]
      - [str2et, "2016-12-31T23:59:60.5"]
      - [str2et, "1996 October 11, 12:01:02.1840 TDB"]
      - [str2et, "JD 2451545.25"]
      - [str2et, "1999-234 // 11:22:33 PST"]
      - [str2et, "44 B.C. March 15 10:00"]
      - [utc2et, "2004-06-11T19:32:00.125"]
      - { call: [str2et, "not a time"], error: SPICE(UNPARSEDTIME) }
      - { call: [str2et, "2030-02-30T00:00:00"], error: SPICE(BADTIMESTRING) }
      - { call: [str2et, "2030\u201101\u201101"], error: SPICE(UNPARSEDTIME) }
      - { call: [utc2et, "2030-01-01\u00a012:00"], error: SPICE(INVALIDTIMESTRING) }
      - { call: [tparse, "2030 f\u00e9v 1"], error: SPICE(UNPARSEDTIME) }
      - { call: [tpictr, "2030 f\u00e9v 1"], error: SPICE(UNPARSEDTIME) }
      - { call: [utc2et, "2004 JUN 11 19:32 TDB"], error: SPICE(INVALIDTIMESTRING) }
  ET to strings:
    steps:
      - [et2utc, 536500868.684, C, 3]
      - [et2utc, 536500868.684, D, 0]
      - [et2utc, -1.0e+9, J, 7]
      - [et2utc, 946728069.1839, ISOC, 6]
      - [et2utc, 946728069.1839, isod, 20]
      - [timout, 558700000.123456, "Weekday Month DD, YYYY AP:MN:SC.#### AMPM ::RND ::UTC-8"]
      - [timout, -7.0e+10, "YYYY ERA Mon DD (DOY) ::TDB ::JCAL"]
      - [timout, 558700000.5, "YYYY-MM-DD is followed here by so many words that the picture has more than a hundred characters, then HR:MN"]
      - [et2utc, -1.0e+13, C, 0]
      - [timout, 1.0e+13, "Mon DD Weekday ::JCAL"]
      - [timout, -1.0e+13, "SP2000 SP1950 JULIAND Month Weekday ERA SP2000 SP1950 JULIAND Month Weekday ERA SP2000 SP1950 JULIAND Month Weekday ERA SP2000 SP1950 JULIAND Month"]
      - [etcal, 558700000.125]
      - [etcal, -1.0e+12]
      - { call: [et2utc, 0, X, 3], error: SPICE(INVALIDTIMEFORMAT) }
  results that CSPICE would get wrong or cut short:
    skip: { spiceypy: CSPICE overflows or truncates these without a word }
    steps:
      - { call: [et2utc, 1.0e+18, C, 0], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [timout, -1.0e+300, YYYY], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [timout, 0, "SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950.# SP1950 SP1950 SP1950 SP1950 SP1950 SP1950 SP1950"], error: SPICE(OUTPUTTOOLONG) }
  without leap seconds:
    kernels: []
    steps:
      - { call: [str2et, "2030-01-01"], error: SPICE(NOLEAPSECONDS) }
      - { call: [et2utc, 0, C, 3], error: SPICE(MISSINGTIMEINFO) }
      - { call: [deltet, 0, ET], error: SPICE(KERNELVARNOTFOUND) }
      - [tkvrsn, TOOLKIT]
      - [spiceVersion]
  time scales:
    steps:
      - [deltet, 558700000, ET]
      - [deltet, -3.0e+8, UTC]
      - [unitim, 558700000, TDB, TAI]
      - [unitim, 2458000.75, JDTDT, GPS]
      - [unitim, 1234.5, TT, JED]
      - { call: [deltet, 0, TAI], error: SPICE(INVALIDEPOCH) }
      - { call: [unitim, 0, UTC, TDB], error: SPICE(BADTIMETYPE) }
  parsing without kernels:
    kernels: []
    steps:
      - [tparse, "2017-09-15T10:31:00.5"]
      - [tparse, "2017 JAN 32"]
      - [tparch, "YES"]
      - { call: [tparse, "2017 JAN 32"], error: SPICE(UNPARSEDTIME) }
      - [tparch, "NO"]
      - [tparse, "'55 JAN 3"]
      - [tsetyr, 1950]
      - [tparse, "'55 JAN 3"]
      - { call: [tparse, "junk"], error: SPICE(UNPARSEDTIME) }
      - [tpictr, "Thu Oct 1 11:11:11.123 PDT 1111"]
      - [tpictr, "2000-01-02 03:04:05.12", X]
      - { call: [tpictr, "junk"], error: SPICE(UNPARSEDTIME) }
  defaults:
    steps:
      - [timdef, GET, SYSTEM]
      - [timdef, GET, ZONE]
      - [timdef, SET, ZONE, PST]
      - [timdef, GET, ZONE]
      - [str2et, "2030 JAN 01 00:00"]
      - [timdef, SET, SYSTEM, TDB]
      - [timdef, SET, CALENDAR, JULIAN]
      - [timdef, GET, CALENDAR]
      - [str2et, "2030 JAN 01 00:00"]
      - [timout, 0, "YYYY-MM-DD HR:MN"]
      - { call: [timdef, SET, SYSTEM, GPS], error: SPICE(BADDEFAULTVALUE) }
      - { call: [timdef, GET, COLOUR], error: SPICE(BADTIMEITEM) }
  local solar time:
    kernels: [starter]
    steps:
      - [et2lst, 558700000, 399, 1.25, PLANETOCENTRIC]
      - [et2lst, 558700000, 301, -2.5, PLANETOGRAPHIC]
      - { call: [et2lst, 1.0e+8, 0, 0, PLANETOCENTRIC], error: SPICE(CANTGETROTATIONTYPE }
      - { call: [et2lst, 0, 399, 0, GEODETIC], error: SPICE(UNKNOWNSYSTEM) }
