r"""
Making a user's text safe for SVG, HTML and TeX, so that it stays text.

EXAMPLES::

    >>> print(xml("a < b"), tex("50% of x_1"))
    a &lt; b 50\% of x\_1
"""

import re
import unicodedata

_TEX = {
    **{c: f"\\{c}" for c in "#$%&_{}"},
    **{c: rf"{{\ttfamily\char{ord(c)}}}" for c in '"`^~'},
    "\\": r"$\backslash$",
    **{c: rf"\ensuremath{{{c}}}" for c in "<>|"},
    **{
        unicodedata.lookup(name): rf"\ensuremath{{{command}}}"
        for name, command in {
            "LESS-THAN OR EQUAL TO": r"\leq",
            "GREATER-THAN OR EQUAL TO": r"\geq",
            "NOT EQUAL TO": r"\neq",
            "MINUS SIGN": "-",
            "MULTIPLICATION SIGN": r"\times",
            "RIGHTWARDS ARROW": r"\to",
            "NABLA": r"\nabla",
        }.items()
    },
}
# In a box of text, MathJax knows next to no commands but those between dollars.
_IN_A_BOX = {
    **{c: f"$\\{c}$" for c in "#%&_{}"},
    "^": r"$\hat{\;}$",
    "~": r"$\sim$",
    '"': "''",
    "`": "`",
}
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
_ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030c\u0327"  # those that plain pdfLaTeX can set


def printable(text: str) -> str:
    r"""
    Return one line of text, with Python's escape for each character that cannot be shown.

    EXAMPLES::

        >>> print(printable("a\0b\nc"))
        a\x00b\nc
    """
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def xml(text: str) -> str:
    r"""
    Return text for SVG or HTML.

    EXAMPLES::

        >>> xml("<b>&")
        '&lt;b&gt;&amp;'
    """
    return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _tex_character(c: str) -> str:
    r"""
    Return one character for TeX. One that pdfLaTeX lacks shows there by its code point.

    EXAMPLES::

        >>> print(_tex_character("ζ"), _tex_character("é"), _tex_character("☃"))
        \ensuremath{\zeta} é \ifdefined\Umathchar ☃\else[U+2603]\fi{}
    """
    if c in _TEX or c.isascii():
        return _TEX.get(c, c)
    kind, _, letter = unicodedata.name(c, "").replace("LAMDA", "LAMBDA").rpartition(" ")
    name = {"GREEK SMALL LETTER": letter.lower(), "GREEK CAPITAL LETTER": letter.title()}.get(kind)
    if name in _GREEK.split():
        return rf"\ensuremath{{\{name}}}"
    base, *accents = list(unicodedata.normalize("NFD", c))
    if base.isascii() and ord(c) < 0x180 and len(accents) == 1 and accents[0] in _ACCENTS:
        return c
    return rf"\ifdefined\Umathchar {c}\else[U+{ord(c):04X}]\fi{{}}"


def tex(text: str) -> str:
    r"""
    Return text for TeX's text mode; it needs no package.

    EXAMPLES::

        >>> print(tex("$x<1$ --"))
        \$x\ensuremath{<}1\$ -{}-
    """
    return "".join(map(_tex_character, printable(text))).replace("--", "-{}-")


def mbox(text: str) -> str:
    r"""
    Return text for a formula, in a form that both pdfLaTeX and MathJax set.

    EXAMPLES::

        >>> print(mbox("a_1<b"))
        \mbox{a$\_$1$<$b}
    """
    pieces = (_IN_A_BOX.get(c) or _tex_character(c) for c in printable(text))
    plain = re.sub(r"\\ensuremath\{(.*?)\}", r"$\1$", "".join(pieces))
    return r"\mbox{" + re.sub(r"\\ifdefined.*?\\else(.*?)\\fi\{\}", r"\1", plain) + "}"
