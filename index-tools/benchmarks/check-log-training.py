#!/usr/bin/env python3
"""Measures `graffe train --log` on the evaluation sets, and fails if it makes one worse.

Usage: check-log-training.py [--quick] DATA_FOLDER

A set's typed column is the log. Each line of the table is one training: on all rows, scored on
the same; on each half, scored on the other; on 20 rows; and on the right spellings. Halves share
no intended text. Where the starting model fits poorly, the training must gain, and is set beside
one on the true labels. --quick runs those that are nearest to a wrong decision.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path
from typing import NamedTuple

GRAFFE = Path(__file__).resolve().parent.parent / "graffe"
MEASURES = {"suggest": ("first", "top5"), "correct": ("fixed", "damaged"), "search": ("hit", "ndcg")}
# Real misspellings in letters that the default model has no costs for.
CYRILLIC = str.maketrans("abcdefghijklmnopqrstuvwxyz", "абцдефгхижклмнопщрстувшчыз")


class Case(NamedTuple):
    file: str
    index: str
    task: str = "suggest"
    base: str = "default"
    # The points that a training on half the rows or more must gain. None asks only for no loss.
    gain: float | None = None
    quick: tuple = ()


CASES = [
    Case("typos/essays.tsv", "en"),
    Case("typos/hard.tsv", "en"),
    Case("typos/spellers.tsv", "en", quick=("all",)),
    Case("typos/tweets.tsv", "en"),
    Case("typos/german.tsv", "de", quick=("all",)),
    Case("typos/queries.tsv", "english", "correct"),
    Case("shop/queries.tsv", "shop", "correct"),
    Case("shop/searches.tsv", "shop", "search"),
    Case("typos/spellers.tsv", "cyrillic", gain=1, quick=("half 1",)),
    Case("typos/essays.tsv", "cyrillic", gain=0),
    Case("typos/essays.tsv", "en", base="uniform", gain=3),
    Case("typos/german.tsv", "de", base="uniform", gain=0.5),
    # A known loss, which is kept from growing.
    Case("typos/tweets.tsv", "en", base="kernighan", gain=-2),
]


def graffe(*args):
    done = subprocess.run([GRAFFE, *args], capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return done


def read(file, index):
    text = file.read_text(encoding="utf-8")
    text = text.lower().translate(CYRILLIC) if index == "cyrillic" else text
    return [line.split("\t") for line in text.splitlines()]


def write(file, rows):
    file.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")
    return file


def index_option(name, data, work):
    """Builds an index unless it is built, and returns the option that names it."""
    if name == "english":
        return []
    if not (work / name).exists():
        words = data / "dictionaries" / ("de-words.txt" if name == "de" else "en-words.tsv")
        source = [write(work / "words.tsv", read(words, name)) if name == "cyrillic" else words]
        if name == "shop":
            source = [data / "shop/products.tsv", "--id", "id", "--text", "title", "--language", "en"]
        graffe("build", *source, "--index", work / name)
    return ["--index", work / name]


def trials(case, rows, data):
    """Returns for each name the rows to learn from and those to score."""
    key = 0 if case.task == "search" else 1
    halves = [[row for row in rows if zlib.crc32(row[key].encode()) % 2 == n] for n in (0, 1)]
    named = {"all": (rows, rows), "half 1": halves, "half 2": halves[::-1]}
    if case.gain is None:
        spelt = read(data / "shop/queries.tsv", case.index) if case.task == "search" else rows
        named |= {"20 rows": (rows[:20], rows), "right": ([row[1:] for row in spelt], rows)}
    return named


SCORES = {}


def score(case, test, index, model):
    """Evaluates a model, unless the same text of one has been scored on these rows."""
    key = (case, test.read_bytes(), model.read_bytes() if isinstance(model, Path) else model)
    if key not in SCORES:
        SCORES[key] = evaluate(case, test, index, model)
    return SCORES[key]


def evaluate(case, test, index, model):
    spaces = ["--ignore-spaces"] if case.file == "shop/queries.tsv" else []
    options = ["--task", case.task, "--model", model, "--misses", "0", "--json", *spaces]
    figures = json.loads(graffe("evaluate", test, *index, *options).stdout)
    return [figures[measure] for measure in MEASURES[case.task]]


def passes(case, before, after):
    if case.gain is not None:
        return after[0] - before[0] >= case.gain
    second = after[1] <= before[1] if case.task == "correct" else after[1] >= before[1]
    return after[0] >= before[0] and second


def measure(case, name, learned, scored, index, work):
    log = write(work / "log.txt", [row[:1] for row in learned])
    test = write(work / "test.tsv", scored)
    model = work / "log.model"
    summary = graffe("train", "--log", log, *index, "--base", case.base, "--output", model).stderr
    figures = [score(case, test, index, used) for used in (case.base, model)]
    if case.gain is not None:
        graffe("train", write(work / "pairs.tsv", learned), "--base", case.base, "--output", model)
        figures.append(score(case, test, index, model))
    passed = passes(case, *figures[:2])
    print(
        f"{case.file:19}{case.index:9}{case.base:10}{name:8}",
        f"{'unchanged' if 'model unchanged' in summary else 'learned':9}",
        *(f"{first:6.2f} /{second:6.2f} " for first, second in figures),
        "" if passed else "FAILED",
        flush=True,
    )
    return passed


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("data", type=Path)
    args = parser.parse_args()
    print(f"{'set':19}{'index':9}{'start':10}{'log':9}{'model':11}{'before':16}{'after':16}true labels")
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        for case in CASES:
            rows = read(args.data / case.file, case.index)
            for name, (learned, scored) in trials(case, rows, args.data).items():
                if not args.quick or name in case.quick:
                    index = index_option(case.index, args.data, work)
                    passed &= measure(case, name, learned, scored, index, work)
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
