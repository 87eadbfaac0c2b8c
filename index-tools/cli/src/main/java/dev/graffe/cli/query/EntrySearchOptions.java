package dev.graffe.cli.query;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.process.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

  boolean hasFilters() {
    return !filters.isEmpty();
  }

  /** Refuses a filter or a facet on a tag that the index lacks. */
  void requireTags(FuzzyIndex index, List<String> facets) {
    Optional<String> lack = lackOfTags(index, facets);
    if (lack.isPresent()) {
      throw new IllegalArgumentException(lack.get());
    }
  }

  /** Warns of a filter on a tag that the index lacks, which no entry passes. */
  void warnOfTags(FuzzyIndex index, Streams streams) {
    lackOfTags(index, List.of()).ifPresent(lack -> streams.note("warning: " + lack));
  }

  private Optional<String> lackOfTags(FuzzyIndex index, List<String> facets) {
    Set<String> tags = index.tags();
    String known =
        tags.isEmpty()
            ? "it has no tags at all; build it with --tag"
            : "its tags are " + String.join(", ", tags);
    return Stream.concat(filters.stream().map(Filter::name), facets.stream())
        .filter(name -> !tags.contains(name))
        .findFirst()
        .map(name -> "the index has no tag '" + name + "': " + known);
  }

  SearchOptions refine(SearchOptions shared) {
    SearchOptions options = shared.withTyposInCodes(typosInCodes);
    for (Filter filter : filters) {
      options = options.withFilter(filter.name(), filter.value());
    }
    return options;
  }
}
