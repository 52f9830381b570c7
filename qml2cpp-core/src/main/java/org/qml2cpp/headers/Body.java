package org.qml2cpp.headers;

import java.util.List;
import org.qml2cpp.diagnostic.SourceFile;

/**
 * The definition of a function.
 *
 * @param owner the class or namespace that it is in, as far as the text says
 * @param nodes a constructor's initialisers, and then the braces
 */
record Body(
    SourceFile source,
    String owner,
    String name,
    List<NativeClass.Parameter> parameters,
    List<Node> nodes) {}
