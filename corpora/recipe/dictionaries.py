"""Edited word lists, which vouch for a spelling but give no count."""

import json

from downloads import fetch, fetch_debian
from text import WORD, words_of

SCOWL_SPELLINGS = ("english", "american", "british", "british_z", "variant_1")


def scowl() -> tuple[dict[str, int], dict[str, int]]:
    """Returns the least size of SCOWL that has each word, from 10 for the commonest to 95.

    The first table has all words, and the second leaves out names and abbreviations.
    """
    sizes: dict[str, int] = {}
    common: dict[str, int] = {}
    for name, data in fetch_debian("scowl", "usr/share/dict/scowl").items():
        if name.partition("-")[0] in SCOWL_SPELLINGS:
            size = int(name.rpartition(".")[2])
            for line in data.decode().splitlines():
                word = "".join(words_of(line))
                if WORD.fullmatch(word):
                    sizes[word] = min(size, sizes.get(word, size))
                    if "-words." in name:
                        common[word] = min(size, common.get(word, size))
    return sizes, common


def wordnet() -> list[list[str]]:
    """Returns the words of each of WordNet's lemmas, such as "carpal tunnel"."""
    files = fetch_debian("wordnet-base", "usr/share/wordnet")
    lines = (line for name in sorted(files) if name.startswith("index.") for line in files[name].decode().splitlines())
    return [words_of(line.split()[0].replace("_", " ")) for line in lines if not line.startswith(" ")]


def misspellings() -> set[str]:
    """Returns the misspellings of the list from which the error model is learned."""
    (text,) = fetch("@cspell/dict-en-common-misspellings", "dict/dict-en.json")
    return {
        entry.lower().partition("->")[0].strip()
        for definition in json.loads(text)["dictionaryDefinitions"]
        for entry in definition.get("suggestWords", []) + definition.get("flagWords", [])
    }
