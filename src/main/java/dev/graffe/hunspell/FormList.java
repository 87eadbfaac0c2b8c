package dev.graffe.hunspell;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;

/**
 * Lists a dictionary's word forms, or as many whole {@linkplain Derivations ranks} of them as fit a
 * limit. One pass counts the forms to find the last such rank, and a second streams them.
 */
final class FormList {
  private static final int WORST_RANK = 1023;

  private final List<Stem> stems;
  private final Derivations derivations;
  private final Conversion conversion;
  private final int forbidden;
  private int limit = WORST_RANK;

  FormList(AffixFile affixes, List<Stem> stems) {
    this.stems = stems;
    this.derivations = new Derivations(affixes);
    this.conversion = new Conversion(affixes);
    this.forbidden = affixes.flag("FORBIDDENWORD");
  }

  private interface Forms {
    void accept(String form, int rank, boolean offered);
  }

  private void derive(boolean ofForbidden, Forms forms) {
    Derivations.Visitor visitor =
        new Derivations.Visitor() {
          @Override
          public void visit(String form, int rank, boolean offered) {
            // A form with a hyphen at its edge is half a compound, and no word.
            if (!form.startsWith("-") && !form.endsWith("-")) {
              forms.accept(form, rank, offered);
            }
          }

          @Override
          public int limit() {
            return limit;
          }
        };
    for (Stem stem : stems) {
      if (stem.flags().has(forbidden) == ofForbidden) {
        derivations.forEach(stem, visitor);
      }
    }
  }

  /**
   * Visits each form once, with whether it may be offered, and returns whether those were all.
   *
   * @param most how many to list, which the stems alone may exceed
   * @param speller decides on a form that one stem forbids and another makes
   */
  boolean forEach(long most, Predicate<String> speller, BiConsumer<String, Boolean> visitor) {
    lowerLimitTo(most);
    Set<String> contested = new HashSet<>();
    derive(true, (form, rank, offered) -> contested.add(form));
    BytesRefHash seen = new BytesRefHash();
    // Another stem may yet offer the same form, so these wait for the end.
    Set<String> withheld = new LinkedHashSet<>();
    derive(
        false,
        (form, rank, offered) -> {
          if (!contested.contains(form) || speller.test(form)) {
            String written = conversion.apply(form);
            if (!offered) {
              withheld.add(written);
            } else if (seen.add(new BytesRef(written)) >= 0) {
              visitor.accept(written, true);
            }
          }
        });
    for (String form : withheld) {
      if (seen.find(new BytesRef(form)) < 0) {
        visitor.accept(form, false);
      }
    }
    return limit == WORST_RANK;
  }

  /** The limit falls during the count, so billions of forms take little longer than millions. */
  private void lowerLimitTo(long most) {
    long[] ofRank = new long[WORST_RANK + 1];
    long[] total = {0};
    derive(
        false,
        (form, rank, offered) -> {
          ofRank[rank]++;
          total[0] += rank <= limit ? 1 : 0;
          while (total[0] > most && limit > 0) {
            total[0] -= ofRank[limit--];
          }
        });
  }
}
