package dev.graffe.cli.input.entries;

/** The kinds of file that hold entries. */
enum Format {
  /** An entry and perhaps a count on each line. */
  LIST,
  /** CSV, TSV or a sheet, under a header. */
  TABLE,
  /** A JSON object on each line. */
  JSONL,
  /** An array of JSON objects. Which of the two a file is, its content decides. */
  JSON,
  /** Running text, whose words become the entries. */
  TEXT,
  /** A Hunspell dictionary, whose word forms become the entries. */
  HUNSPELL
}
