package org.qml2cpp.types;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The major version of Qt that a project is for. */
public enum QtMajor {
  FIVE,
  SIX,
  EITHER;

  /**
   * The parameter qtVersion decides; then an import without a version, which Qt 5 refuses; then the
   * build files; and last an import of a module that Qt 6 lacks.
   */
  public static QtMajor of(Workspace workspace, List<QmlFile> files, Set<String> wordsOfBuild) {
    List<Version> engines = workspace.layout.qt().engines;
    QtMajor stated =
        of(
            engines.stream().anyMatch(engine -> !engine.isQt6()),
            engines.stream().anyMatch(Version::isQt6));
    if (stated != EITHER) {
      return stated;
    }
    Map<QtMajor, Long> loadable =
        files.stream()
            .collect(Collectors.groupingBy(file -> file.imports().major(), Collectors.counting()));
    long onlyFive = loadable.getOrDefault(FIVE, 0L);
    long onlySix = loadable.getOrDefault(SIX, 0L);
    boolean buildsFive = wordsOfBuild.contains("Qt5");
    boolean buildsSix = wordsOfBuild.contains("Qt6");
    if (2 * onlySix > files.size()) {
      return SIX;
    } else if (buildsFive || buildsSix) {
      return of(buildsFive, buildsSix || onlySix > 0);
    }
    return of(onlyFive > 0, onlySix > 0);
  }

  static QtMajor of(boolean mayBeFive, boolean mayBeSix) {
    return mayBeFive == mayBeSix ? EITHER : mayBeFive ? FIVE : SIX;
  }
}
