"""From SymPy to what people read: LaTeX, Markdown and terminal text, in any notation."""
