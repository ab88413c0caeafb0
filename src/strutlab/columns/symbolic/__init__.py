"""The solver for a few pieces in symbols: free body, differential equation, conditions and peaks."""
