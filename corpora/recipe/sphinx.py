"""Reads the words and pairs of CMU Sphinx's language model, which is a bit-packed trie."""

import struct
from collections.abc import Iterator

from downloads import fetch_debian

MAGIC = b"Trie Language Model"
LOG_BASE = 1.0001
BINS = 1 << 16  # a pair's probability and its back-off weight are each an index into a table
UNIGRAM = struct.Struct("<ffI")  # log probability, back-off weight, first pair


class SphinxModel:
    """A trigram model. The children of a word are the words that come before it."""

    def __init__(self) -> None:
        data = fetch_debian("pocketsphinx-en-us", "usr/share/pocketsphinx/model/en-us")["en-us.lm.bin"]
        header = struct.Struct(f"<{len(MAGIC)}sBIIII")
        magic, order, words, _, triples, _ = header.unpack_from(data)
        if (magic, order) != (MAGIC, 3):
            raise ValueError("not a trigram model in a trie")
        self._bins = struct.unpack_from(f"<{BINS}f", data, header.size)
        start = header.size + 3 * 4 * BINS
        end = start + (words + 1) * UNIGRAM.size
        self._unigrams = list(UNIGRAM.iter_unpack(data[start:end]))
        self._pairs = data[end:]
        self._word_bits = words.bit_length()
        self._pair_bits = self._word_bits + 32 + triples.bit_length()
        # The words end the file. The first, a mark of no use here, runs on from the bytes before it.
        names = data[:-1].rsplit(b"\0", words - 1)
        self._words = [""] + [name.decode() for name in names[1:]]

    def words(self) -> dict[str, float]:
        """Returns the probability of each word."""
        return {word: LOG_BASE ** unigram[0] for word, unigram in zip(self._words, self._unigrams)}

    def pairs(self) -> Iterator[tuple[str, str, float]]:
        """Yields two words, and the probability that the first is followed by the second."""
        for index, second in enumerate(self._words):
            for pair in range(self._unigrams[index][2], self._unigrams[index + 1][2]):
                byte, bit = divmod(pair * self._pair_bits, 8)
                bits = int.from_bytes(self._pairs[byte : byte + 8], "little") >> bit
                first = self._words[bits % (1 << self._word_bits)]
                yield first, second, LOG_BASE ** self._bins[(bits >> self._word_bits + 16) % BINS]
