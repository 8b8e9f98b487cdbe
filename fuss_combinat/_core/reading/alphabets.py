r"""
The ways to write a north and an east step.

EXAMPLES::

    >>> spell(bytes([1, 1, 0]), "NE"), list(steps("nNe"))
    ('NNE', [1, 1, 0])
"""

import re

ALPHABETS = ("SW", "NE", "UD", "UR", "10", "()")

# Each letter, in either case, with its first alphabet.
ALPHABET_OF = {c: alphabet for alphabet in ALPHABETS[::-1] for c in alphabet + alphabet.lower()}

_TO_STEPS = bytes.maketrans(
    "".join(ALPHABET_OF).encode(),
    bytes(letter.upper() == alphabet[0] for letter, alphabet in ALPHABET_OF.items()),
)


def alphabet_of(letters: str) -> str:
    r"""
    Return the alphabet that some letters start in. After U, the first D or R decides.

    EXAMPLES::

        >>> alphabet_of("uur"), alphabet_of("UUD"), alphabet_of("?")
        ('UR', 'UD', 'SW')
    """
    if letters[:1] in ("U", "u") and (east := re.search("[DdRr]", letters)):
        return ALPHABET_OF[east[0]]
    return ALPHABET_OF.get(letters[:1], "SW")


def steps(letters: str) -> bytes:
    r"""
    Return the word of a string that holds only letters and spaces.

    EXAMPLES::

        >>> list(steps("(( ))"))
        [1, 1, 0, 0]
    """
    return letters.encode().translate(_TO_STEPS, b" ")


def spell(word: bytes, alphabet: str = "SW") -> str:
    r"""
    Return a word in the letters of an alphabet.

    EXAMPLES::

        >>> spell(bytes([1, 0, 0]))
        'SWW'
    """
    return word.translate(bytes.maketrans(b"\1\0", alphabet.encode())).decode()


def why_not_a_step(letter: str, alphabet: str) -> str:
    r"""
    Return why a character cannot stand in a word of this alphabet, as the end of a sentence.

    EXAMPLES::

        >>> why_not_a_step("E", "SW")
        'mixes the alphabet N/E into a word written with S/W'
    """
    if letter in ALPHABET_OF:
        own, expected = "/".join(ALPHABET_OF[letter]), "/".join(alphabet).replace("-", "-1")
        return f"mixes the alphabet {own} into a word written with {expected}"
    return "is not a step; write a word with S/W, N/E, U/D, U/R, 1/0, 1/-1 or parentheses"
