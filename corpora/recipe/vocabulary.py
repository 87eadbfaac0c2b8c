"""Chooses the words to add to the everyday ones, and brings all counts up to date."""

import math
from dataclasses import dataclass

import dictionaries
import rankings
from rivals import suspicion
from text import WORD, Counts, greatest, listed

ADDED_WORDS = 75_000  # what the jar has room for
SHARES = {"everyday": 0.46, "wikipedia": 0.01, "news": 0.01, "subtitles": 0.01, "speech": 0.51}
# People type the most familiar words more often than edited text has them. Factors by SCOWL's size, and for the rest.
FAMILIARITY = {20: 1.0, 35: 0.35}
UNFAMILIAR = 0.7
ADDED_SCALE = 0.4  # of an added word's estimate, as the everyday list has passed it over
NAME_SHARE = 0.3  # of a name's count that each of its words gets at least
EDITED_SIZE = 70  # SCOWL's larger sizes are less well checked
EDITED_COUNT = 6_000
# Most corpora cut at apostrophes, and so count these as the pieces of contractions.
PIECES = {"ain", "don", "em", "haven", "re", "won"}

# By how many nats a correction may outscore a word, given what vouches for the word. Below 0, the word must win.
LEAD_OF_EDITED = 0.0
LEAD_OF_NAMED = -2.5
LEAD_OF_RANKED = -3.5
# Nearly any few letters are some abbreviation, and are also a slip for some word.
SHORT = 4
LEAD_OF_SHORT = -3.0
LEAD_OF_SHORT_CURRENT = 0.0
ALWAYS_KEPT = 800_000  # a current term with this count

# A word below its limit is accepted but not offered, which also takes a third less room.
LEAST_OFFERED_ADDED = 50_000
LEAST_OFFERED_POSSESSIVE = 50_000


@dataclass(frozen=True)
class Evidence:
    """What the sources say of words."""

    estimates: dict[str, Counts]  # by the keys of SHARES
    named: Counts
    current: Counts
    sizes: dict[str, int]  # in SCOWL, of words that are not names
    edited: set[str]
    attested: set[str]  # by a list that is less well checked


def words_in(names: Counts) -> Counts:
    return greatest((word, count) for name, count in names.items() for word in name.split() if WORD.fullmatch(word))


def gather(everyday: Counts, speech: Counts, names: Counts, current: Counts, lemmas: list[list[str]]) -> Evidence:
    sizes, common = dictionaries.scowl()
    return Evidence(
        estimates={
            "everyday": everyday,
            "wikipedia": rankings.zipf(rankings.wikipedia(), everyday),
            "news": rankings.zipf(rankings.news(), everyday),
            "subtitles": rankings.zipf(rankings.subtitles(), everyday),
            "speech": speech,
        },
        named=words_in(names),
        current=words_in(current),
        sizes=common,
        edited={word for word, size in sizes.items() if size <= EDITED_SIZE},
        attested={word for word, size in sizes.items() if size <= 80} | {word for lemma in lemmas for word in lemma},
    )


def everyday_count(word: str, evidence: Evidence) -> float:
    """Mixes the corpora."""
    own = evidence.estimates["everyday"][word]
    if "'" in word or len(word) == 1 or word in PIECES:
        return own
    mixed = sum(share * evidence.estimates[source].get(word, 0) for source, share in SHARES.items())
    size = evidence.sizes.get(word, math.inf)
    familiarity = next((factor for limit, factor in FAMILIARITY.items() if size <= limit), UNFAMILIAR)
    return max(mixed * familiarity, evidence.current.get(word, 0))


def added_count(word: str, evidence: Evidence) -> float:
    """Returns 0 for a word that only one corpus has and nothing vouches for, which is mostly noise."""
    found = sorted(counts[word] for counts in evidence.estimates.values() if word in counts)
    vouched = word in evidence.named or word in evidence.attested or word in evidence.current
    if len(found) < 2 and not vouched:
        return 0
    # No one corpus may lift a word far, as each has its own jargon.
    runner_up = found[-2] if len(found) > 1 else EDITED_COUNT
    estimate = ADDED_SCALE * (found[-1] * runner_up) ** 0.5 if found else 0
    edited = EDITED_COUNT if word in evidence.edited else 0
    return max(estimate + NAME_SHARE * evidence.named.get(word, 0) + edited, evidence.current.get(word, 0))


def is_run_together(word: str, count: float, pairs: Counts) -> bool:
    """Tells whether a word such as "highschool" is far commoner with a space."""
    return any(pairs.get(f"{word[:cut]} {word[cut:]}", 0) > 3 * count for cut in range(1, len(word)))


def allowed_lead(word: str, evidence: Evidence) -> float:
    if word in evidence.current:
        return math.inf if len(word) > SHORT or evidence.current[word] >= ALWAYS_KEPT else LEAD_OF_SHORT_CURRENT
    if len(word) <= SHORT:
        return LEAD_OF_SHORT if len(word) > 2 else -math.inf
    if word in evidence.edited:
        return LEAD_OF_EDITED
    return LEAD_OF_NAMED if word in evidence.named or word in evidence.attested else LEAD_OF_RANKED


def vocabulary(evidence: Evidence, pairs: Counts) -> tuple[Counts, Counts]:
    """Returns the everyday words and the added ones."""
    refused = listed("refused-words.txt")
    wrong = refused | (dictionaries.misspellings() - evidence.current.keys())
    # The list of misspellings has sound words too, such as "planed".
    wrong_everyday = refused | (wrong - evidence.edited)
    everyday = {
        word: everyday_count(word, evidence) for word in evidence.estimates["everyday"] if word not in wrong_everyday
    }

    seen = set().union(*evidence.estimates.values(), evidence.named, evidence.edited)
    # The corrector reads a possessive from its stem, so only those that are names get a row.
    plain = {word for word in seen if WORD.fullmatch(word) and ("'" not in word or word in evidence.named)}
    candidates = {}
    for word in sorted((plain | evidence.current.keys()) - everyday.keys() - wrong):
        count = added_count(word, evidence)
        trusted = word in evidence.current or word in evidence.edited
        if count > EDITED_COUNT and (trusted or not is_run_together(word, count, pairs)):
            candidates[word] = count

    leads = suspicion(candidates, everyday | candidates)
    sound = [word for word in candidates if leads[word] <= allowed_lead(word, evidence)]
    chosen = sorted(sound, key=candidates.__getitem__, reverse=True)[:ADDED_WORDS]
    return everyday, {word: candidates[word] for word in chosen}


def rare_words(everyday: Counts, added: Counts) -> set[str]:
    possessives = {word for word, count in everyday.items() if word.endswith("'s") and count < LEAST_OFFERED_POSSESSIVE}
    return possessives | {word for word, count in added.items() if count < LEAST_OFFERED_ADDED}
