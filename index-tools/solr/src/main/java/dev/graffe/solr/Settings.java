package dev.graffe.solr;

import dev.graffe.SearchOptions;
import dev.graffe.model.ErrorModel;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.SolrParams;

/** Reads a plug-in's parameters. A bad value gets a 400 that names it. */
record Settings(SolrParams params) {
  static final String MODEL = "model";
  static final String MAX_EDITS = "maxEdits";

  private static final int MOST_EDITS = 4;

  static SolrException badRequest(String message) {
    return new SolrException(ErrorCode.BAD_REQUEST, message);
  }

  /** Returns the library's refusal of some input, as Solr's. */
  static SolrException badRequest(IllegalArgumentException refusal) {
    return new SolrException(ErrorCode.BAD_REQUEST, refusal.getMessage(), refusal);
  }

  /** Refuses any parameter but some, and says where it stood. */
  void allowOnly(Collection<String> names, String place) {
    params
        .getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (!names.contains(name)) {
                throw badRequest(
                    "%s has no parameter \"%s\"; it has %s"
                        .formatted(place, name, String.join(", ", new TreeSet<>(names))));
              }
            });
  }

  int integer(String name, int least, int most, int absent) {
    String value = params.get(name);
    if (value == null) {
      return absent;
    }
    String wanted = "a whole number from " + least + " to " + most;
    try {
      int number = Integer.parseInt(value);
      if (number < least || number > most) {
        throw badValue(name, wanted);
      }
      return number;
    } catch (NumberFormatException e) {
      throw badValue(name, wanted);
    }
  }

  float fraction(String name, float absent) {
    String value = params.get(name);
    String wanted = "a number from 0 to 1";
    try {
      float number = value == null ? absent : Float.parseFloat(value);
      if (!(number >= 0 && number <= 1)) {
        throw badValue(name, wanted);
      }
      return number;
    } catch (NumberFormatException e) {
      throw badValue(name, wanted);
    }
  }

  boolean flag(String name, boolean absent) {
    return switch (params.get(name, Boolean.toString(absent)).toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> throw badValue(name, "true or false");
    };
  }

  ErrorModel model(ErrorModels models) {
    return models.get(params.get(MODEL, "default"));
  }

  /** Returns options with the model and the budget of edits that these name. */
  SearchOptions options(ErrorModels models) {
    SearchOptions options = SearchOptions.defaults().withModel(model(models));
    int edits = integer(MAX_EDITS, 0, MOST_EDITS, -1);
    return edits < 0 ? options : options.withMaxEdits(edits);
  }

  SolrException badValue(String name, String wanted) {
    return badRequest("%s must be %s, not \"%s\"".formatted(name, wanted, params.get(name)));
  }
}
