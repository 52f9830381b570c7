package org.qml2cpp.cpp;

import java.util.List;

/** The files that one wrapper, or one named class, gives. */
public record Rendered(List<GeneratedFile> files, List<Scaffold> scaffolds) {

  public static final Rendered NOTHING = new Rendered(List.of(), List.of());
}
