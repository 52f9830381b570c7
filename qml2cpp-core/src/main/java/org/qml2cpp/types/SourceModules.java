package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The types and scripts of the modules that have no qmldir until CMake writes one. */
final class SourceModules {
  private final Map<String, QmlModule> byUri = new HashMap<>();
  private final Map<Path, SourceModule> homes = new HashMap<>();

  SourceModules(Workspace workspace) {
    for (SourceModule source : workspace.layout.modules()) {
      QmlModule module = byUri.computeIfAbsent(source.uri(), uri -> new QmlModule());
      for (Path file : source.files()) {
        homes.putIfAbsent(file, source);
        String name = SourceModule.nameOf(file).orElse(null);
        if (name != null && file.toString().endsWith(".qml")) {
          module.export(name, Version.LATEST, () -> workspace.unit(file).root());
        } else if (name != null) {
          module.scripts.putIfAbsent(name, file);
        }
      }
    }
  }

  @Nullable QmlModule named(String uri) {
    return byUri.get(uri);
  }

  Optional<SourceModule> homeOf(Path file) {
    return Optional.ofNullable(homes.get(file));
  }
}
