"""Words, counts and the lists in lists/."""

import re
import unicodedata
from collections.abc import Iterable

from downloads import RECIPE

# By word, or by two words and a space. All are on the scale of the written list: "the" has 23 billion.
Counts = dict[str, float]

WORD = re.compile("[a-z]+(?:'[a-z]+)?")


def words_of(name: str) -> list[str]:
    """Cuts a name into tokens in lower case and without accents. Not each is a WORD."""
    letters = unicodedata.normalize("NFKD", name.lower().replace("’", "'"))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.findall(r"\w+(?:['.]\w+)*|[&+/,(]", plain)


def greatest(rows: Iterable[tuple[str, float]]) -> Counts:
    """Keeps the greatest count of each key."""
    counts: Counts = {}
    for key, count in rows:
        counts[key] = max(count, counts.get(key, 0))
    return counts


def lines_of(name: str) -> list[str]:
    """Returns the lines of a list, in which # starts a comment."""
    lines = (RECIPE / "lists" / name).read_text(encoding="utf-8").splitlines()
    return [text for line in lines if (text := line.partition("#")[0].strip())]


def listed(name: str) -> set[str]:
    """Returns the words of a list."""
    return {word for line in lines_of(name) for word in line.split()}
