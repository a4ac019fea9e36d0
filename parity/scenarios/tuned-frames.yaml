# What the tuned path has worked out about frames must follow every change between calls.
define:
  - &iau {
      ofLargest: 2.0e-11,
      reason: "rsspice takes whole turns off an IAU angle exactly, and CSPICE rounds",
    }
  - &mast
    name: mast.tf
    text: |
      KPL/FK
      \begindata
      FRAME_MAST = 1400001
      FRAME_1400001_NAME = 'MAST'
      FRAME_1400001_CLASS = 4
      FRAME_1400001_CLASS_ID = 1400001
      FRAME_1400001_CENTER = 399
      TKFRAME_MAST_RELATIVE = 'IAU_EARTH'
      TKFRAME_MAST_SPEC = 'ANGLES'
      TKFRAME_MAST_ANGLES = ( 10 -20 35 )
      TKFRAME_MAST_AXES = ( 3 2 1 )
      TKFRAME_MAST_UNITS = 'DEGREES'
  - &exact { ofLargest: 1.0e-15, reason: "sines and cosines come from different maths libraries" }
kernels: [starter]
scenarios:
  the tuned path rounds IAU frames as CSPICE does:
    tolerance: *exact
    skip: { untuned: "rsspice takes whole turns off an IAU angle exactly, and CSPICE rounds" }
    steps:
      - [pxform, J2000, IAU_MARS, 1.2e+9]
      - [pxform, IAU_PHOBOS, ECLIPJ2000, -7.7e+8]
      - [sxform, IAU_JUPITER, IAU_TRITON, 9.1e+8]
      - [sxform, GALACTIC, IAU_MOON, 3.3e+8]
      - [pxfrm2, IAU_EARTH, IAU_SATURN, 9.1e+8, 9.2e+8]

  a fixed offset is changed, redefined and unloaded:
    tolerance: *iau
    files:
      - *mast
      - name: moved.tf
        text: |
          KPL/FK
          \begindata
          TKFRAME_MAST_RELATIVE = 'IAU_MOON'
          FRAME_1400001_CENTER = 301
    steps:
      - &unknown { call: [pxform, MAST, J2000, 1.0e+8], error: SPICE(UNKNOWNFRAME) }
      - [furnsh, $file/mast.tf]
      - &change [sxform, MAST, IAU_MARS, 1.0e+8]
      - &state [spkezr, SUN, 1.0e+8, MAST, CN+S, EARTH]
      - [pdpool, TKFRAME_MAST_ANGLES, [1, 2, 3]]
      - *change
      - *state
      - [furnsh, $file/moved.tf]
      - *change
      - *state
      - [unload, $file/moved.tf]
      - *change
      - [unload, $file/mast.tf]
      - *unknown

  a rotation model is edited in the pool:
    tolerance: *iau
    steps:
      - &mars [sxform, J2000, IAU_MARS, 2.0e+8]
      - [pdpool, BODY499_PM, [10, 351]]
      - *mars
      - [pipool, BODY4_CONSTANTS_REF_FRAME, [2]]
      - [pdpool, BODY4_CONSTANTS_JED_EPOCH, [2440000.5]]
      - *mars
      - [pipool, BODY4_CONSTS_REF_FRAME, [2]]
      - { call: *mars, error: SPICE(COMPETINGFRAMESPEC) }
      - [dvpool, BODY499_PM]
      - { call: *mars, error: SPICE(FRAMEDATANOTFOUND) }

  binary segments hide the text model only where and while they cover:
    tolerance: *iau
    steps:
      - { call: [pckopn, $file/mars.bpc, orientation, 0], save: handle }
      - [pckw02, $handle, 499, J2000, 0, 2000, low, 1000, 2, 2, { $rows: 18, of: "sin(i + 1) / 2" }, 0]
      - [pckw02, $handle, 499, ECLIPJ2000, 500, 700, high, 200, 1, 1, [0.5, 0.1, 1.2, -0.2, 40, 3], 500]
      - [pckcls, $handle]
    readBack:
      - &inside [sxform, J2000, IAU_MARS, 600]
      - [furnsh, $file/mars.bpc]
      - *inside
      - [sxform, J2000, IAU_MARS, 0]
      - [sxform, J2000, IAU_MARS, 700]
      - [sxform, IAU_MARS, B1950, 1000]
      - [pxform, IAU_MARS, IAU_EARTH, 2000]
      - [pxform, IAU_MARS, IAU_EARTH, 2000.001]
      - [unload, $file/mars.bpc]
      - *inside
      - { call: [pcklof, $file/mars.bpc], save: loaded }
      - *inside
      - [pckuof, $loaded]
      - *inside
