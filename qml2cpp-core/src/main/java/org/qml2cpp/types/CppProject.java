package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.List;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.BuildDirectory;

/**
 * What a project has beside its QML.
 *
 * @param files its QML, scripts and qmldirs
 */
public record CppProject(Glue glue, Build build, BuildDirectory products, List<Path> files) {}
