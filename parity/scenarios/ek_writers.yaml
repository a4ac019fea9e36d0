define:
  - &names [ID, NAME, WHEN, COUNTS, XYZ, TAGS, NOTE]
  - &declarations
    - DATATYPE = INTEGER, INDEXED = TRUE
    - DATATYPE = CHARACTER*(8), NULLS_OK = TRUE
    - DATATYPE = TIME, NULLS_OK = TRUE
    - DATATYPE = INTEGER, SIZE = VARIABLE, NULLS_OK = TRUE
    - DATATYPE = DOUBLE PRECISION, SIZE = 3
    - DATATYPE = CHARACTER*(4), SIZE = VARIABLE
    - DATATYPE = CHARACTER*(*)
  - &lenient { spiceypy: CSPICE accepts this and writes something else }
  - &read
    - [furnsh, $file/a.bes]
    - [ekpsel, &query "SELECT ID, NAME, WHEN, COUNTS, XYZ, TAGS, NOTE FROM EVENTS ORDER BY ID"]
    - [ekfind, *query]
    - [ekgi, 0, 1, 0]
    - [ekgc, 1, 0, 0]
    - [ekgc, 1, 1, 0]
    - [ekgd, 2, 0, 0]
    - [ekgd, 2, 1, 0]
    - [eknelt, 3, 0]
    - [ekgi, 3, 0, 2]
    - [ekgi, 3, 1, 0]
    - { call: [ekgi, 3, 0, 400], found: false }
    - [ekgd, 4, 1, 2]
    - [ekgc, 5, 0, 1]
    - [ekgc, 6, 0, 0]
    - [ekgc, 6, 1, 0]
    - [ekcii, EVENTS, 3]
    - { call: [ekopr, $file/a.bes], save: ek }
    - [ekssum, $ek, 0]
    - [ekrcei, $ek, 0, 0, COUNTS]
    - [ekrcei, $ek, 0, 1, counts]
    - [ekrced, $ek, 0, 1, XYZ]
    - [ekrced, $ek, 0, 1, WHEN]
    - [ekrcec, $ek, 0, 0, TAGS]
    - [ekrcec, $ek, 0, 1, NAME]
    - [ekrcec, $ek, 0, 1, NOTE]
    - { call: [ekrcei, $ek, 0, 9, ID], error: SPICE(INDEXOUTOFRANGE) }
    - { call: [ekrcei, $ek, 0, 0, NOTHING], error: SPICE(BUG) }
scenarios:
  a record at a time:
    steps:
      - { call: [ekopn, $virtual/a.bes, test, 0], save: ek }
      - { call: [ekbseg, $ek, EVENTS, *names, *declarations], save: segment }
      - { call: [ekappr, $ek, $segment], save: record }
      - [ekacei, $ek, 0, $record, ID, [20], false]
      - [ekacec, $ek, 0, $record, NAME, [], true]
      - [ekaced, $ek, 0, $record, WHEN, [], true]
      - [ekacei, $ek, 0, $record, COUNTS, [], true]
      - [ekaced, $ek, 0, $record, XYZ, [1.5, 2.5, 3.5], false]
      - [ekacec, $ek, 0, $record, TAGS, [x], false]
      - [ekacec, $ek, 0, $record, NOTE, { $rows: 1, of: "'word '.repeat(700) + 'end'" }, false]
      - [ekinsr, $ek, 0, 0]
      - { call: [ekacei, $ek, 0, 0, ID, [], true], error: SPICE(BADATTRIBUTE) }
      - { call: [ekacei, $ek, 0, 0, ID, [1, 2], false], error: SPICE(INVALIDCOUNT), skip: *lenient }
      - {
          call: [ekacec, $ek, 0, 0, NAME, [far too long], false],
          error: SPICE(STRINGTRUNCATED),
          skip: *lenient,
        }
      - { call: [ekaced, $ek, 0, 0, XYZ, [1, 2], false], error: SPICE(INVALIDCOUNT) }
      - { call: [ekaced, $ek, 0, 0, ID, [1], false], error: SPICE(WRONGDATATYPE) }
      - [ekacei, $ek, 0, 0, ID, [10], false]
      - [ekacec, $ek, 0, 0, NAME, [old], false]
      - [ekaced, $ek, 0, 0, WHEN, [1], false]
      - [ekacei, $ek, 0, 0, COUNTS, [1], false]
      - [ekaced, $ek, 0, 0, XYZ, [4, 5, 6], false]
      - [ekacec, $ek, 0, 0, TAGS, [a, bcde, f], false]
      - [ekacec, $ek, 0, 0, NOTE, [short], false]
      - [ekappr, $ek, 0]
      - [ekdelr, $ek, 0, 2]
      - { call: [ekdelr, $ek, 0, 2], error: SPICE(INVALIDINDEX) }
      - { call: [ekinsr, $ek, 0, 3], error: SPICE(INVALIDINDEX) }
      - [ekcls, $ek]
      - { call: [ekopw, $virtual/a.bes], save: ek }
      - [ekucec, $ek, 0, 0, NAME, [it's new], false]
      - [ekuced, $ek, 0, 0, WHEN, [123456.5], false]
      - [ekucei, $ek, 0, 0, COUNTS, { $range: [5, 2, 300] }, false]
      - [ekcls, $ek]
    readBack: *read
  a column at a time, on disk:
    steps:
      - { call: [ekopn, $file/a.bes, test, 0], save: ek }
      - { call: [ekifld, $ek, EVENTS, 3, *names, *declarations], save: [segment, pointers] }
      - {
          call: [ekacli, $ek, 0, ID, [10, 20], &ones [1, 1, 1], &none [false, false, false], $pointers],
          throws: RangeError,
        }
      - { call: [ekacli, $ek, 0, ID, [10, 20, 30], *ones, *none, [1, 2, 3]], throws: RangeError }
      - call: [ekacli, $ek, 0, ID, [10, 20, 30], *ones, &middle [false, true, false], $pointers]
        error: SPICE(BADATTRIBUTE)
        skip: *lenient
      - [ekacli, $ek, 0, ID, [10, 20, 30], *ones, *none, $pointers]
      - {
          call: [ekacli, $ek, 0, ID, [1, 2, 3], *ones, *none, $pointers],
          error: SPICE(CALLEDOUTOFORDER),
          skip: *lenient,
        }
      - [ekaclc, $ek, 0, NAME, [first, "-", third], *ones, *middle, $pointers]
      - [ekacld, $ek, 0, WHEN, [100.5, 0, 300.5], *ones, *middle, $pointers]
      - { call: [ekacli, $ek, 0, COUNTS, [1, 2, 3, 4], [3, 0, 1], *none, $pointers], throws: RangeError }
      - [ekacli, $ek, 0, COUNTS, [1, 2, 3, 4], [3, 0, 1], *middle, $pointers]
      - [ekacld, $ek, 0, XYZ, { $range: [0.5, 1, 9] }, [3, 3, 3], *none, $pointers]
      - [ekaclc, $ek, 0, TAGS, [a, bcde, f, g], [2, 1, 1], *none, $pointers]
      - { call: [ekffld, $ek, 0, $pointers], error: SPICE(CALLEDOUTOFORDER), skip: *lenient }
      - [ekaclc, $ek, 0, NOTE, [one, the second note, three], *ones, *none, $pointers]
      - [ekffld, $ek, 0, $pointers]
      - [ekcls, $ek]
    readBack: *read
  a scratch file, a second segment and a column of fixed count:
    steps:
      - { call: [ekops], save: ek }
      - [ekbseg, $ek, ONE, [A], [DATATYPE = INTEGER]]
      - { call: [ekbseg, $ek, TWO, [A], [DATATYPE = COMPLEX]], error: SPICE(BADCOLUMNDECL) }
      - call: [ekbseg, $ek, TWO, [A_NAME_OF_MORE_THAN_THIRTY_TWO_LETTERS], [DATATYPE = INTEGER]]
        error: SPICE(IDSTRINGTOOLONG)
      - {
          call: [ekifld, $ek, TWO, 2, [B], ["DATATYPE = INTEGER, FIXED_COUNT = TRUE"]],
          save: [segment, pointers],
        }
      - [ekacli, $ek, $segment, B, [7, 8], [1, 1], [false, false], $pointers]
      - [ekffld, $ek, $segment, $pointers]
      - [eknseg, $ek]
      - [ekssum, $ek, $segment]
      - [ekrcei, $ek, $segment, 1, B]
      - [ekcls, $ek]
