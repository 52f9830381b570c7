package org.qml2cpp.diagnostic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One error, warning or note.
 *
 * @param excerpt the source line and a caret under it, or empty
 * @param fix what to do about it, or empty
 * @param subject if a run says this only once, of what; else null
 * @param isDisabled whether it is a warning or a note that a comment on its line turns off
 */
public record Diagnostic(
    Code code,
    Severity severity,
    Path file,
    int line,
    int column,
    String message,
    String excerpt,
    String fix,
    @Nullable String subject,
    List<Evidence> evidence,
    boolean isDisabled) {

  public Diagnostic(
      Code code, Path file, int line, int column, String message, String excerpt, String fix) {
    this(code, code.severity(), file, line, column, message, excerpt, fix, null, List.of(), false);
  }

  public static Diagnostic of(Code code, Position position, String message, String fix) {
    return new Diagnostic(
        code,
        code.severity(),
        position.file().path(),
        position.line(),
        position.column(),
        message,
        position.excerpt(),
        fix,
        null,
        List.of(),
        code.severity() != Severity.ERROR && position.disables(code));
  }

  /** A diagnostic about a whole file or directory. */
  public static Diagnostic of(Code code, Path file, String message, String fix) {
    return of(code, SourceFile.startOf(file), message, fix);
  }

  /** Reports a failed read or write in the operating system's words. */
  public static Diagnostic of(Code code, Path file, IOException cause) {
    String verb = code == Code.UNWRITABLE ? "write" : "read";
    return of(code, file, "cannot " + verb + " this path: " + reason(cause), "");
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is in the way";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }

  /** A name may come from a string, and so hold anything. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  /** The same, to be said once for a module or type however many places it matters in. */
  public Diagnostic about(String name) {
    return new Diagnostic(
        code, severity, file, line, column, message, excerpt, fix, name, evidence, isDisabled);
  }

  /** The same finding in another version of its file. */
  public Diagnostic movedTo(Position position) {
    return new Diagnostic(
        code,
        severity,
        file,
        position.line(),
        position.column(),
        message,
        position.excerpt(),
        fix,
        subject,
        evidence,
        isDisabled);
  }

  public Diagnostic asError() {
    return as(Severity.ERROR);
  }

  public Diagnostic as(Severity other) {
    return new Diagnostic(
        code, other, file, line, column, message, excerpt, fix, subject, evidence, isDisabled);
  }

  public Diagnostic because(List<Evidence> places) {
    return new Diagnostic(
        code,
        severity,
        file,
        line,
        column,
        message,
        excerpt,
        fix,
        subject,
        List.copyOf(places),
        isDisabled);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /**
   * The form that compilers use and editors link: the message, the source line, the evidence, the
   * fix.
   */
  public String format() {
    return file
        + ":"
        + line
        + ":"
        + column
        + ": "
        + severity.label()
        + ": "
        + message
        + " ["
        + code.tag()
        + "]"
        + (excerpt.isEmpty() ? "" : "\n" + excerpt)
        + evidence.stream()
            .map(each -> "\nsee " + each.file() + ":" + each.line() + ": " + each.text())
            .collect(Collectors.joining())
        + (fix.isEmpty() ? "" : "\nfix: " + fix);
  }
}
