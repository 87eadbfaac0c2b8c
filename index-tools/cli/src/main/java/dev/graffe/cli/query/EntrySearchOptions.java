package dev.graffe.cli.query;

import dev.graffe.SearchOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of the commands that find entries. */
final class EntrySearchOptions {
  @Option(
      names = "--filter",
      paramLabel = "NAME=VALUE",
      converter = FilterConverter.class,
      description =
          "Keep entries with this tag. If repeated, every name must hold, with any of its values.")
  private List<Filter> filters = new ArrayList<>();

  @Option(names = "--typos-in-codes", description = "Forgive typos in numbers and codes too.")
  private boolean typosInCodes;

  record Filter(String name, String value) {}

  /** Cuts at the first equals sign, so that a value may hold more. */
  static final class FilterConverter implements ITypeConverter<Filter> {
    @Override
    public Filter convert(String text) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw new TypeConversionException("'" + text + "' is not NAME=VALUE, as in country=US");
      }
      return new Filter(text.substring(0, sign), text.substring(sign + 1));
    }
  }

  SearchOptions refine(SearchOptions shared) {
    SearchOptions options = shared.withTyposInCodes(typosInCodes);
    for (Filter filter : filters) {
      options = options.withFilter(filter.name(), filter.value());
    }
    return options;
  }
}
