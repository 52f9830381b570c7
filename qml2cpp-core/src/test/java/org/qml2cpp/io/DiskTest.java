package org.qml2cpp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DiskTest {
  @Test
  void aMoveOverAnOpenFileIsTriedAgain() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    Disk.patiently(
        () -> {
          if (attempts.incrementAndGet() < 3) {
            throw new AccessDeniedException("open.h");
          }
        });
    assertThat(attempts).hasValue(3);
  }

  @Test
  void aMoveThatCannotSucceedIsNot() {
    AtomicInteger attempts = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Disk.patiently(
                    () -> {
                      attempts.incrementAndGet();
                      throw new NoSuchFileException("gone.h");
                    }))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(attempts).hasValue(1);
  }
}
