package dev.graffe;

import dev.graffe.hunspell.DictionaryFiles;
import dev.graffe.hunspell.Speller;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Hunspell dictionary. To index one, add its {@linkplain #forEachForm forms} as entries, and then
 * {@linkplain FuzzyIndexWriter#addDictionary the dictionary itself} for the words that no list can
 * hold. Immutable and safe to share.
 */
public final class HunspellDictionary {
  final DictionaryFiles files;
  private @Nullable Speller speller;

  HunspellDictionary(DictionaryFiles files) {
    this.files = files;
  }

  /**
   * Parses the bytes of an {@code .aff} file and of a {@code .dic} file. Both are in the encoding
   * that the first declares, unless they have a byte-order mark.
   *
   * @throws IllegalArgumentException if either is malformed or in another encoding; the message
   *     names the line
   */
  public static HunspellDictionary parse(byte[] aff, byte[] dic) {
    HunspellDictionary dictionary =
        new HunspellDictionary(new DictionaryFiles(aff.clone(), dic.clone(), false));
    dictionary.speller();
    return dictionary;
  }

  private synchronized Speller speller() {
    if (speller == null) {
      speller = Speller.of(files);
    }
    return speller;
  }

  /**
   * Visits each word form once, as an entry of weight 0, which is never offered if the dictionary
   * says so. Compounds are not formed. If there are more than {@code most} forms, it visits every
   * stem, and of the others the shortest with the fewest affixes.
   *
   * @return whether it visited all forms
   */
  public boolean forEachForm(long most, Consumer<Entry> visitor) {
    return files.forEachForm(
        most,
        speller(),
        (form, offered) -> {
          if (!form.isBlank()) {
            visitor.accept(entry(form, 0, offered));
          }
        });
  }

  /**
   * Returns the entry of a word with the dictionary's capitals, if it accepts the word in any case.
   */
  public Optional<Entry> entry(String word, long weight) {
    Speller asked = speller();
    return Optional.ofNullable(asked.spelling(word))
        .filter(spelling -> spelling.codePoints().anyMatch(Character::isLetter))
        .map(spelling -> entry(spelling, weight, asked.offers(spelling)));
  }

  private static Entry entry(String text, long weight, boolean offered) {
    return offered ? Entry.of(text, weight) : Entry.of(text, weight).neverOffered();
  }

  /**
   * Returns a dictionary that accepts only the compounds of this one. It suits an index that has
   * all the forms as entries, where a form that is removed should no longer be right.
   */
  public HunspellDictionary compoundsOnly() {
    return new HunspellDictionary(new DictionaryFiles(files.aff(), files.dic(), true));
  }

  /** Returns whether it accepts {@linkplain #compoundsOnly only compounds}. */
  public boolean isCompoundsOnly() {
    return files.compoundsOnly();
  }

  /** Returns the bytes of its {@code .aff} file. */
  public byte[] aff() {
    return files.aff().clone();
  }

  /** Returns the bytes of its {@code .dic} file. */
  public byte[] dic() {
    return files.dic().clone();
  }
}
