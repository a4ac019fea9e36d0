emptyStrings:
  trgsep: SpiceyPy replaces both frames with "NULL", so CSPICE never sees an empty one
  lspcn: every player refuses an empty correction, but CSPICE as an unknown option and the engine as an empty string
