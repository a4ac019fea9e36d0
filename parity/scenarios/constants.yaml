scenarios:
  constants:
    steps:
      - [pi]
      - [halfpi]
      - [twopi]
      - [dpr]
      - [rpd]
      - [clight]
      - [spd]
      - [jyear]
      - [tyear]
      - [b1900]
      - [b1950]
      - [j1900]
      - [j1950]
      - [j2000]
      - [j2100]
      - [dpmax]
      - [dpmin]
      - [intmax]
      - [intmin]
  units:
    steps:
      - [convrt, 1.5, AU, KM]
      - [convrt, -37.2, degrees, ARCSECONDS]
      - [convrt, 2, JULIAN_YEARS, DAYS]
      - { call: [convrt, 1, KM, DAYS], error: SPICE(INCOMPATIBLEUNITS) }
      - { call: [convrt, 1, FURLONGS, KM], error: SPICE(UNITSNOTREC) }
