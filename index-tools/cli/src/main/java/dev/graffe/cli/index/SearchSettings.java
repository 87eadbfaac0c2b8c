package dev.graffe.cli.index;

import dev.graffe.IndexOptions;
import dev.graffe.cli.input.entries.SynonymsFile;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code build} that say how the index is searched. */
final class SearchSettings {
  private static final double USUAL_WEIGHT = 0.5;

  @Option(
      names = "--search",
      paramLabel = "COLUMN[=WEIGHT]",
      converter = FieldConverter.class,
      description =
          "A column to store and to search, and what a match there is worth, where one in the text"
              + " is worth 1 (default: "
              + USUAL_WEIGHT
              + "). May be repeated.")
  private List<Field> fields = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language whose stems and stop words are used, such as en or de.")
  private @Nullable String language;

  @Option(
      names = "--synonyms",
      paramLabel = "FILE",
      description = "Lines of 'tv, television' or 'sofa bed => couch, futon', for 'search'.")
  private @Nullable Path synonymsFile;

  private @Nullable String synonyms;

  record Field(String column, double weight) {}

  /** Cuts at the last equals sign, so that a column's name may hold one. */
  static final class FieldConverter implements ITypeConverter<Field> {
    @Override
    public Field convert(String text) {
      int sign = text.lastIndexOf('=');
      if (sign < 0) {
        return new Field(text.strip(), USUAL_WEIGHT);
      }
      String weight = text.substring(sign + 1).strip();
      if (!weight.matches("-?(\\d+\\.?\\d*|\\.\\d+)")) {
        throw new TypeConversionException(
            "'" + text + "' is not COLUMN or COLUMN=WEIGHT, as in description=0.3");
      }
      return new Field(text.substring(0, sign).strip(), Double.parseDouble(weight));
    }
  }

  List<String> columns() {
    return fields.stream().map(Field::column).toList();
  }

  /** Checks the options and reads the synonyms, so that a fault is found before any writing. */
  void load(Inputs inputs, SourceOptions sources) throws IOException {
    IndexOptions unused = applyTo(IndexOptions.defaults());
    if (synonymsFile != null) {
      synonyms = sources.readSynonyms(inputs, synonymsFile);
    }
  }

  /** Returns a warning if the synonyms file has no rule, as when an export of it failed. */
  Optional<String> warning() {
    return Optional.ofNullable(synonyms)
        .filter(text -> text.lines().noneMatch(SynonymsFile::isRule))
        .map(text -> "warning: " + synonymsFile + " holds no synonyms");
  }

  /** Returns some settings, but for those that an option sets. */
  IndexOptions applyTo(IndexOptions base) {
    IndexOptions options = synonyms == null ? base : base.withSynonyms(synonyms);
    try {
      options = language == null ? options : options.withLanguage(language);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--language: " + e.getMessage());
    }
    try {
      for (Field field : fields) {
        options = options.withSearchField(field.column(), field.weight());
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException("--search: " + e.getMessage());
    }
    return options;
  }
}
