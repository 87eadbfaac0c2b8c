package dev.graffe.hunspell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the forms of a stem that may stand alone: with up to two suffixes and one prefix, or the
 * other way round under {@code COMPLEXPREFIXES}. Lucene's own generator drops every stem that may
 * join a compound, and cannot stop short of all forms.
 *
 * <p>Short words with few affixes are the commonest, so a form has a <i>rank</i>: 0 for a stem, and
 * otherwise its letters and a price for each affix. Serves one thread.
 */
final class Derivations {
  private static final int AFFIX_PRICE = 2;

  /** An affix with an apostrophe or a hyphen is mostly a word of its own, and takes any host. */
  private static final int CLITIC_PRICE = 10;

  /** Takes forms. */
  interface Visitor {
    void visit(String form, int rank, boolean offered);

    /** Returns the highest rank that is still of interest. */
    int limit();
  }

  private record Rule(Affix affix, int price) {}

  private final Map<Integer, List<Rule>> byFlag = new HashMap<>();
  private final Map<Long, List<Rule>> byFlagAndLetter = new HashMap<>();

  /** The side that takes two affixes is applied first, and called the inner one here. */
  private final boolean prefixesAreInner;

  private final boolean mayStripAll;
  private final int needsAffix;
  private final int onlyInCompound;
  private final int circumfix;
  private final int noSuggest;
  private final int substandard;

  /** The outer affixes that pass flags on to the inner side. */
  private final List<Rule> continuing = new ArrayList<>();

  private final Map<Flags, int[]> innerFlags = new HashMap<>();

  Derivations(AffixFile file) {
    prefixesAreInner = file.settings.containsKey("COMPLEXPREFIXES");
    mayStripAll = file.settings.containsKey("FULLSTRIP");
    needsAffix = file.flag("NEEDAFFIX");
    onlyInCompound = file.flag("ONLYINCOMPOUND");
    circumfix = file.flag("CIRCUMFIX");
    noSuggest = file.flag("NOSUGGEST");
    substandard = file.flag("SUBSTANDARD");
    for (Affix affix : file.affixes) {
      if (!affix.continuation().has(onlyInCompound)) {
        Rule rule = new Rule(affix, price(affix));
        byFlag
            .computeIfAbsent(key(affix.flag(), affix.isPrefix()), k -> new ArrayList<>())
            .add(rule);
        if (affix.isPrefix() != prefixesAreInner && affix.continuation().numbers().length > 0) {
          continuing.add(rule);
        }
      }
    }
    byFlag.values().forEach(rules -> rules.sort(Comparator.comparingInt(Rule::price)));
  }

  private static int price(Affix affix) {
    boolean clitic = affix.append().chars().anyMatch(letter -> "'’-".indexOf(letter) >= 0);
    return (clitic ? CLITIC_PRICE : AFFIX_PRICE)
        + Math.max(0, affix.append().length() - affix.strip().length());
  }

  private static int key(int flag, boolean prefix) {
    return prefix ? -flag : flag;
  }

  /** Returns the rules of a flag that may apply to a word, the cheapest first. */
  private List<Rule> rules(int flag, boolean prefix, String word) {
    List<Rule> all = byFlag.get(key(flag, prefix));
    if (all == null) {
      return List.of();
    }
    char letter = word.charAt(prefix ? 0 : word.length() - 1);
    return byFlagAndLetter.computeIfAbsent(
        (long) key(flag, prefix) * (Character.MAX_VALUE + 1) + letter,
        k -> all.stream().filter(rule -> rule.affix.mayFollow(letter)).toList());
  }

  /** Returns whether the dictionary accepts what has these flags, but never suggests it. */
  boolean withholds(Flags flags) {
    return flags.has(noSuggest) || flags.has(substandard);
  }

  /** Visits the forms of a stem, some perhaps more than once. */
  void forEach(Stem stem, Visitor visitor) {
    if (!stem.flags().has(onlyInCompound)) {
      Form bare = new Form(stem, stem.text(), stem.text().length(), null, null);
      addOuter(bare, visitor);
      addInner(bare, innerFlags.computeIfAbsent(stem.flags(), this::withPassedOn), visitor);
    }
  }

  /** A stem with none, one or two inner affixes. */
  private record Form(
      Stem stem, String text, int rank, @Nullable Affix first, @Nullable Affix second) {
    boolean isContinuedBy(int flag) {
      return (first != null && first.continuation().has(flag))
          || (second != null && second.continuation().has(flag));
    }
  }

  /** Returns a stem's flags, and those that its outer affixes lend it. */
  private int[] withPassedOn(Flags flags) {
    List<int[]> all = new ArrayList<>(List.of(flags.numbers()));
    for (Rule rule : continuing) {
      if (flags.has(rule.affix.flag())) {
        all.add(rule.affix.continuation().numbers());
      }
    }
    return new Flags(all.stream().flatMapToInt(Arrays::stream)).numbers();
  }

  private void addInner(Form base, int[] flags, Visitor visitor) {
    for (int flag : flags) {
      for (Rule rule : rules(flag, prefixesAreInner, base.text)) {
        int rank = base.rank + rule.price;
        if (rank > visitor.limit()) {
          break;
        }
        String text = rule.affix.applyTo(base.text, mayStripAll);
        if (text != null && base.first == null) {
          Form once = new Form(base.stem, text, rank, rule.affix, null);
          addOuter(once, visitor);
          addInner(once, rule.affix.continuation().numbers(), visitor);
        } else if (text != null) {
          addOuter(new Form(base.stem, text, rank, base.first, rule.affix), visitor);
        }
      }
    }
  }

  /** Visits a form as it is, and with each outer affix. */
  private void addOuter(Form form, Visitor visitor) {
    if (isWord(form, null)) {
      visitor.visit(form.text, form.first == null ? 0 : form.rank, isOffered(form, Flags.NONE));
    }
    if (form.rank + AFFIX_PRICE <= visitor.limit()) {
      addOuter(form, form.stem.flags(), visitor);
      for (Affix inner : new @Nullable Affix[] {form.first, form.second}) {
        addOuter(form, inner == null ? Flags.NONE : inner.continuation(), visitor);
      }
    }
  }

  private void addOuter(Form form, Flags flags, Visitor visitor) {
    for (int flag : flags.numbers()) {
      for (Rule rule : rules(flag, !prefixesAreInner, form.text)) {
        if (form.rank + rule.price > visitor.limit()) {
          break;
        }
        String text = isWord(form, rule.affix) ? rule.affix.applyTo(form.text, mayStripAll) : null;
        if (text != null) {
          visitor.visit(text, form.rank + rule.price, isOffered(form, rule.affix.continuation()));
        }
      }
    }
  }

  private boolean isWord(Form form, @Nullable Affix outer) {
    Flags lent = outer == null ? Flags.NONE : outer.continuation();
    Affix first = form.first;
    if (first == null) {
      return outer == null ? !form.stem.flags().has(needsAffix) : !lent.has(needsAffix);
    }
    boolean licensed = form.stem.flags().has(first.flag()) || lent.has(first.flag());
    boolean crosses =
        outer == null
            || (outer.crosses()
                && first.crosses()
                && (form.second == null || form.second.crosses()));
    boolean complete =
        form.second != null
            || !first.continuation().has(needsAffix)
            || (outer != null && !lent.has(needsAffix));
    return licensed && crosses && complete && lent.has(circumfix) == form.isContinuedBy(circumfix);
  }

  private boolean isOffered(Form form, Flags ofOuter) {
    return !withholds(form.stem.flags())
        && !withholds(ofOuter)
        && !form.isContinuedBy(noSuggest)
        && !form.isContinuedBy(substandard);
  }
}
