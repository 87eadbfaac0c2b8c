package dev.graffe.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds Graffe's place in the user's cache folder. */
public final class UserCache {
  private UserCache() {}

  /** Returns the folder, which may not exist yet, or null if the user has none. */
  public static @Nullable Path folder() {
    return folder(
        System.getenv(), System.getProperty("os.name", ""), System.getProperty("user.home", ""));
  }

  static @Nullable Path folder(Map<String, String> environment, String system, String accountHome) {
    String home = environment.getOrDefault("HOME", accountHome);
    try {
      Path base = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
      if (!base.isAbsolute()) {
        base =
            system.startsWith("Windows")
                ? Path.of(environment.getOrDefault("LOCALAPPDATA", ""))
                : Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache");
      }
      return base.isAbsolute() ? base.resolve("graffe") : null;
    } catch (InvalidPathException unspellableInThisLocale) {
      return null;
    }
  }
}
