package org.qml2cpp.types;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The versions of Qt that a project may run on, as the parameter {@code qtVersion} narrows them.
 * Where they give a name different meanings, the first that can load the file decides.
 */
public final class QtVersions {
  /**
   * The Qt 6 that decides while the project names none. It must not change: a newer one would take
   * names away from the wrappers that users have.
   */
  private static final Version DEFAULT_QT6 = new Version(6, 8);

  static final Version QT5 = new Version(5, 15);
  private static final Version OLDEST_QT6 = new Version(6, 4);
  private static final Version NEWEST_QT6 = new Version(6, 12);
  private static final Pattern SPELLING = Pattern.compile("([56])(?:\\.(\\d{1,3})(?:\\.\\d+)?)?");

  /** For a project that does not say. */
  public static final QtVersions ANY =
      new QtVersions(List.of(QT5, DEFAULT_QT6, NEWEST_QT6, OLDEST_QT6));

  final List<Version> engines;

  private QtVersions(List<Version> engines) {
    this.engines = engines;
  }

  /** Reads a version such as 5.15, 6, 6.8 or 6.8.3; nothing if the text is none of Qt 5 or 6. */
  public static Optional<QtVersions> parse(String text) {
    Matcher parts = SPELLING.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    if (parts.group(1).equals("5")) {
      return Optional.of(new QtVersions(List.of(QT5)));
    }
    return Optional.of(
        new QtVersions(
            parts.group(2) == null
                ? List.of(DEFAULT_QT6, NEWEST_QT6, OLDEST_QT6)
                : List.of(new Version(6, Integer.parseInt(parts.group(2))))));
  }

  /** Whether any of them has something that came with a version of Qt. */
  boolean anyHas(Version since) {
    return engines.stream().anyMatch(engine -> !since.isAfter(engine));
  }

  /** Whether all of them that are Qt 6 have it. */
  boolean allHave(Version since) {
    return engines.stream().noneMatch(engine -> engine.isQt6() && since.isAfter(engine));
  }
}
