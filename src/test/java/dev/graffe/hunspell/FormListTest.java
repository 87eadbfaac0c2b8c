package dev.graffe.hunspell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FormListTest {
  private static final String[] CONDITIONS = {".", ".", "a", "[ab]", "[^a]", "b."};

  /** The slow twin asks the speller about every string there is. */
  @Test
  void listsExactlyWhatTheSpellerAccepts() {
    Random random = new Random(1);
    List<String> strings = new ArrayList<>(List.of(""));
    for (int i = 0; strings.get(i).length() < 6; i++) {
      for (String letter : List.of("a", "b", "c")) {
        strings.add(strings.get(i) + letter);
      }
    }
    strings.remove("");
    int derived = 0;
    for (int round = 0; round < 100; round++) {
      String aff = affixes(random);
      String dic = stems(random);
      DictionaryFiles files = new DictionaryFiles(aff.getBytes(UTF_8), dic.getBytes(UTF_8), false);
      Speller speller = Speller.of(files);
      List<String> forms = forms(files, Long.MAX_VALUE);
      assertThat(forms)
          .as(aff + dic)
          .containsExactlyInAnyOrderElementsOf(strings.stream().filter(speller::spells).toList());
      derived += Math.max(0, forms.size() - 4);
    }
    assertThat(derived).isGreaterThan(300);
  }

  /** P and Q are prefixes, S and T suffixes, and U a suffix that only follows those. */
  private static String affixes(Random random) {
    StringBuilder aff = new StringBuilder("NEEDAFFIX n\nONLYINCOMPOUND o\n");
    // The speller lets a prefix and a suffix that name each other go on any stem, which is no form.
    boolean prefixesLend = random.nextBoolean();
    String ofPrefix = prefixesLend ? "So" : "o";
    String ofSuffix = prefixesLend ? "Uno" : "UPno";
    for (String kind : List.of("PFX P", "PFX Q", "SFX S", "SFX T", "SFX U")) {
      aff.append(kind).append(" Y 2\n");
      for (int rule = 0; rule < 2; rule++) {
        String flags = kind.startsWith("P") ? ofPrefix : kind.endsWith("U") ? "o" : ofSuffix;
        boolean strips = random.nextInt(4) == 0;
        aff.append(
                kind + (strips ? " a " : " 0 ") + letters(random, 1) + "/" + some(random, flags, 4))
            .append(" " + (strips ? "a" : CONDITIONS[random.nextInt(CONDITIONS.length)]) + "\n");
      }
    }
    return aff.toString();
  }

  private static String stems(Random random) {
    StringBuilder dic = new StringBuilder("4\n");
    for (int i = 0; i < 4; i++) {
      dic.append(letters(random, 1 + random.nextInt(3)))
          .append("/" + some(random, "PQST", 2) + some(random, "no", 8) + "\n");
    }
    return dic.toString();
  }

  private static String letters(Random random, int length) {
    StringBuilder word = new StringBuilder();
    random.ints(length, 'a', 'd').forEach(word::appendCodePoint);
    return word.toString();
  }

  private static String some(Random random, String flags, int oneIn) {
    StringBuilder chosen = new StringBuilder();
    flags.chars().filter(flag -> random.nextInt(oneIn) == 0).forEach(chosen::appendCodePoint);
    return chosen.toString();
  }

  private static List<String> forms(DictionaryFiles files, long most) {
    List<String> forms = new ArrayList<>();
    files.forEachForm(most, Speller.of(files), (form, offered) -> forms.add(form));
    return forms;
  }

  @Test
  void underALimitListsEveryStemAndThenTheShortestForms() {
    DictionaryFiles files =
        new DictionaryFiles(
            "SFX A Y 1\nSFX A 0 ler/B .\nSFX B Y 1\nSFX B 0 de .\n".getBytes(UTF_8),
            "2\nev/A\nkitaplik/A\n".getBytes(UTF_8),
            false);
    assertThat(forms(files, 1)).containsExactly("ev", "kitaplik");
    assertThat(forms(files, 3)).containsExactlyInAnyOrder("ev", "kitaplik", "evler");
    assertThat(forms(files, 4)).containsExactlyInAnyOrder("ev", "kitaplik", "evler", "evlerde");
    assertThat(files.forEachForm(5, Speller.of(files), (form, offered) -> {})).isFalse();
    assertThat(files.forEachForm(6, Speller.of(files), (form, offered) -> {})).isTrue();
  }
}
