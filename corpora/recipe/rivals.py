"""Asks Graffe which words look like a typo for a commoner one."""

import json
import subprocess
import tempfile
from collections.abc import Iterable
from pathlib import Path

from downloads import RECIPE
from text import Counts

GRAFFE = RECIPE.parent.parent / "index-tools/graffe"


def suspicion(words: Iterable[str], counts: Counts) -> dict[str, float]:
    """Returns by how many nats each word's best correction outscores the word, under the default error model."""
    with tempfile.TemporaryDirectory() as folder:
        table, index = Path(folder, "words.tsv"), Path(folder, "index")
        table.write_text("".join(f"{word}\t{round(count)}\n" for word, count in counts.items()), encoding="utf-8")
        subprocess.run([GRAFFE, "build", table, "--index", index], check=True, stdout=subprocess.DEVNULL)
        command = [GRAFFE, "suggest", "--index", index, "--top", "2", "--json"]
        output = subprocess.run(command, input="\n".join(words), check=True, stdout=subprocess.PIPE, text=True).stdout
    leads = {}
    for answer in map(json.loads, output.splitlines()):
        itself, *others = answer["results"]
        leads[answer["query"]] = max((other["score"] - itself["score"] for other in others), default=float("-inf"))
    return leads
