package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small indexes with one right first answer, mostly against heavier entries. */
class FirstResultTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "suggest|glomaly|glomally:100;glomal:150",
        "suggest|trelao|trelap:500;trelam:500;trelai:5",
        "suggest|chandor|shandor:20;chimbet:20",
        "suggest|žulém|žulmé:5;zolma:5",
        "suggest|cremola|Crémolà:5;cramolo:5",
        "suggest|koeln|Köln:5;Koelm:50",
        "suggest|fruehstuecksloeffel|Frühstückslöffel:1;Fruehstuecksloeffeln:2",
        "suggest|ぽるみな|ポルミナ:1;ぽるみの:99",
        "suggest|مستشفي|مستشفى:1;مستشفر:99",
        "complete|vok vorb|vok vorb:1;vob vorb:2;zim tal:1",
        "complete|brolki|brolking:10;brolk:10;brolker:10",
        "complete|palnd|plandering:10;moskit:10",
        "complete|Zorbel R|Zorbel Rindle:1;Zorbel Dask:90;Zorbel Amp:80",
        "complete|velm|ostra velmin dak:10;velgo:10",
        "complete|Mürb|Mürbel:10;Murbel:12",
        "complete|q++|Q++ Vorlim:10;Q# Vorlim:20;Q Vorlim:30",
        "complete|q#|Q# Vorlim:10;Q++ Vorlim:20;Q Vorlim:30",
        "complete|q vorlim|Q Vorlim:10;Q++ Vorlim:20;Q# Vorlim:20",
        "complete|도람시 ㄱ|도람시 간솔구:10;도람시 성벌구:50",
        "complete|버|벌뭉다리:10;보람다리:50;서뭉골:50",
        "complete|ぽるみ|ポルミナ:10;ポンタル:20;ぱるすけ:20",
        "complete|زرموله|زرمولة:10;زرمولك:30;زرمولي:30",
        "complete|vortex|BrindleVortexKit:10;BrindleMap:20;TaskOrb:20",
        "complete|bruelin|Brülingen:100;Bruelow:100;Bruckfeld:100;Bruelitz:100",
        "search|418 torvane avenue apt 7|418 Torvane Avenue:10;420 Torvane Avenue:10;418 Plesk Road:10",
        "search|swelling of the kelmic|Swelling of kelmic tissue:10;Swelling of the brannic root:20",
        "search|plovers and tand|Plovers & Tandrils:10;Plovers of Mirk:20;Gorse and Velm:20",
        "search|glor tess|Glorvane Tessimer:10;Glorvane Pudrick:20;Ondle Tessimer:20",
        "search|flummel|Gartenflummel:10;Gartenbrenk:20;Hausdorvel:20",
        "search|мудьщк|velmor:10;tandik:20;дорвик:20",
        "search|k.,jdm|Любовь:1;Kodm:20",
        "search|install nginx|nginx:1;instant messenger:90;insult generator:90;stall:50",
        "search|cheap nginx|nginx:5;cheat sheet:9",
        "search|libre writer|libreoffice-writer:5;libreoffice-calc:9;focus writer:9;libre fonts:9",
        "search|ssl dev|libssl-dev:5;libxml-dev:9;ssl-cert:5",
        "search|oak table|Oak Table:1;Oak Table Top:9000000;Table Oak:9000",
        "search|red widget|Widget, large, red:1;Widget:40",
        "search|c++ primer|C++ Primer Plus:1;C Primer Plus:9;C# Primer Plus:9",
        "search|c primer|C Primer Plus:1;C++ Primer Plus:9;C# Primer Plus:9",
        "search|.net guide|A .NET Guide:1;A Net Guide:9",
        "search|pyhton3 lib|python3 libs:1;python2 libs:5",
        "search|müller|Müller:1;Muller:9",
        "search|muller|Muller:1;Müller:900",
        "search|galaxy s24+|Galaxy S24+:1;Galaxy S24:900",
        "search|galaxy s24|Galaxy S24:1;Galaxy S24+:900",
        "search|koeln dom|Dom zu Köln:1;Dom zu Ulm:9",
        "search|bruelin|Brülingen:9;Bruelow:9;Bruelitz:9",
        "search|زرموله|زرمولة:10;زرمولك:30",
        "search|ぽるみ|ポルミナ:10;ポンタル:20",
        "search|大学|北京大学:1;大阪学院:9",
        "match|H Volmack|Hestrin Volmack:10;Jorrim Volmack:20;Nuvia Tresk:20",
        "match|KXTG93 phone|Phone KX-TG93:1;Phone KX-TG39:9;Phone KXTS93:9",
        "match|kx tg 93|KXTG93:1;KX 93:9",
        "match|IBM|International Business Machines:1;Intel:9",
        "match|Royal Air Force|RAF:1;Navy:9",
        "match|Univ. of Tesk|University of Tesk:1;Union of Tesk:9",
        "match|555-1234|5551234:1;555-1235:9"
      })
  void putsTheFirstEntryFirst(String query, String typed, String entries) {
    List<Entry> all = Indexes.entries(entries.split(";", -1));
    FuzzyIndex index = Indexes.of(all);
    String first =
        switch (query) {
          case "suggest" -> index.suggest(typed).get(0).text();
          case "complete" -> index.complete(typed).get(0).text();
          case "search" -> index.search(typed).results().get(0).text();
          default -> index.match(typed).get(0).text();
        };
    assertThat(first).isEqualTo(all.get(0).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3017|Varnok 3017|Varnok 3017:5;Varnok 3018:500",
        "704|7041 brindo|7041 brindo:5;brindo:50",
        "K5513|K55130|K55130:10;K5512:10;K5613:10",
        "zo|ZOVIX|zovix:3;ZOVIX:9;zovix :1",
        "vlekor3|velkor3|velkor3:10;velkor2:20;tamsin3:20",
        "blue|Blues|Blues:1;Xyz:1",
        "kxtg93|KXTG93|KXTG93:1;KXTS93:9"
      })
  void completesToOneEntryOnly(String typed, String expected, String entries) {
    assertThat(Indexes.of(entries.split(";", -1)).complete(typed))
        .extracting(Match::text)
        .containsExactly(expected);
  }

  @Test
  void aDigraphIsFreeOnlyForAnUmlaut() {
    assertThat(Indexes.of("Blunt").complete("blue", SearchOptions.defaults().withMaxEdits(0)))
        .isEmpty();
    assertThat(Indexes.of("Blüte").complete("blue", SearchOptions.defaults().withMaxEdits(0)))
        .hasSize(1);
  }

  @Test
  void highlightsAnAccentedPrefix() {
    assertThat(Indexes.of("Ölvárin:5", "tesko:5").complete("olva").get(0).highlights())
        .containsExactly(new Highlight(0, 4));
  }

  @ParameterizedTest
  @CsvSource({"보람, ㅂ 보 볼 보라 보람", "달걀, ㄷ 다 달 닭 달갸 달걀", "과일, ㄱ 고 과 광 과이 과일"})
  void findsKoreanAtEveryKeystroke(String word, String states) {
    FuzzyIndex index = Indexes.of(word + ":1", "서뭉골:9");
    SearchOptions noTypos = SearchOptions.defaults().withMaxEdits(0);
    for (String typed : states.split(" ", -1)) {
      assertThat(index.complete(typed, noTypos))
          .as(typed)
          .extracting(Match::text)
          .containsExactly(word);
      assertThat(index.search(typed, noTypos).results())
          .as(typed)
          .extracting(SearchResult::text)
          .containsExactly(word);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "flim_dorb, flim_dorp",
    "use pyhton3, use python3",
    "python2, python2",
    "flimdorp_x, flimdorp_x",
    "@flim_dorb, @flim_dorb",
    "c++ .net, c++ .net",
    "muenchen, münchen"
  })
  void correctsTheLettersOfAnIdentifier(String typed, String expected) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(directory, IndexOptions.defaults())) {
      writer.addText(
          "Call flim_dorp before the merge.\nThe flim_dorp step is slow.\nThen run tesk_load.");
      writer.addText("We use python3 in München, and C.");
      writer.commit();
    }
    assertThat(FuzzyIndex.open(directory).correct(typed).text()).isEqualTo(expected);
  }
}
