#!/usr/bin/env python3
"""Compares indexes of Hunspell dictionaries with hunspell itself, and exits with 1 if one falls short.

Needs Debian's hunspell and the dictionaries below. The text is LibreOffice's help, which apt downloads.
Arguments, if any, are the languages to check.
"""

import html
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

GRAFFE = os.environ.get("GRAFFE", str(Path(__file__).resolve().parent.parent / "graffe")).split()
ENVIRONMENT = {**os.environ, "JAVA_TOOL_OPTIONS": "-Xmx1g", "LC_ALL": "C.UTF-8"}
DICTIONARIES = {
    "en-us": "en_US",
    "de": "de_DE",
    "nl": "nl",
    "sv": "sv_SE",
    "fr": "fr",
    "tr": "tr_TR",
    "pl": "pl_PL",
    "hu": "hu_HU",
}
WORD = re.compile(r"(?<![\w'’-])[^\W\d_]+(?:['’-][^\W\d_]+)*(?![\w'’-])")
PARAGRAPHS = 1500
TYPOS = 500
MOST_CHANGED = 0.5
# An index that changed nothing would pass the test above.
LEAST_MENDED = 30


def run(*command: object, text: str = "", folder: Path | None = None) -> str:
    arguments = list(map(str, command))
    done = subprocess.run(arguments, input=text, cwd=folder, env=ENVIRONMENT, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        sys.exit(f"{' '.join(arguments)} failed:\n{done.stderr}")
    return done.stdout


def paragraphs(language: str, folder: Path) -> list[str]:
    run("apt-get", "download", f"libreoffice-help-{language}", folder=folder)
    run("dpkg-deb", "--extract", next(folder.glob("*.deb")), folder / "help")
    found = set()
    for page in (folder / "help").rglob("*.html"):
        for markup in re.findall(r'<p id="par_id[^>]*>(.*?)</p>', page.read_text("utf-8"), re.DOTALL):
            found.add(" ".join(html.unescape(re.sub(r"<[^>]+>", "", markup)).split()))
    # Offsets in Python and in Java agree where every character is one UTF-16 unit.
    usable = sorted(text for text in found if len(text) > 30 and max(text) <= "\uffff")
    return random.Random(1).sample(usable, PARAGRAPHS)


def accepted(dictionary: str, words: set[str]) -> set[str]:
    lines = "".join(word + "\n" for word in words)
    return words - set(run("hunspell", "-i", "utf-8", "-d", dictionary, "-L", text=lines).splitlines())


def corrections(index: Path, texts: list[str], *options: str) -> list[dict]:
    lines = run(*GRAFFE, "correct", "--json", "--index", index, *options, text="\n".join(texts) + "\n")
    answers = [json.loads(line) for line in lines.split("\n") if line]
    assert [answer["query"] for answer in answers] == texts
    return answers


def changed_words(answers: list[dict], right: set[str]) -> list[str]:
    return [
        f"{word.group()} ({change['from']} > {change['to']})"
        for answer in answers
        for change in answer["changes"]
        for word in WORD.finditer(answer["query"])
        if word.group() in right and word.start() < change["end"] and change["start"] < word.end()
    ]


def typos(dictionary: str, right: set[str]) -> dict[str, str]:
    """Swaps two inner letters of a word, where hunspell refuses the result."""
    chance = random.Random(1)
    made = {}
    for word in chance.sample(sorted(word for word in right if len(word) > 5 and word.isalpha()), TYPOS):
        at = chance.randrange(1, len(word) - 1)
        made[word[:at] + word[at + 1] + word[at] + word[at + 2 :]] = word
    still_right = accepted(dictionary, set(made))
    return {typo: word for typo, word in made.items() if typo not in still_right}


def check(language: str, folder: Path) -> bool:
    dictionary, index = DICTIONARIES[language], folder / "index"
    texts = paragraphs(language, folder)
    words = [word for text in texts for word in WORD.findall(text)]
    right = accepted(dictionary, set(words))
    total = sum(word in right for word in words)
    start = time.monotonic()
    run(*GRAFFE, "build", f"/usr/share/hunspell/{dictionary}.dic", "--index", index)
    seconds = time.monotonic() - start
    stats = json.loads(run(*GRAFFE, "inspect", "--json", "--index", index))
    changed = changed_words(corrections(index, texts), right)
    alone = changed_words(corrections(index, sorted(right)), right)
    wrong = typos(dictionary, right)
    mended = sum(answer["text"] == wrong[answer["query"]] for answer in corrections(index, list(wrong)))
    shares = 100 * len(changed) / total, 100 * len(alone) / len(right), 100 * mended / len(wrong)
    print(
        f"| {dictionary} | {stats['entries']:,} | {seconds:.0f} | {stats['bytes'] / 1e6:.0f} | {total:,} "
        f"| {shares[0]:.2f} | {shares[1]:.2f} | {shares[2]:.0f} |",
        flush=True,
    )
    if changed or alone:
        print("  changed:", "; ".join(list(dict.fromkeys(changed + alone))[:20]), file=sys.stderr)
    return max(shares[:2]) < MOST_CHANGED and shares[2] >= LEAST_MENDED


def main() -> int:
    print("| dictionary | entries | build, s | MB | accepted words | changed, % | each alone, % | swaps mended, % |")
    passed = []
    for language in sys.argv[1:] or DICTIONARIES:
        with tempfile.TemporaryDirectory() as folder:
            passed.append(check(language, Path(folder)))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
