package org.qml2cpp.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A QML module that the build makes. */
public final class BuiltModule {
  /** Nothing if it cannot be evaluated. */
  public final Optional<String> uri;

  /** The target whose {@code QML_ELEMENT} classes it has. */
  public final Target target;

  public final Path directory;

  /** Its QML files and scripts, each with the names that it has in the module. */
  public final Map<Path, List<String>> files = new LinkedHashMap<>();

  /** The URIs of the modules that come with it. */
  public final List<String> imports = new ArrayList<>();

  boolean isWhole = true;

  BuiltModule(String uri, Target target, Path directory) {
    this.uri = Optional.of(uri).filter(text -> !text.isEmpty() && Unknown.isAbsentFrom(text));
    this.target = target;
    this.directory = directory;
  }

  /** False if it has files that could not be evaluated. */
  public boolean isWhole() {
    return isWhole;
  }
}
