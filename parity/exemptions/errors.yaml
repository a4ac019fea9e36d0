leftOut: {}
