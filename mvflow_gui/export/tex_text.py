"""Text as LaTeX that prints it literally."""

import re
from unicodedata import name, normalize

_SPECIAL = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",  # the default encoding has it in no other face
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "\u00a0": "~",
    "…": r"\dots{}",
    "–": r"\textendash{}",
    "—": r"\textemdash{}",
}
_SIGNS = {
    "−": "-",
    "∞": r"\infty",
    "≥": r"\geq",
    "≤": r"\leq",
    "→": r"\rightarrow",
    "←": r"\leftarrow",
    "×": r"\times",
    "·": r"\cdot",
    "′": "'",
    "″": "''",
    "λ": r"\lambda",  # Unicode spells it "lamda"
    "Λ": r"\Lambda",
    **{small: "\\" + name(small).split()[-1].lower() for small in "αβγδεζηθικμνξπρστυφχψω"},
    **{big: "\\" + name(big).split()[-1].title() for big in "ΓΔΘΞΠΣΥΦΨΩ"},
}
_TABLE = str.maketrans(
    {
        **_SPECIAL,
        **{sign: f"${{{command}}}$" for sign, command in _SIGNS.items()},
        **{numeral: normalize("NFKC", numeral) for numeral in map(chr, range(0x2160, 0x2180))},
        **{low: rf"\textsubscript{{{digit}}}" for digit, low in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    }
)
#: What pdfLaTeX sets from UTF-8 without any package: ASCII and the usual accented letters.
_PLAIN = re.compile(r"[\n -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĀ-ăĆ-ďĒ-ėĚ-ģĹ-ľŁ-ňŌ-ťŨ-űŴ-ž‘’“”]")


def tex(text: str) -> str:
    escaped = normalize("NFC", text).translate(_TABLE)
    unligated = re.sub(r"([-,])(?=\1)", r"\1{}", escaped)
    return re.sub(r"(?<= ) ", r"\\ ", unligated)


def beyond_pdflatex(source: str) -> str:
    """The characters for which the source needs XeLaTeX."""
    return _PLAIN.sub("", source)
