unplayed:
  sigerr: Failing is all that it does. The errors scenarios play that.
