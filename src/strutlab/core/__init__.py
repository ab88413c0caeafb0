"""What every topic shares: derivations, symbols, algebra, LaTeX, numeric functions, units and errors."""
