emptyStrings:
  tkvrsn: CSPICE returns a null pointer for an empty item, on which SpiceyPy crashes
