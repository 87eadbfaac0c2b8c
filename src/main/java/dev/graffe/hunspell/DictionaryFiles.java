package dev.graffe.hunspell;

import java.util.function.BiConsumer;

/**
 * A dictionary as its makers wrote it, which is how an index keeps it.
 *
 * @param aff the bytes of the affix file, which nobody changes
 * @param dic those of the word file
 * @param compoundsOnly whether all its other words are listed as entries, so that one that the
 *     index lacks was removed, and is no longer right
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record DictionaryFiles(byte[] aff, byte[] dic, boolean compoundsOnly) {
  /** Returns whether it accepts anything that the entries may lack. */
  public boolean addsWords() {
    return !compoundsOnly || new AffixFile(aff).formsCompounds();
  }

  /** Lists word forms as {@link FormList#forEach} does. */
  public boolean forEachForm(long most, Speller speller, BiConsumer<String, Boolean> visitor) {
    AffixFile affixes = new AffixFile(aff);
    return new FormList(affixes, Stem.parse(dic, affixes)).forEach(most, speller::spells, visitor);
  }
}
