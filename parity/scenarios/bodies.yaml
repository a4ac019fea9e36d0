scenarios:
  names and ids:
    steps:
      - [bodn2c, " mars  barycenter"]
      - [bodc2n, -82]
      - [bods2c, Titan]
      - [bods2c, "-12345"]
      - [bodc2s, 301]
      - [bodc2s, 1234567]
      - { call: [bodn2c, "399"], found: false }
      - { call: [bods2c, NOBODY], found: false }
      - { call: [bodc2n, 1234567], found: false }
      - [boddef, "A name of just thirty-six characters", 1234567]
      - [bodc2n, 1234567]
      - [bodn2c, "A NAME OF JUST THIRTY-SIX CHARACTERS"]
      - { call: [boddef, " ", 5], error: SPICE(BLANKNAMEASSIGNED) }
      - call: [boddef, "A name of just thirty-seven character", 5]
        error: SPICE(NAMETOOLONG)
        skip: { spiceypy: CSPICE cuts the name short without a word }
      - { call: [srfc2s, -2147483648, 499], throws: RangeError }
  constants:
    kernels:
      - starter/tpc
      - { name: note.tpc, text: "KPL/PCK\n\\begindata\nBODY399_NOTE = 'blue'\n\\begintext\n" }
    steps:
      - [bodvrd, Mars, RADII]
      - [bodvcd, 301, POLE_RA]
      - [bodvcd, 4, NUT_PREC_ANGLES]
      - [bodvar, 399, " radii "]
      - [bodvar, 4, NUT_PREC_ANGLES]
      - [bodvar, 399, MISSING]
      - [bodvar, 399, NOTE]
      - [bodfnd, 399, radii]
      - [bodfnd, 399, NOTE]
      - [bodfnd, 399, MISSING]
      - { call: [bodvrd, NOBODY, RADII], error: SPICE(NOTRANSLATION) }
      - { call: [bodvrd, EARTH, MISSING], error: SPICE(KERNELVARNOTFOUND) }
      - { call: [bodvcd, 399, NOTE], error: SPICE(TYPEMISMATCH) }
  surfaces:
    kernels:
      - name: surfaces.tf
        text: |
          KPL/FK
          \begindata
          NAIF_SURFACE_NAME = ( 'Coarse mesh' 'Fine mesh' )
          NAIF_SURFACE_CODE = ( 7 8 )
          NAIF_SURFACE_BODY = ( 499 401 )
          \begintext
    steps:
      - [srfs2c, "coarse  MESH", MARS]
      - [srfs2c, "12", MARS]
      - [srfscc, Fine mesh, 401]
      - [srfc2s, 7, 499]
      - [srfc2s, 7, 401]
      - [srfcss, 8, PHOBOS]
      - [srfcss, 9, PHOBOS]
      - { call: [srfs2c, Fine mesh, MARS], found: false }
      - { call: [srfscc, Fine mesh, 499], found: false }
