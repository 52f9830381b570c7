package org.qml2cpp.diagnostic;

/** A place in a source file. */
public record Position(SourceFile file, int offset) {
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
