#!/usr/bin/env python3
"""Fits the library's built-in correction weights, and prints their cross-validated accuracy.

Needs Maven, Python 3.9 and the folder of evaluation sets that docs/figures.md describes.
"""

import argparse
import random
import re
import subprocess
import tempfile
from collections import Counter
from pathlib import Path
from typing import Union

ROOT = Path(__file__).resolve().parent.parent.parent
WEIGHTS = ROOT / "src/main/resources/dev/graffe/correct/default.weights"
SOUGHT_COUNT = 100_000  # that of a rare word in the dictionary
CREDIT = "# Written by corpora/recipe/fit_weights.py. docs/did-you-mean.md says what they were fitted to.\n"


def graffe(*arguments: Union[str, Path]) -> None:
    subprocess.run([ROOT / "index-tools/graffe", *arguments], check=True)


def rows(file: Path) -> list[list[str]]:
    return [line.split("\t") for line in file.read_text(encoding="utf-8").splitlines()]


def is_one_edit(typed: str, intended: str) -> bool:
    while typed and intended and typed[0] == intended[0]:
        typed, intended = typed[1:], intended[1:]
    while typed and intended and typed[-1] == intended[-1]:
        typed, intended = typed[:-1], intended[:-1]
    return max(len(typed), len(intended)) <= 1 or (len(typed) == 2 and typed == intended[::-1])


def misspelt(labelled: list[list[str]], misspellings: list[list[str]], count: int) -> list[str]:
    """Returns up to `count` rows in which a right text has one of some real misspellings."""
    holders: dict[str, list[list[str]]] = {}
    for text in sorted({row[1] for row in labelled}):
        for word in set(text.split()):
            holders.setdefault(word, []).append(text.split())
    usable = [row for row in misspellings if row[1] in holders]
    chance = random.Random(1)
    made = []
    for typed, intended in chance.sample(usable, min(count, len(usable))):
        words = chance.choice(holders[intended])
        at = words.index(intended)
        made.append(" ".join([*words[:at], typed, *words[at + 1 :]]) + "\t" + " ".join(words))
    return made


def twice_misspelt(labelled: list[list[str]], misspellings: list[list[str]], firsts: set[str], count: int) -> list[str]:
    """Returns `count` rows in which one of `firsts` and the word after it are misspelt."""
    chance = random.Random(1)
    typed_for = {intended: typed for typed, intended in chance.sample(misspellings, len(misspellings))}
    made = []
    for text in sorted({row[1] for row in labelled}):
        words = text.split()
        for at in range(len(words) - 1):
            if words[at] in firsts and all(len(word) > 2 and word in typed_for for word in words[at : at + 2]):
                typed = [*words[:at], typed_for[words[at]], typed_for[words[at + 1]], *words[at + 2 :]]
                made.append(" ".join(typed) + "\t" + text)
    return chance.sample(made, count)


def run_together(labelled: list[list[str]], count: int) -> list[str]:
    """Returns rows in which two to five words of a right text lack their spaces."""
    chance = random.Random(1)
    texts = [words for words in (row[1].split() for row in labelled) if len(words) > 2]
    made: list[str] = []
    while len(made) < count:
        words = chance.choice(texts)
        start = chance.randrange(len(words) - 1)
        end = start + chance.choice((2, 2, 2, 3, 4, 5))
        if end <= len(words) and "".join(words[start:end]).isalpha():
            made.append(" ".join([*words[:start], "".join(words[start:end]), *words[end:]]) + "\t" + " ".join(words))
    return made


def spaced_as(titles: str, labelled: list[list[str]]) -> list[str]:
    """Returns the rows, with each label spaced as the titles all but always are. The labels leave most spaces as typed."""
    words = re.findall("[a-z]+|[^a-z -]", titles)
    counts, pairs = Counter(words), Counter(zip(words, words[1:]))
    made = []
    for typed, label in labelled:
        spaced: list[str] = []
        for word in label.split():
            cuts = [(word[:at], word[at:]) for at in range(3, len(word) - 2)]
            halves = max(cuts, key=pairs.__getitem__, default=("", ""))
            if spaced and min(len(spaced[-1]), len(word)) > 2 and counts[spaced[-1] + word] > 5 * pairs[spaced[-1], word] + 2:
                spaced[-1] += word
            else:
                spaced += halves if counts[word] == 0 and pairs[halves] > 2 else [word]
        made.append(typed + "\t" + " ".join(spaced))
    return made


def with_names(labelled: list[list[str]], names: list[str], count: int) -> list[str]:
    """Returns `count` right rows in which a name inside a sentence has made way for another."""
    chance = random.Random(1)
    places = [(row[1], found.span()) for row in labelled for found in re.finditer("(?<=[a-z] )[A-Z][a-z]+", row[1])]
    made = []
    for name in chance.sample(names, count):
        text, (start, end) = chance.choice(places)
        made.append("\t".join([text[:start] + name + text[end:]] * 2))
    return made


def write(file: Path, lines: list[str]) -> Path:
    file.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
    return file


def prepare(data: Path, folder: Path) -> dict[str, list[Union[str, Path]]]:
    """Builds the indexes and the made rows, and returns what to fit for each domain."""
    shop, web, sentences = data / "shop/queries.tsv", data / "typos/queries.tsv", data / "typos/sentences.tsv"
    titles = [data / "shop/products.tsv", "--id", "id", "--text", "title", "--language", "en"]
    graffe("build", *titles, "--index", folder / "shop")
    graffe("build", *titles, "--background", "none", "--index", folder / "bare")

    # A closed list has every word that is sought, so the texts' own words join a dictionary.
    sought = {word for row in rows(web) + rows(sentences) for text in row[1:] for word in re.findall("[a-z']+", text.lower())}
    added = write(folder / "sought.tsv", [f"{word}\t{SOUGHT_COUNT}" for word in sorted(sought)])
    words, pairs = data / "dictionaries/en-words.tsv", data / "dictionaries/en-word-pairs.tsv"
    graffe("build", words, added, "--pairs", pairs, "--index", folder / "list")

    # Weights would learn to leave any kind of mistake that a set lacks, so made rows bring those in.
    essays, spellers, tweets = (rows(data / f"typos/{name}.tsv") for name in ("essays", "spellers", "tweets"))
    products = (data / "shop/products.tsv").read_text(encoding="utf-8").lower()
    in_titles = set(re.findall("[a-z]+", products))
    commonest = {word for word, _ in sorted(rows(words), key=lambda row: -int(row[1]))[:100]}
    of_content = [row for row in essays + spellers + tweets if row[0] in in_titles and len(row[0]) > 4]
    of_common_words = [row for row in tweets if row[1] in commonest and len(row[0]) > 2]
    of_several_edits = [row for row in essays if not is_one_edit(*row)]
    made = misspelt(rows(shop), of_content, 30) + misspelt(of_content, of_content, 20) + run_together(rows(shop), 30)
    for_shop = write(folder / "made-shop.tsv", made + misspelt(rows(shop), of_common_words, 20))
    shop = write(folder / "shop.tsv", spaced_as(products, rows(shop)))
    made = misspelt(rows(web), of_common_words, 30) + twice_misspelt(rows(web), tweets, commonest, 15)
    for_web = write(folder / "made-web.tsv", made)
    made = misspelt(rows(sentences), of_several_edits, 250) + run_together(rows(sentences), 80)
    for_prose = write(folder / "made-sentences.tsv", made)
    towns = sorted({row[1] for row in rows(data / "cities.tsv") if re.fullmatch("[A-Z][a-z]{3,7}", row[1])})
    named = write(folder / "made-names.tsv", with_names(rows(sentences), towns, 1000))
    return {
        "background": [shop, "--extra", for_shop, "--index", folder / "shop", "--ignore-spaces"],
        "content": [shop, "--extra", for_shop, "--index", folder / "bare", "--ignore-spaces"],
        "list": [web, sentences, "--extra", for_web, "--extra", for_prose, "--index", folder / "list"],
        "open": [web, "--extra", for_web],
        "prose": [sentences, "--extra", for_prose, "--extra", named, "--prose"],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of evaluation sets")
    data = parser.parse_args().data
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # Each fit changes one domain, and finds that one's plain weights in what the fit before wrote.
        base: Union[str, Path] = "plain"
        for domain, arguments in prepare(data, folder).items():
            print(f"== {domain}", flush=True)
            fitted = folder / f"{domain}.weights"
            graffe("fit", *arguments, "--correction-weights", base, "--folds", "5", "--output", fitted)
            base = fitted
        header, _, sections = fitted.read_text(encoding="utf-8").partition("\n")
    WEIGHTS.write_bytes(f"{header}\n{CREDIT}{sections}".encode())


if __name__ == "__main__":
    main()
