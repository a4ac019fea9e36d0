# ISO times on the tuned path, around leap seconds and as the defaults change.
kernels: [starter/tls]
scenarios:
  ISO times through a leap second:
    steps:
      - { call: [str2et, "2016-12-31T23:59:60.999"], save: et }
      - [et2utc, $et, ISOC, 3]
      - [et2utc, $et, ISOC, 2]
      - [et2utc, { $sum: [$et, -1] }, ISOD, 0]
      - [et2utc, $et, C, 12]
      - [et2utc, $et, D, 1]
      - [str2et, "2016-366T23:59:59.123456789012345Z"]
      - [utc2et, "1000-01-01 00:00:00.000000000001"]
      - [str2et, "9999-12-31"]
      - { call: [str2et, "2023-02-29T00:00:00"], error: SPICE(BADTIMESTRING) }
      - { call: [str2et, "2016-12-30T23:59:60"], error: SPICE(BADTIMESTRING) }
      - [utc2et, "2023-02-29T00:00:00"]

  the defaults of timdef, tsetyr and tparch change between calls:
    steps:
      - &parse [str2et, "2031-03-01T12:00:00"]
      - [timdef, SET, SYSTEM, TDB]
      - *parse
      - [utc2et, "2031-03-01T12:00:00"]
      - [timdef, SET, ZONE, PST]
      - *parse
      - [timdef, SET, SYSTEM, UTC]
      - *parse
      - [timdef, SET, CALENDAR, JULIAN]
      - *parse
      - [timdef, SET, CALENDAR, GREGORIAN]
      - [tsetyr, 1800]
      - [tparch, "YES"]
      - *parse
      - [str2et, "0031-03-01T12:00:00"]
      - { call: [utc2et, "2023-02-29T00:00:00"], error: SPICE(INVALIDTIMESTRING) }

  a new leap second is loaded and unloaded:
    files:
      - { name: new.tls, text: "KPL/LSK\n\\begindata\nDELTET/DELTA_AT += ( 38, @2030-JAN-1 )\n" }
    steps:
      - *parse
      - &format [et2utc, 946728069.5, ISOC, 3]
      - [furnsh, $file/new.tls]
      - *parse
      - *format
      - [unload, $file/new.tls]
      - *parse
      - *format
      - [dvpool, DELTET/DELTA_AT]
      - { call: *parse, error: SPICE(NOLEAPSECONDS) }
