package org.qml2cpp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void aLineIsShownOnlyAfterSomeSilence() {
    List<String> shown = new ArrayList<>();
    long[] seconds = {0};
    Progress progress = new Progress(shown::add, () -> seconds[0] * 1_000_000_000L);
    for (seconds[0] = 1; seconds[0] <= 7; seconds[0]++) {
      progress.accept("at " + seconds[0]);
    }
    assertThat(shown).containsExactly("at 3", "at 6");
  }
}
