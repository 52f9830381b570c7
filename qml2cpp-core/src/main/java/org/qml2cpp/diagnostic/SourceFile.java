package org.qml2cpp.diagnostic;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The decoded text of a file, with LF line ends. */
public final class SourceFile {
  private final Path path;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  public SourceFile(Path path, String text) {
    this.path = path;
    this.text = text;
  }

  /** Stands for a file or directory in a message that is about all of it. */
  public static Position startOf(Path path) {
    return new SourceFile(path, "").at(0);
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Position at(int offset) {
    return new Position(this, offset);
  }

  /** The place that has this {@link Position#line} and {@link Position#column}, if there is one. */
  public Optional<Position> at(int line, int column) {
    if (line > lineStarts().length
        || column - 1 > text.codePointCount(startOfLine(line), endOfLine(line))) {
      return Optional.empty();
    }
    return Optional.of(at(text.offsetByCodePoints(startOfLine(line), column - 1)));
  }

  /** The line of an offset, counted from 1. */
  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  int endOfLine(int line) {
    return line < lineStarts().length ? lineStarts()[line] - 1 : text.length();
  }

  // Computed on demand, since most files never need a line number.
  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
        starts[count++] = end + 1;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
