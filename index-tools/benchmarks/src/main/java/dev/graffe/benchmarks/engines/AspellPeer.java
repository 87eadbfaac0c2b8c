package dev.graffe.benchmarks.engines;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** GNU Aspell in its default suggestion mode, through its pipe protocol. It takes no counts. */
public record AspellPeer(String program, String language) {
  /** Aspell is not installed, or cannot work in this language. */
  public static final class UnavailableException extends IOException {
    private static final long serialVersionUID = 1;

    UnavailableException(String reason) {
      super(reason);
    }
  }

  public List<List<String>> withOwnWords(List<String> typed) throws IOException {
    return check(typed, "--master=" + language);
  }

  public List<List<String>> withWords(Collection<String> words, List<String> typed)
      throws IOException {
    try (ScratchFolder folder = ScratchFolder.create()) {
      String master = folder.path().resolve("words.rws").toAbsolutePath().toString();
      run(words, "--skip-invalid-words", "create", "master", master);
      return check(typed, "--master=" + master);
    }
  }

  private List<List<String>> check(List<String> typed, String master) throws IOException {
    // The caret keeps a line from being read as a command.
    return parse(run(typed.stream().map(word -> "^" + word).toList(), master, "pipe"), typed);
  }

  /** Reads a banner and then, for each typed line, a line for each of its words and a blank one. */
  static List<List<String>> parse(List<String> output, List<String> typed) throws IOException {
    List<List<String>> answers = new ArrayList<>();
    int start = 1;
    for (int at = start; at < output.size() && answers.size() < typed.size(); at++) {
      if (output.get(at).isEmpty()) {
        String word = typed.get(answers.size());
        answers.add(at == start + 1 ? suggestions(output.get(start), word) : List.of());
        start = at + 1;
      }
    }
    if (answers.size() < typed.size()) {
      throw new IOException("aspell answered " + answers.size() + " of " + typed.size() + " words");
    }
    return answers;
  }

  private static List<String> suggestions(String line, String typed) {
    return switch (line.charAt(0)) {
      case '&', '?' -> List.of(line.substring(line.indexOf(": ") + 2).split(", ", -1));
      case '#' -> List.of();
      default -> List.of(typed);
    };
  }

  private List<String> run(Collection<String> input, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(program, "--lang=" + language, "--encoding=utf-8"));
    command.addAll(List.of(arguments));
    try (ScratchFolder folder = ScratchFolder.create()) {
      Path out = folder.path().resolve("out");
      Path errors = folder.path().resolve("errors");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectInput(Files.write(folder.path().resolve("in"), input).toFile())
              .redirectOutput(out.toFile())
              .redirectError(errors.toFile());
      if (start(builder).waitFor() != 0) {
        throw new UnavailableException(Files.readString(errors).strip());
      }
      return Files.readAllLines(out);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for aspell");
    }
  }

  private static Process start(ProcessBuilder builder) throws UnavailableException {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UnavailableException(String.valueOf(e.getMessage()));
    }
  }
}
