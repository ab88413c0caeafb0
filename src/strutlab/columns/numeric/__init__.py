"""The solver for any number of pieces in floats, from exact member solutions."""
