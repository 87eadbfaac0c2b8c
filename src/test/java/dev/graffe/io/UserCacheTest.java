package dev.graffe.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCacheTest {
  @TempDir Path root;

  @Test
  void followsThePlatformsConventions() {
    String base = root.toString();
    assertThat(UserCache.folder(Map.of("XDG_CACHE_HOME", base), "Linux", "?"))
        .isEqualTo(root.resolve("graffe"));
    assertThat(UserCache.folder(Map.of("XDG_CACHE_HOME", "relative", "HOME", base), "Linux", "?"))
        .isEqualTo(root.resolve(".cache/graffe"));
    assertThat(UserCache.folder(Map.of(), "Mac OS X", base))
        .isEqualTo(root.resolve("Library/Caches/graffe"));
    assertThat(UserCache.folder(Map.of("LOCALAPPDATA", base), "Windows 11", "?"))
        .isEqualTo(root.resolve("graffe"));
    assertThat(UserCache.folder(Map.of(), "Linux", "?")).isNull();
  }
}
