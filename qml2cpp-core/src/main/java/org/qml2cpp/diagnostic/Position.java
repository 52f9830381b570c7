package org.qml2cpp.diagnostic;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** A place in a source file. */
public record Position(SourceFile file, int offset) {
  /** By file, and then from top to bottom. */
  public static final Comparator<Position> ORDER =
      Comparator.<Position, Path>comparing(position -> position.file.path())
          .thenComparingInt(Position::offset);

  private static final String DISABLE = "// qml2cpp disable ";
  private static final int EXCERPT_REACH = 120;
  private static final String ELLIPSIS = "...";

  /** The line, counted from 1. */
  public int line() {
    return file.lineOf(offset);
  }

  /** The column in characters, counted from 1. */
  public int column() {
    return file.text().codePointCount(file.startOfLine(line()), offset) + 1;
  }

  /** Whether its line has the comment {@code // qml2cpp disable} with this code. */
  public boolean disables(Code code) {
    String line = file.text().substring(file.startOfLine(line()), file.endOfLine(line()));
    int comment = line.indexOf(DISABLE);
    return comment >= 0
        && List.of(line.substring(comment + DISABLE.length()).split("[\\s,]+", -1))
            .contains(code.tag());
  }

  /** The source line, cut where it is long, over a line with a caret; empty for an empty file. */
  String excerpt() {
    if (file.text().isEmpty()) {
      return "";
    }
    int start = file.startOfLine(line());
    int end = file.endOfLine(line());
    int from = Math.max(start, offset - EXCERPT_REACH);
    int to = Math.min(end, offset + EXCERPT_REACH);
    String before = (from > start ? ELLIPSIS : "") + printable(from, offset);
    String after = printable(offset, to) + (to < end ? ELLIPSIS : "");
    return before + after + "\n" + before.replaceAll("[^\t]", " ") + "^";
  }

  private String printable(int from, int to) {
    return file.text().substring(from, to).replaceAll("[\\p{Cc}\\p{Cs}&&[^\t]]", "?");
  }
}
