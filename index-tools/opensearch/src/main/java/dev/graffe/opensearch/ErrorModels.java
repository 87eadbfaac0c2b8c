package dev.graffe.opensearch;

import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The error models that a request may name: the built-in ones, and the files of one folder. */
final class ErrorModels {
  /** With no separator and no leading dot, a name cannot lead out of the folder. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

  private final Path folder;

  /** A file is read once, since the request cache knows a model by its name alone. */
  private final Map<String, ErrorModel> loaded = new ConcurrentHashMap<>();

  ErrorModels(Path folder) {
    this.folder = folder;
  }

  /**
   * Returns a model.
   *
   * @throws IllegalArgumentException if there is none of that name, or its file is malformed
   */
  ErrorModel named(String name) {
    return loaded.computeIfAbsent(name, this::load);
  }

  private ErrorModel load(String name) {
    if (ErrorModel.names().contains(name)) {
      return ErrorModel.named(name);
    } else if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "[%s] is no name for a model: use up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or digit"
              .formatted(name));
    }
    String file = name + ".model";
    String shown = folder.getFileName() + "/" + file;
    try {
      return ErrorModel.parse(Files.readString(folder.resolve(file)));
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException(
          "unknown model [%s]: it is none of %s, and the node's config folder has no file %s"
              .formatted(name, ErrorModel.names(), shown));
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("model [%s]: %s is not UTF-8".formatted(name, shown), e);
    } catch (IOException e) {
      throw new IllegalArgumentException("model [%s]: %s cannot be read".formatted(name, shown), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "model [%s]: %s, %s".formatted(name, shown, e.getMessage()), e);
    }
  }
}
