unplayed: {}
