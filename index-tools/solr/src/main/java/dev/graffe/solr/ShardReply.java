package dev.graffe.solr;

import dev.graffe.ShardCandidates;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.spelling.Token;

/**
 * What some shards know about a query that is to be spell checked.
 *
 * @param query its words, which are the same on every shard
 * @param ofWords the candidates for each of those
 * @param ofText the candidates for reading it as a whole, if a collation is wanted
 * @param readable whether every shard gave those
 */
@SuppressWarnings("deprecation") // Solr spell checks with its deprecated Token.
record ShardReply(
    QueryWords query, ShardCandidates ofWords, ShardCandidates ofText, boolean readable) {
  ShardReply plus(ShardReply other) {
    return new ShardReply(
        query, ofWords.plus(other.ofWords), ofText.plus(other.ofText), readable && other.readable);
  }

  NamedList<Object> toNamedList() {
    NamedList<Object> list = new SimpleOrderedMap<>();
    list.add("text", query.text());
    List<List<Object>> tokens = new ArrayList<>();
    for (Token word : query.tokens()) {
      tokens.add(List.of(word.toString(), word.startOffset(), word.endOffset(), word.getFlags()));
    }
    list.add("tokens", tokens);
    list.add("ofWords", ofWords.toBytes());
    if (readable) {
      list.add("ofText", ofText.toBytes());
    }
    return list;
  }

  static ShardReply of(NamedList<?> list) {
    List<Token> tokens = new ArrayList<>();
    for (Object each : (List<?>) list.get("tokens")) {
      List<?> parts = (List<?>) each;
      Token word = new Token((String) parts.get(0), (Integer) parts.get(1), (Integer) parts.get(2));
      word.setFlags((Integer) parts.get(3));
      tokens.add(word);
    }
    byte[] ofText = (byte[]) list.get("ofText");
    return new ShardReply(
        new QueryWords((String) list.get("text"), tokens),
        ShardCandidates.fromBytes((byte[]) list.get("ofWords")),
        ofText == null ? ShardCandidates.none() : ShardCandidates.fromBytes(ofText),
        ofText != null);
  }
}
