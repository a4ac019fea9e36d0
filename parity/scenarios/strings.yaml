define:
  - &phrase "the cat, the hat; the end"
scenarios:
  case and blanks:
    steps:
      - [ucase, " Mars 2020"]
      - [lcase, " Mars 2020"]
      - [cmprss, ".", 2, "a....b.c..."]
      - [eqstr, "Solar  System", solarsystem]
      - [eqstr, Sun, Son]
      - [iswhsp, " \t\n\v\f\r"]
      - [iswhsp, " x"]
      - [lastnb, " ab c  "]
      - [lastnb, "  "]
  templates:
    steps:
      - [matchw, de421.bsp, "de%%%.*", "*", "%"]
      - [matchw, DE421.BSP, "de%%%.*", "*", "%"]
      - [matchi, DE421.BSP, "de%%%.*", "*", "%"]
      - [matchi, DE42.BSP, "de%%%.*", "*", "%"]
  positions:
    steps:
      - [pos, *phrase, the, 1]
      - [pos, *phrase, the, 19]
      - [posr, *phrase, the, 17]
      - [posr, *phrase, dog, 17]
      - [cpos, *phrase, ",;", 8]
      - [cpos, *phrase, ",;", 17]
      - [cposr, *phrase, ",;", 15]
      - [cposr, *phrase, ",;", 6]
      - [ncpos, *phrase, "the ", 9]
      - [ncpos, *phrase, "the nd", 17]
      - [ncposr, *phrase, "the nd", 24]
      - [ncposr, *phrase, "the ", 3]
  words and lists:
    steps:
      - [nextwd, "  first second  third"]
      - [nthwd, *phrase, 3]
      - [nthwd, *phrase, 6]
      - [lparse, " a, b c ,,d,", ","]
      - [lparse, "  one   two ", " "]
      - [lparsm, *phrase, ",;"]
      - [kxtrct, TO, [FROM, TO, STEP], FROM 1 May TO 9 June STEP 2]
      - { call: [kxtrct, UNTIL, [FROM, TO], FROM 1 TO 2], found: false }
  markers:
    steps:
      - [repmc, "a # b #", "#", value]
      - [repmi, "a # b #", "#", -42]
      - [repmd, "a # b #", "#", -1234.5678, 6]
      - [repmf, "a # b #", "#", -1234.5678, 6, F]
      - [repmf, "a # b #", "#", -1234.5678, 6, E]
      - [repml, "a # b #", "#", true, C]
      - [repmct, "a # b #", "#", -777777777, L]
      - [repmot, "a # b #", "#", 123, U]
      - [repmc, no marker, "#", value]
      - { call: [repml, "#", "#", true, X], error: SPICE(INVALIDCASE) }
      - { call: [repmct, "#", "#", 1, X], error: SPICE(INVALIDCASE) }
      - { call: [repmot, "#", "#", 1, X], error: SPICE(INVALIDCASE) }
  numbers:
    steps:
      - [prsdp, " -1.25D+3"]
      - [prsint, " -42 "]
      - { call: [prsdp, many], error: SPICE(NOTADPNUMBER) }
      - { call: [prsint, "3000000000"], error: SPICE(NOTANINTEGER) }
      - { call: [dp2hx, -1234.5678], save: hex }
      - [hx2dp, $hex]
      - [hx2dp, "2G^3"]
  tokens:
    steps:
      - [lx4uns, "x=-12.5e3;", 3]
      - [lx4uns, "x=-12.5e3;", 2]
      - [lx4sgn, "x=-12.5e3;", 2]
      - [lx4dec, "x=-12.5e3;", 2]
      - [lx4num, "x=-12.5e3;", 2]
      - [lx4num, "x=-12.5e3;", 50]
      - [lxqstr, "x='it''s';", "'", 2]
      - [lxqstr, "x='open", "'", 2]
  a text file:
    files:
      - { name: lines.txt, text: "first line\n  second  \n" }
      - { name: other.txt, text: "\nafter a blank line\n" }
    steps:
      - [rdtext, $file/lines.txt]
      - [rdtext, $file/other.txt]
      - [rdtext, $file/lines.txt]
      - [rdtext, $file/other.txt]
      - [rdtext, $file/lines.txt]
      - [rdtext, $file/other.txt]
      - [rdtext, $bytes/lines.txt]
      - [rdtext, $bytes/lines.txt]
      - [rdtext, $bytes/lines.txt]
      - { call: [rdtext, $file/absent.txt], error: SPICE(FILEOPENFAILED) }
  edges that the C layer handles itself:
    steps:
      - [eqstr, "\tsun\n", SUN]
      - [eqstr, " ", ""]
      - [esrchc, " ", [a, " "]]
      - [pos, "", " ", 0]
      - [ncpos, abc, "", 0]
      - [lx4num, "", 3]
      - { call: [kxtrct, TO, [FROM], " "], found: false }
      - {
          call: [prsdp, "1½"],
          error: SPICE(NOTADPNUMBER),
          skip: &undecodable { spiceypy: "it cannot decode the long message" },
        }
      - { call: [prsint, "1½"], error: SPICE(NOTANINTEGER), skip: *undecodable }
      - { call: [lparse, "1½2", "½"], throws: RangeError }
      - { call: [cpos, abc, b, 2147483647], throws: RangeError }
      - { call: [lx4dec, "1.5", 2147483647], throws: RangeError }
      - call: [kxtrct, TO, [FROM], FROM 1 TO]
        skip: { spiceypy: "CSPICE misses a keyword that ends the string; tspice and the Fortran find it" }
        expect: { found: true, wordsq: FROM 1, substr: "" }
