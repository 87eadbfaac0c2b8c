package dev.graffe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HunspellDictionaryTest {
  private static final String PLURAL = "SET UTF-8;SFX S Y 1;SFX S 0 s .";

  /** Takes both files with a semicolon for each line break. */
  static HunspellDictionary of(String aff, String dic) {
    return HunspellDictionary.parse(bytes(aff, UTF_8), bytes(dic, UTF_8));
  }

  private static byte[] bytes(String file, Charset charset) {
    return file.replace(';', '\n').getBytes(charset);
  }

  /** A form that is never offered has a mark. */
  private static List<String> forms(HunspellDictionary dictionary) {
    List<String> forms = new ArrayList<>();
    dictionary.forEachForm(1000, form -> forms.add(form.text() + (form.isOffered() ? "" : "!")));
    return forms;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          joins compounds | COMPOUNDBEGIN B;COMPOUNDEND E | 2;fiets/B;pad/E | fiets pad
          only in compounds | ONLYINCOMPOUND O;SFX S Y 1;SFX S 0 s/O . | 2;dorp/S;her/O | dorp
          flag 0 | FLAG num;SFX 0 N 1;SFX 0 0 ler .;SFX 1 N 1;SFX 1 0 de . | 1;ev/0,1 | ev evler evde
          long flags | FLAG long;SFX Aa Y 1;SFX Aa 0 s .;SFX aB Y 1;SFX aB 0 x . | 1;chat/AaBb | chat chats
          aliases | AF 2;AF S;AF ST;SFX S Y 1;SFX S 0 s .;SFX T Y 1;SFX T 0 ed . | 2;ox/1;jump/2 | ox oxs jump jumps jumped
          output conversion | SET UTF-8;ICONV 1;ICONV ij ĳ;OCONV 1;OCONV ĳ ij | 1;prĳs | prijs
          two suffixes | SFX A N 1;SFX A 0 ful/B .;SFX B N 1;SFX B 0 ly . | 1;hope/A | hope hopeful hopefully
          a prefix lends | PFX P Y 1;PFX P 0 un/S .;SFX S Y 1;SFX S 0 able . | 1;think/P | think unthink unthinkable
          a suffix lends | PFX P Y 1;PFX P 0 un .;SFX S Y 1;SFX S 0 able/P . | 1;think/S | think thinkable unthinkable
          no crossing | PFX P N 1;PFX P 0 re .;SFX S Y 1;SFX S 0 s . | 1;run/PS | run rerun runs
          two prefixes | COMPLEXPREFIXES;PFX A Y 1;PFX A 0 ku/B .;PFX B Y 1;PFX B 0 ni . | 1;penda/A | penda kupenda nikupenda
          circumfix | CIRCUMFIX X;PFX P Y 1;PFX P 0 ge/X .;SFX S Y 1;SFX S en t/PX en | 1;sagen/S | sagen gesagt
          needs an affix | NEEDAFFIX N;SFX S Y 1;SFX S 0 s . | 1;trouser/NS | trousers
          strips all | FULLSTRIP;SFX S Y 1;SFX S aller vais aller | 1;aller/S | aller vais
          forbidden | FORBIDDENWORD F;SFX S Y 1;SFX S 0 s . | 2;fish/S;fishs/F | fish
          withheld | NOSUGGEST !;SFX S Y 1;SFX S 0 s . | 3;heck/S!;bum/!;bum | heck! hecks! bum
          no count | SFX S Y 1;SFX S 0 s . | key/S;door | key keys door
          wrong counts | SFX S Y 1;SFX S 0 s [^y];SFX S y ies y;REP 9;REP a b | 9;fly/S | fly flies
          slashes and fields | SFX S Y 1;SFX S 0 s . | 2;km\\/h;inn/S po:noun | km/h inn inns
          """)
  void listsAndAccepts(String name, String aff, String dic, String expected) {
    HunspellDictionary dictionary = of(aff, dic);
    assertThat(forms(dictionary)).containsExactlyInAnyOrder(expected.split(" "));
    for (String form : expected.split(" ", -1)) {
      assertThat(dictionary.entry(form.replace("!", ""), 1)).as(form).isPresent();
    }
  }

  @Test
  void readsFlagsAsBytesAndWordsInTheDeclaredEncoding() {
    Charset latin2 = Charset.forName("ISO-8859-2");
    assertThat(
            forms(
                HunspellDictionary.parse(
                    bytes("SET ISO8859-2;NOSUGGEST ł", latin2), bytes("2;żaba;kurde/ł", latin2))))
        .containsExactly("żaba", "kurde!");
    byte[] aff = bytes("# szótár;SET UTF-8;SFX é Y 1;SFX é 0 ak .", ISO_8859_1);
    byte[] dic = bytes("1;h\u00c3\u00a1z/é", ISO_8859_1);
    assertThat(forms(HunspellDictionary.parse(aff, dic))).containsExactly("ház", "házak");
  }

  @Test
  void aByteOrderMarkOverridesTheDeclaration() {
    for (byte[] dic : List.of(bytes("1;né/S", UTF_16), bytes("\ufeff1\r;né/S\r;", UTF_8))) {
      for (String aff : List.of(PLURAL, PLURAL.replace("UTF-8", "ISO8859-1"))) {
        assertThat(forms(HunspellDictionary.parse(bytes(aff, UTF_16), dic)))
            .containsExactly("né", "nés");
      }
    }
  }

  @Test
  void refusesAnotherEncodingByName() {
    byte[] aff = bytes(PLURAL, UTF_8);
    assertThatThrownBy(() -> HunspellDictionary.parse(aff, bytes("1;né", ISO_8859_1)))
        .hasMessageContainingAll("word file, line 2", "not in UTF-8");
    assertThatThrownBy(() -> HunspellDictionary.parse(aff, bytes("1;né", UTF_16LE)))
        .hasMessageContaining("UTF-16");
    assertThatThrownBy(() -> of("", "1;né")).hasMessageContainingAll("is in UTF-8", "ISO-8859-1");
    assertThatThrownBy(() -> of("SET KLINGON", "1;a")).hasMessageContaining("KLINGON");
  }

  @Test
  void refusesAMalformedLineByItsNumber() {
    assertThatThrownBy(() -> of("SFX S Y 1;SFX S 0", "1;a"))
        .hasMessageContaining("affix file, line 2");
    assertThatThrownBy(() -> of("AF 1;AF S", "1;a/2")).hasMessageContaining("word file, line 2");
    assertThatThrownBy(() -> of("FLAG short", "1;a")).hasMessageContaining("'short'");
  }

  @Test
  void givesAWordItsCapitals() {
    HunspellDictionary dictionary = of(PLURAL, "6;cat/S;Paris;NATO;iPod;polish;Polish");
    assertThat(List.of("CATS", "paris", "nato", "ipod", "Polish", "polish"))
        .map(word -> dictionary.entry(word, 1).orElseThrow().text())
        .containsExactly("cats", "Paris", "NATO", "iPod", "Polish", "polish");
    assertThat(List.of("dog", "42", "", " ")).allMatch(word -> dictionary.entry(word, 1).isEmpty());
  }

  @Test
  void takesSsForSharpSOnlyInCapitals() {
    HunspellDictionary dictionary = of("SET UTF-8;CHECKSHARPS", "1;Straße");
    assertThat(dictionary.entry("STRASSE", 1)).isPresent();
    assertThat(dictionary.entry("Strasse", 1)).isEmpty();
  }

  @Test
  void givesUpOnAWordWithCountlessWaysToBeACompound() {
    HunspellDictionary dictionary = of("COMPOUNDFLAG C;COMPOUNDMIN 1", "2;a/C;aa/C");
    assertThat(dictionary.entry("a".repeat(9), 1)).isPresent();
    assertThat(dictionary.entry("a".repeat(90) + "b", 1)).isEmpty();
  }
}
