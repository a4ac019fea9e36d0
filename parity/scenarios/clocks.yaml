scenarios:
  a clock with two partitions:
    kernels:
      - starter/tls
      - name: clock.tsc
        text: |
          KPL/SCLK
          \begindata
          SCLK_KERNEL_ID = ( @2020-01-01 )
          SCLK_DATA_TYPE_77 = ( 1 )
          SCLK01_TIME_SYSTEM_77 = ( 2 )
          SCLK01_N_FIELDS_77 = ( 3 )
          SCLK01_MODULI_77 = ( 1000000 60 8 )
          SCLK01_OFFSETS_77 = ( 0 0 1 )
          SCLK01_OUTPUT_DELIM_77 = ( 2 )
          SCLK_PARTITION_START_77 = ( 0 4800 )
          SCLK_PARTITION_END_77 = ( 960000 479999999 )
          SCLK01_COEFFICIENTS_77 = ( 0 6.0D8 60.001 960000 600120002 59.998 )
          \begintext
    steps:
      - [scs2e, -77, "2/1234:17:3"]
      - [sce2s, -77, 600200000.3]
      - [sce2c, -77, 600200000.3]
      - [sce2t, -77, 600200000.3]
      - [sct2e, -77, 1234567.25]
      - [scencd, -77, "2/1234:17:3"]
      - [scdecd, -77, 1234567]
      - [sctiks, -77, "12:34:5"]
      - [scfmt, -77, 98765]
      - [scpart, -77]
      - { call: [scs2e, -77, "3/1:1:1"], error: SPICE(BADPARTNUMBER) }
      - { call: [scencd, -77, "2/1:1:1"], error: SPICE(NOTINPART) }
      - { call: [sctiks, -77, "1:x"], error: SPICE(INVALIDSCLKSTRING) }
      - { call: [sce2c, -77, 0], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [scdecd, -77, -5], error: SPICE(VALUEOUTOFRANGE) }
      - { call: [sce2s, -78, 0], error: SPICE(KERNELVARNOTFOUND) }
      - { call: [scpart, -78], error: SPICE(KERNELVARNOTFOUND) }
  Cassini and MGS:
    kernels: [starter/tls, shared/cassini/cas00171.tsc, shared/mgs/mgs_sclkscet_00061.tsc]
    steps:
      - { call: [sce2s, -82, 558700000.5], save: reading }
      - [scs2e, -82, $reading]
      - { call: [scencd, -82, $reading], save: ticks }
      - [scdecd, -82, $ticks]
      - [sct2e, -82, $ticks]
      - [sce2c, -94, 1.0e+8]
      - [sce2s, -94, 1.0e+8]
      - [scpart, -94]
