package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The settings that only lint has.
 *
 * @param cppDirectories none means the project's directory
 */
public record LintSettings(
    List<Path> cppDirectories,
    Optional<Path> baseline,
    boolean updateBaseline,
    Optional<Path> report) {}
