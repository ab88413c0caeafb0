"""Formula sheets and handouts, as PDF, LaTeX, HTML, Markdown or Word files."""

from strutlab.publish.handouts import handout
from strutlab.publish.sheets import sheet

__all__ = ["handout", "sheet"]
