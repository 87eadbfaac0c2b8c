package dev.graffe.cli.process;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void recoversArgumentsThatAnAsciiLocaleLost() {
    String[] lost = {"suggest", new String("café".getBytes(UTF_8), US_ASCII), ""};
    assertThat(Arguments.recover(lost, "java\0-jar\0g.jar\0suggest\0café\0\0".getBytes(UTF_8)))
        .containsExactly("suggest", "café", "");
    assertThat(Arguments.recover(lost, "java\0-ea\0@arguments\0".getBytes(UTF_8))).isEqualTo(lost);
  }
}
