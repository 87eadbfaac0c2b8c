package dev.graffe.field;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.field.FieldAnalysis.Effect;
import dev.graffe.lucene.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.cjk.CJKAnalyzer;
import org.apache.lucene.analysis.core.SimpleAnalyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.en.EnglishMinimalStemFilter;
import org.apache.lucene.analysis.en.KStemFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.shingle.FixedShingleFilter;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.junit.jupiter.api.Test;

class FieldAnalysisTest {
  private static Effect effect(Analyzer analyzer) throws IOException {
    return new FieldAnalysis(analyzer, Texts.FIELD).effect();
  }

  @Test
  void seesThatEachLanguagesAnalyzerStems() throws Exception {
    String names =
        "ar.Arabic bg.Bulgarian bn.Bengali br.Brazilian ca.Catalan ckb.Sorani cz.Czech da.Danish"
            + " de.German el.Greek en.English es.Spanish et.Estonian eu.Basque fi.Finnish"
            + " fr.French ga.Irish gl.Galician hi.Hindi hu.Hungarian hy.Armenian id.Indonesian"
            + " it.Italian lt.Lithuanian lv.Latvian ne.Nepali nl.Dutch no.Norwegian pt.Portuguese"
            + " ro.Romanian ru.Russian sr.Serbian sv.Swedish ta.Tamil te.Telugu tr.Turkish";
    List<String> missed = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      Class<?> type = Class.forName("org.apache.lucene.analysis." + name + "Analyzer");
      if (effect((Analyzer) type.getConstructor().newInstance()) != Effect.STEMS) {
        missed.add(name);
      }
    }
    assertThat(missed).isEmpty();
    assertThat(effect(Texts.analyzer(KStemFilter::new))).isEqualTo(Effect.STEMS);
    assertThat(effect(Texts.analyzer(EnglishMinimalStemFilter::new))).isEqualTo(Effect.STEMS);
  }

  @Test
  void seesThatOthersDoNot() throws IOException {
    for (Analyzer analyzer :
        new Analyzer[] {
          new StandardAnalyzer(),
          new SimpleAnalyzer(),
          new WhitespaceAnalyzer(),
          new CJKAnalyzer(),
          Texts.analyzer(ShingleFilter::new),
          Texts.synonyms("running => jogging")
        }) {
      assertThat(effect(analyzer)).isEqualTo(Effect.KEEPS_WORDS);
    }
    assertThat(effect(Texts.analyzer(ASCIIFoldingFilter::new))).isEqualTo(Effect.FOLDS_ACCENTS);
    assertThat(effect(Texts.analyzer(in -> new FixedShingleFilter(in, 2))))
        .isEqualTo(Effect.DROPS_WORDS);
  }
}
