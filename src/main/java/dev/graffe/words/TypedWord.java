package dev.graffe.words;

import dev.graffe.automaton.LetterPositions;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.channel.CostTables;
import dev.graffe.channel.Slips;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.channel.TypedCosts;
import dev.graffe.channel.TypoScorer;
import dev.graffe.dictionary.Row;
import dev.graffe.distance.EditTable;
import dev.graffe.distance.WeightedMatcher;
import dev.graffe.text.Accents;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.SoundKey;
import dev.graffe.text.Umlauts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A typed word under an error model: the channel half of every score. It prepares each thing when
 * that is first needed, since a word that is spelt right needs none, and serves one thread.
 */
public final class TypedWord {
  /** The most letters that a typed word may have. */
  public static final int MAX_LETTERS = LevenshteinAutomaton.MAX_LETTERS;

  private final int[] key;
  private final Accents accents;
  private final CostTables tables;
  private final boolean finished;
  private @Nullable TypedCosts costs;
  private @Nullable TypoScorer scorer;
  private @Nullable LetterPositions positions;
  private int soundHash;
  private int @Nullable [] sound;
  private List<String> variants = List.of();
  private String spelling = "";

  /** Prepares a key, which is {@code finished} unless the user is still typing it. */
  public TypedWord(int[] key, Accents accents, CostTables tables, boolean finished) {
    if (key.length > MAX_LETTERS) {
      throw new IllegalArgumentException(
          "a word in the query has " + key.length + " letters, and the limit is " + MAX_LETTERS);
    }
    this.key = key;
    this.accents = accents;
    this.tables = tables;
    this.finished = finished;
  }

  /**
   * Prepares a whole word.
   *
   * @throws IllegalArgumentException if it has too many letters
   */
  public static TypedWord of(String text, CostTables tables) {
    TypedWord typed = new TypedWord(Letters.of(Folding.key(text)), Accents.of(text), tables, true);
    typed.variants = Umlauts.variants(text);
    typed.spelling = text;
    return typed;
  }

  /** Returns the letters of its key. */
  public int[] key() {
    return key;
  }

  /** Returns a whole word as it was typed. */
  String spelling() {
    return spelling;
  }

  /** Returns a setting of the error model. */
  public double setting(Kind kind) {
    return tables.setting(kind);
  }

  /** Returns whether a spelling of the same key has the accents that were typed, and no others. */
  public boolean isSpelt(String spelling) {
    Accents intended = Accents.of(spelling);
    return accents.notIn(intended) + intended.notIn(accents) == 0;
  }

  /** Returns whether a spelling has every accent that was typed. */
  public boolean hasNoAccentBeyond(Accents intended) {
    return accents.notIn(intended) == 0;
  }

  /** Returns the price of the accents in which a spelling differs from the typed one. */
  public double accentCost(Accents intended) {
    return accents.notIn(intended) * setting(Kind.ACCENT_EXTRA)
        + intended.notIn(accents) * setting(Kind.ACCENT_MISSING);
  }

  /** Returns where each of its letters stands. */
  public LetterPositions positions() {
    if (positions == null) {
      positions = new LetterPositions(key);
    }
    return positions;
  }

  /** Returns the fewest edits that lead to a key. */
  public int editsTo(int[] intended) {
    return positions().editsTo(intended);
  }

  /** Returns its other spellings with umlauts or their digraphs. */
  List<String> variants() {
    return variants;
  }

  /** Returns whether a word is one of those, which is no typo. */
  public boolean isVariant(String spelling) {
    for (int i = 0; i < variants.size(); i++) {
      String variant = variants.get(i);
      if (Folding.key(variant).equals(Folding.key(spelling))
          && Accents.of(variant).notIn(Accents.of(spelling)) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns its sound key, which is empty if the model does not listen for one. */
  public int[] sound() {
    if (sound == null) {
      sound = setting(Kind.UNLIKE_SOUND) > 0 ? SoundKey.of(key) : new int[0];
      soundHash = Row.soundHash(sound);
    }
    return sound;
  }

  /** Returns whether the model takes a key to sound like the typed one. */
  public boolean soundsLike(int[] intended) {
    return sound().length > 0 && SoundKey.has(intended, sound());
  }

  /** Returns false if a key with this hash of its sound does not sound like the typed one. */
  boolean maySoundLike(int hash) {
    return sound().length > 0 && hash == soundHash;
  }

  /** Returns the surcharge on a key that sounds unlike the typed one. */
  public double soundCost(int[] intended) {
    return soundsLike(intended) ? 0 : setting(Kind.UNLIKE_SOUND);
  }

  /** Returns the least that a word two or more edits away costs. */
  public double floor(int edits, boolean soundsAlike) {
    return costs().floor(edits, soundsAlike);
  }

  /** Returns the price of the cheapest edits that lead to a key. */
  public double distance(int[] intended) {
    return scorer().distance(intended, 0, intended.length, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns that price for a stretch of some letters. Prefixes of the last stretch cost nothing
   * more.
   */
  public double distance(int[] letters, int from, int to) {
    return scorer().distance(letters, from, to, Double.POSITIVE_INFINITY);
  }

  /** Returns the table of edits that lead to a key. */
  public EditTable table(int[] intended) {
    return WeightedMatcher.of(key, costs()).table(intended);
  }

  /**
   * Returns {@code -ln P(typed | word)}. A word one edit away may have been misspelt or mistyped,
   * so there the two channels add up.
   */
  public double cost(int[] intended, String spelling, int edits, double logPrior) {
    double misspelt =
        edits == 0
            ? 0
            : misspelling(intended, edits, soundsLike(intended), Double.POSITIVE_INFINITY);
    return cost(intended, spelling, edits, logPrior, misspelt);
  }

  /** Returns the same, given the key's price as a {@link #misspelling}. */
  double cost(int[] intended, String spelling, int edits, double logPrior, double misspelt) {
    if (edits > 0 && isVariant(spelling)) {
      return setting(Kind.ACCENT_MISSING);
    }
    return accentCost(Accents.of(spelling))
        + (edits == 1
            ? Slips.either(misspelt, Slips.cost(tables, key, intended, logPrior))
            : misspelt);
  }

  /** Returns the most that misspelling a key one edit away may cost, for a limit on its cost. */
  double limitBesideSlip(int[] intended, double logPrior, double limit) {
    return Slips.limitBeside(Slips.cost(tables, key, intended, logPrior), limit);
  }

  /** Returns the price of misspelling another key as this, or any above a limit if it is above. */
  double misspelling(int[] intended, int edits, boolean soundsAlike, double limit) {
    double surcharge = soundsAlike ? 0 : setting(Kind.UNLIKE_SOUND);
    double floor = floor(Math.max(2, edits), soundsAlike);
    // Any other way to a word takes two edits or more, so a lone edit below their floor is the
    // best.
    double lone = edits == 1 ? costs().loneEdit(intended) + surcharge : Double.POSITIVE_INFINITY;
    if (lone <= floor || floor > limit) {
      return lone;
    }
    double distance = scorer().distance(intended, 0, intended.length, limit - surcharge);
    return Math.min(lone, Math.max(distance + surcharge, floor));
  }

  private TypedCosts costs() {
    if (costs == null) {
      costs = new TypedCosts(tables, key, finished);
    }
    return costs;
  }

  private TypoScorer scorer() {
    if (scorer == null) {
      scorer = new TypoScorer(costs());
    }
    return scorer;
  }
}
