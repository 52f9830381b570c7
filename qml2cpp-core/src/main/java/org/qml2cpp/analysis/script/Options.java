package org.qml2cpp.analysis.script;

import java.nio.file.Path;

/** The configuration that analysis depends on. The directory is absolute and normalized. */
public record Options(Path sourceDirectory, String contextPrefix, boolean inferTypes) {}
