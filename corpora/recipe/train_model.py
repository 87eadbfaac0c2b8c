#!/usr/bin/env python3
"""Trains the default error model on a pinned npm package. Needs npm, Maven and Python 3.9."""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
from derive_tables import PACKAGES, RECIPE, fetch  # noqa: E402

ROOT = RECIPE.parent.parent
MODEL = ROOT / "src/main/resources/dev/graffe/model/default.model"
PACKAGE = "@cspell/dict-en-common-misspellings"
LISTS = ("dict/dict-en.json", "dict/dict-en-gb.json", "dict/dict-en-us.json")
WORD = re.compile("[a-z']+")
CREDIT = f"""\
# Written by corpora/recipe/train_model.py. The letter costs and rules are learned from the npm
# package {PACKAGE} {PACKAGES[PACKAGE][0]} (Street Side Software; from Wikipedia and
# crate-ci/typos), under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/
# SPDX-License-Identifier: CC-BY-SA-4.0
"""


def misspellings() -> list[tuple[str, str]]:
    """Returns the distinct pairs of entries such as "aache->ache, cache", in lower case."""
    pairs = set()
    for text in fetch(PACKAGE, *LISTS):
        for definition in json.loads(text)["dictionaryDefinitions"]:
            for entry in definition.get("suggestWords", []) + definition.get("flagWords", []):
                typed, _, corrections = entry.lower().partition("->")
                pairs.update((typed.strip(), intended.strip()) for intended in corrections.split(","))
    return sorted(pair for pair in pairs if pair[0] != pair[1] and all(map(WORD.fullmatch, pair)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pairs", type=Path, metavar="FILE", help="keep the training pairs in this file")
    kept = parser.parse_args().pairs
    with tempfile.TemporaryDirectory() as folder:
        pairs, trained = kept or Path(folder, "pairs.tsv"), Path(folder, "trained.model")
        pairs.write_bytes("".join(f"{typed}\t{intended}\n" for typed, intended in misspellings()).encode())
        graffe = ROOT / "index-tools/graffe"
        subprocess.run([graffe, "train", pairs, "--base", RECIPE / "base.model", "--output", trained], check=True)
        header, _, statements = trained.read_text(encoding="utf-8").partition("\n")
    MODEL.write_bytes(f"{header}\n{CREDIT}{statements}".encode())


if __name__ == "__main__":
    main()
