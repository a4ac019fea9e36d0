scenarios:
  building and signalling a message:
    steps:
      - [failed]
      - [setmsg, "Body # is # km from #; # stays."]
      - [errint, " # ", -82]
      - [errdp, "#", -1234567.8901234567]
      - [errch, "#", "  the barycentre "]
      - [errch, "%", unused]
      - [errch, " ", unused]
      - [getmsg, LONG]
      - [getmsg, SHORT]
      - [getmsg, EXPLAIN]
      - { call: [sigerr, SPICE(TOOFAR)], error: SPICE(TOOFAR) }
      - [failed]
      - [return]
      - [getmsg, SHORT]
      - [getmsg, LONG]
      - { call: [getmsg, MEDIUM], throws: TypeError }
      - { call: [failed, 1], throws: TypeError }

  numbers in messages:
    steps:
      - [setmsg, "# # # # # # [#]"]
      - [errdp, "#", 0]
      - [errdp, "#", 1.0e-300]
      - [errdp, "#", 999999.9999999999]
      - [errdp, "#", 1.0e+100]
      - [errdp, "#", 0.015625]
      - [errint, "#", 2147483647]
      - [errch, "#", "  "]
      - [getmsg, LONG]

  what clears the long message:
    steps:
      - [setmsg, "  kept by a call that succeeds  "]
      - [vnorm, [1, 2, 3]]
      - [getmsg, LONG]
      - [reset]
      - [getmsg, LONG]
      - [setmsg, dropped by a call that fails]
      - { call: [str2et, not a date], error: SPICE(UNPARSEDTIME) }
      - [getmsg, LONG]
      - { call: [sigerr, SPICE(LONGERTHANTHELIMITOFTWENTYFIVE)], error: SPICE(LONGERTHANTHELIMITO }

  the traceback:
    steps:
      - [qcktrc]
      - [chkin, " outer name "]
      - [chkin, a_name_that_is_longer_than_32_characters]
      - [chkin, inner]
      - [trcdep]
      - [trcnam, 1]
      - { call: [trcnam, 3], error: SPICE(INDEXOUTOFRANGE) }
      - { call: [trcnam, -1], error: SPICE(INDEXOUTOFRANGE) }
      - [reset]
      - [qcktrc]
      - [chkout, inner]
      - [chkout, the wrong name]
      - [qcktrc]
      - [chkout, outer name]
      - [chkout, one too many]
      - [trcdep]
      - [failed]

  turning the traceback off:
    steps:
      - [chkin, before]
      - [trcoff]
      - [chkin, after]
      - [trcdep]
      - [qcktrc]

  the settings that cannot change:
    steps:
      - [erract, SET, return]
      - [errdev, SET, "NULL"]
      - [errprt, SET, NONE]
      - [erract, GET, ""]
      - [errdev, get, ""]
      - [errprt, GET, ""]
      - { call: [erract, PUT, RETURN], error: SPICE(INVALIDOPERATION) }
      - { call: [erract, SET, ABORT], throws: Error }
      - { call: [errdev, SET, SCREEN], throws: Error }
      - { call: [errprt, SET, ALL], throws: Error }
      - { call: [str2et, not a date], error: SPICE(UNPARSEDTIME) }
