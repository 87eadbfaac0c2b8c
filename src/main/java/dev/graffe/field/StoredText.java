package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Folding;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.StoredFields;

/** Reads a field's stored text, for the words behind its terms. Serves one query. */
final class StoredText {
  /** No more documents are read for a term once they have had this many characters. */
  private static final int CHARACTERS = 20_000;

  private final FieldTerms terms;
  private final StoredFields stored;
  private final Map<String, Sample> byTerm = new HashMap<>();

  private record Sample(int documents, List<Word> words) {}

  StoredText(FieldTerms terms) throws IOException {
    this.terms = terms;
    this.stored = terms.reader().storedFields();
  }

  /** Returns the texts of some documents, which are none if the field is not stored. */
  List<String> sample(int documents) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int document : terms.documents(documents)) {
      texts.addAll(texts(document));
    }
    return texts;
  }

  /**
   * Returns the words that give a term in its first documents, each with its share of the count.
   */
  List<Word> wordsOf(String term, FieldAnalysis analysis, int documents) throws IOException {
    Sample sample = byTerm.get(term);
    if (sample == null || sample.documents < documents) {
      sample = new Sample(documents, read(term, analysis, documents));
      byTerm.put(term, sample);
    }
    return sample.words;
  }

  private List<Word> read(String term, FieldAnalysis analysis, int documents) throws IOException {
    Map<String, Integer> sources = new HashMap<>();
    int seen = 0;
    long characters = 0;
    for (int document : terms.documents(term, documents)) {
      for (String text : texts(document)) {
        characters += text.length();
        String source = analysis.firstSource(text, term);
        if (source != null) {
          sources.merge(source, 1, Integer::sum);
          seen++;
          break;
        }
      }
      if (characters >= CHARACTERS) {
        break;
      }
    }
    Map<String, Integer> spellings = new TreeMap<>();
    for (Map.Entry<String, Integer> source : sources.entrySet()) {
      for (String spelling : spellings(source.getKey(), term, analysis)) {
        spellings.merge(spelling, source.getValue(), Integer::sum);
      }
    }
    long count = terms.count(term);
    List<Word> words = new ArrayList<>(spellings.size());
    for (Map.Entry<String, Integer> spelling : spellings.entrySet()) {
      String text = spelling.getKey();
      long share = Math.max(1, count * spelling.getValue() / seen);
      words.add(new Word(Folding.key(text), text, share, true, false, count));
    }
    return words;
  }

  /**
   * Returns the word of a source, and its part beside an elision or a possessive, if they give the
   * term. They are in lower case unless the analyzer minds that.
   */
  private static List<String> spellings(String source, String term, FieldAnalysis analysis)
      throws IOException {
    List<String> spellings = new ArrayList<>(1);
    for (Token word : Tokens.words(source)) {
      List<Token> parts = new ArrayList<>(Tokens.cut(source, word));
      parts.add(word);
      for (Token part : parts) {
        String lower = FieldAnalysis.lowerCase(part.in(source));
        String spelling = analysis.firstSource(lower, term) != null ? lower : part.in(source);
        if (!spellings.contains(spelling) && analysis.firstSource(spelling, term) != null) {
          spellings.add(spelling);
        }
      }
    }
    return spellings;
  }

  private List<String> texts(int document) throws IOException {
    return List.of(stored.document(document, Set.of(terms.name())).getValues(terms.name()));
  }
}
