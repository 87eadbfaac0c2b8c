"""The slurs and obscenities among the words."""

import json
import re

from downloads import fetch
from everyday import subtlex
from text import Counts, listed

# A word that has one of these inside is obscene, whatever the rest.
OBSCENE_PART = re.compile("fuck|nigg(?:er|a(?!rd))|faggot|bitch|whore|asshole|cocksuck|(?<!s)cunt|slut|^shit[^a]|shits?$")


def inflections(word: str) -> set[str]:
    stems = {word, word + word[-1], word.removesuffix("e")}
    forms = {stem + ending for stem in stems for ending in ("ed", "er", "ers", "ing")}
    if word.endswith("y"):
        forms |= {word[:-1] + ending for ending in ("ies", "ier", "iest")}
    forms |= {word, word + "s", word + "es"}
    return forms | {form + "'s" for form in forms}


def forms_of(roots: set[str]) -> set[str]:
    return {form for root in roots for form in inflections(root)}


def offensive_words(everyday: Counts, added: Counts) -> set[str]:
    innocent = listed("innocent-words.txt")
    naughty = set(json.loads(*fetch("naughty-words", "en.json"))) | listed("offensive-words.txt")
    roots = {word for word in naughty - innocent if word.isalpha()}
    found = forms_of(roots) & (everyday.keys() | added.keys())
    # A short word that the dictionary lacks is more often a typo, and must stay correctable.
    found |= {word for word in roots & subtlex().keys() if len(word) > 5}
    # This list has many harmless everyday words, so it judges the added ones only.
    profane = set(re.findall(r"^  '?([a-z]+)'?: 2,?$", *fetch("cuss", "index.js"), re.MULTILINE))
    found |= {word for word in added if word in profane or word.removesuffix("s") in profane}
    found |= {word for word in everyday.keys() | added.keys() if OBSCENE_PART.search(word)}
    return {word for word in found if word.removesuffix("'s") not in innocent}
