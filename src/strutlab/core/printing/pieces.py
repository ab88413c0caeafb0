"""Small pieces of LaTeX: numbers, brackets, scripts and factors side by side."""

import math
import re
from collections.abc import Sequence


def number_latex(number: float, figures: int = 4) -> str:
    r"""A number to so many significant figures, without idle zeros.

    >>> print(number_latex(55.51652), number_latex(2898119.0))
    55.52 2.898\times10^{6}
    """
    if not math.isfinite(number):
        return r"\text{undefined}" if math.isnan(number) else ("-" if number < 0 else "") + r"\infty"
    mantissa, exponent = f"{number:.{figures - 1}e}".split("e")
    if -4 < int(exponent) < 5 or number == 0:
        return f"{float(mantissa + 'e' + exponent) + 0:.15g}"
    mantissa = mantissa.rstrip("0").rstrip(".")
    return ("" if mantissa == "1" else rf"{mantissa}\times") + f"10^{{{int(exponent)}}}"


def juxtaposed(pieces: Sequence[str]) -> str:
    text = ""
    for piece in pieces:
        if text and re.match(r"[\d.]", piece):
            text += r"\times"
        if re.search(r"\\[A-Za-z]+$", text) and piece[0].isalpha():
            text += " "
        text += piece
    return text


def bracketed(text: str) -> str:
    opening, closing = "[]" if "(" in text and "[" not in text else "()"
    if re.search(r"\\(frac|int|sum|begin)", text):
        return rf"\left{opening}{text}\right{closing}"
    return opening + text + closing


def script(mark: str, text: str) -> str:
    return mark + (text if len(text) == 1 else f"{{{text}}}")
