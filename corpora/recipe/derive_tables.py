#!/usr/bin/env python3
"""Writes ../tables from pinned packages. Needs Python 3.9, npm, Maven and Debian 12's apt; takes no arguments."""

import math
import sys

sys.dont_write_bytecode = True
import dictionaries  # noqa: E402
import names  # noqa: E402
import pairs  # noqa: E402
from downloads import PACKAGES, RECIPE, fetch  # noqa: E402, F401 (train_model.py takes them from here)
from everyday import LETTERS, everyday_words  # noqa: E402
from offensive import offensive_words  # noqa: E402
from sphinx import SphinxModel  # noqa: E402
from text import Counts, greatest  # noqa: E402
from vocabulary import gather, rare_words, vocabulary  # noqa: E402

TABLES = RECIPE.parent / "tables"
STEPS_A_NAT = 8


def rounded(count: float) -> int:
    """Keeps a count to within about a tenth. It is known no better, and few values pack well."""
    step = math.exp(round(math.log(count) * STEPS_A_NAT) / STEPS_A_NAT)
    return max(1, round(float(f"{step:.2g}")))


def write(name: str, lines: list[str]) -> None:
    (TABLES / name).write_bytes("".join(line + "\n" for line in lines).encode())
    print(f"{name}: {len(lines)} rows")


def rows(counts: Counts) -> list[str]:
    return [f"{key}\t{rounded(count)}" for key, count in sorted(counts.items())]


def main() -> None:
    base, model, web = everyday_words(), SphinxModel(), pairs.web_pairs()
    published, current, lemmas = names.published_names(), names.current_terms(), dictionaries.wordnet()
    total = sum(sorted(base.values()))
    speech = {word: share * total for word, share in model.words().items()}

    evidence = gather(base, speech, published, current, lemmas)
    everyday, added = vocabulary(evidence, pairs.mixed_pairs(web, pairs.spoken_pairs(model, base)))
    words = everyday | added
    mixed = pairs.mixed_pairs(web, pairs.spoken_pairs(model, words))
    all_names = greatest([*published.items(), *current.items()])
    rare = rare_words(everyday, added)

    write("words.tsv", rows({word: count for word, count in words.items() if word not in rare}))
    write("rare-words.tsv", rows({word: words[word] for word in rare}))
    write("word-pairs.tsv", rows(pairs.word_pairs(mixed, all_names, lemmas, words)))
    write("never-offered.txt", sorted(offensive_words(everyday, added) | set(LETTERS)))


if __name__ == "__main__":
    main()
