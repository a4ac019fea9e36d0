define:
  - &sample
    name: sample.tk
    text: |
      KPL/FK
      \begindata
      NUMBERS  = ( 1.5, -2.5D3 0.1234567890123456789, 7
                   @2030-JAN-01/12:00:00.25 )
      NUMBERS += 1e-300
      LARGE    = 1e20
      WORDS    = ( 'it''s', '  indented', ' ', 'a, b = (c)' )
      JOINED   = ( 'first //', 'part', 'second', 'th//', 'i//', 'rd' )
      \begintext
      NOT_DATA = 1
kernels: [*sample]
scenarios:
  reading numbers:
    steps:
      - [gdpool, NUMBERS, 0, 100]
      - [gdpool, NUMBERS, 2, 2]
      - [gdpool, NUMBERS, 50, 2]
      - [gipool, NUMBERS, 1, 3]
      - { call: [gipool, LARGE, 0, 1], error: SPICE(INTOUTOFRANGE) }
      - { call: [gdpool, NOT_DATA, 0, 1], found: false }
      - { call: [gdpool, WORDS, 0, 1], found: false }
      - { call: [gipool, numbers, 0, 1], found: false }
      - { call: [gcpool, WORDS, 0, 0], error: SPICE(BADARRAYSIZE) }
      - { call: [gdpool, NUMBERS, -1, 1], throws: RangeError }

  reading strings and names:
    steps:
      - [gcpool, WORDS, 0, 10]
      - [gcpool, WORDS, 1, 1]
      - { call: [gcpool, NUMBERS, 0, 1], found: false }
      - [gnpool, "*", 0, 10]
      - [gnpool, "*R%*", 1, 10]
      - { call: [gnpool, "X*", 0, 10], found: false }
      - [stpool, JOINED, 0, //]
      - [stpool, JOINED, 1, //]
      - [stpool, JOINED, 2, //]
      - [stpool, WORDS, 1, +]
      - [stpool, WORDS, 2, +]
      - { call: [stpool, JOINED, 3, //], found: false }
      - { call: [stpool, JOINED, -1, //], found: false }
      - { call: [stpool, NUMBERS, 0, //], found: false }

  types, sizes and limits:
    steps:
      - [dtpool, NUMBERS]
      - [dtpool, WORDS]
      - { call: [dtpool, NOTHING], found: false }
      - [expool, NUMBERS]
      - [expool, WORDS]
      - [szpool, MAXVAL]
      - [szpool, maxlen]
      - { call: [szpool, MAXIMUM], found: false }
      - [badkpv, test, NUMBERS, "=", 6, 3, N]
      - { call: [badkpv, test, NUMBERS, "<", 6, 1, N], error: SPICE(BADVARIABLESIZE) }
      - { call: [badkpv, test, WORDS, ">", 1, 1, N], error: SPICE(BADVARIABLETYPE) }
      - { call: [badkpv, test, NOTHING, ">", 1, 1, N], error: SPICE(VARIABLENOTFOUND) }

  setting and removing variables:
    steps:
      - [pdpool, WORDS, [0.1, -3.0e+10]]
      - [gdpool, WORDS, 0, 5]
      - [pipool, COUNTS, [2147483647, -4]]
      - [gipool, COUNTS, 0, 5]
      - [pcpool, NUMBERS, [one, "two words", "it's"]]
      - [gcpool, NUMBERS, 0, 5]
      - [pdpool, COUNTS, []]
      - [dtpool, COUNTS]
      - { call: [pdpool, A_NAME_OF_OVER_THIRTY_TWO_CHARACTERS, [1]], error: SPICE(BADVARNAME) }
      - [dvpool, COUNTS]
      - [dvpool, NOTHING]
      - { call: [dtpool, COUNTS], found: false }
      - [clpool]
      - { call: [gnpool, "*", 0, 10], found: false }
      - [ktotal, ALL]

  assignments from memory and from a file:
    kernels: []
    files: [*sample, { name: list.tm, text: "\\begindata\nKERNELS_TO_LOAD = 'absent.bsp'\n" }]
    steps:
      - [lmpool, ["A = ( 1, 2", "3 )", "A += 4", "B = 'text'"]]
      - [gdpool, A, 0, 10]
      - [gcpool, B, 0, 10]
      - { call: [lmpool, ["C = 1.2.3"]], error: SPICE(NUMBEREXPECTED) }
      - { call: [lmpool, ["C = @never"]], error: SPICE(BADTIMESPEC) }
      - { call: [lmpool, ["B += 1"]], error: SPICE(TYPEMISMATCH) }
      - [ldpool, $file/sample.tk]
      - [gdpool, NUMBERS, 0, 10]
      - [ldpool, $file/list.tm]
      - [gcpool, KERNELS_TO_LOAD, 0, 10]
      - [ktotal, ALL]

  watching variables:
    steps:
      - [swpool, agent, [NUMBERS, LATER]]
      - [cvpool, agent]
      - [cvpool, agent]
      - [pdpool, OTHER, [1]]
      - [cvpool, agent]
      - [lmpool, ["LATER = 1"]]
      - [cvpool, agent]
      - [dvpool, NUMBERS]
      - [cvpool, agent]
      - [cvpool, stranger]
