kernels: [starter/tls, shared/ek/ek-fixture.bes]
scenarios:
  the tables and columns of Cassini's noise events:
    steps:
      - [ekntab]
      - [ektnam, 0]
      - { call: [ektnam, 1], error: SPICE(INVALIDINDEX) }
      - [ekccnt, CASSINI_NOISE_EVENTS]
      - { call: [ekccnt, NOTHING], error: SPICE(TABLENOTLOADED) }
      - [ekcii, CASSINI_NOISE_EVENTS, 0]
      - [ekcii, CASSINI_NOISE_EVENTS, 4]
      - { call: [ekcii, CASSINI_NOISE_EVENTS, 5], error: SPICE(INVALIDINDEX) }
      - { call: [ekopr, $file/ek-fixture.bes], save: ek }
      - [eknseg, $ek]
      - [ekssum, $ek, 0]
      - { call: [ekssum, $ek, 1], error: SPICE(INDEXOUTOFRANGE) }
      - [ekrced, $ek, 0, 17, COMMAND_EXEC_TIME]
      - { call: [ekrcei, $ek, 0, 17, COMMAND_EXEC_TIME], error: SPICE(WRONGDATATYPE) }
      - [ekcls, $ek]
  querying Cassini's noise events:
    steps:
      - [
          ekpsel,
          &query "SELECT EVENT, COMMAND_EXEC_TIME FROM CASSINI_NOISE_EVENTS ORDER BY COMMAND_EXEC_TIME DESC",
        ]
      - [ekfind, *query]
      - [eknelt, 1, 3]
      - [ekgc, 0, 3, 0]
      - [ekgd, 1, 185, 0]
      - { call: [ekgd, 1, 186, 0], error: SPICE(INVALIDINDEX) }
      - { call: [ekgi, 1, 3, 0], error: SPICE(INVALIDTYPE) }
      - [ekfind, SELECT NOTHING FROM CASSINI_NOISE_EVENTS]
      - [ekpsel, SELECT FROM]
      - [ekgc, 0, 4, 0]
