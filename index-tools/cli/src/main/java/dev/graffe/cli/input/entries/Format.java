package dev.graffe.cli.input.entries;

/** The kinds of file that hold entries. */
enum Format {
  /** An entry and perhaps a count on each line. */
  LIST,
  /** CSV or TSV under a header. */
  TABLE,
  /** A JSON object on each line. */
  JSONL,
  /** Running text, whose words become the entries. */
  TEXT,
  /** A Hunspell dictionary, whose word forms become the entries. */
  HUNSPELL
}
