package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Diagnostics;

/** The types that one import offers, and the modules that it imports for its user in turn. */
final class QmlModule {
  /** A type under one name, from one version on. */
  record Export(Version since, Supplier<@Nullable ObjectType> type) {}

  /** A re-exported module; a version of "auto" is the one that the user asked for. */
  record Reexport(String uri, String version) {}

  final Map<String, List<Export>> exports = new HashMap<>();
  final List<Reexport> reexports = new ArrayList<>();

  /** The classes that its type descriptions define. */
  final Map<String, NativeType> classes = new HashMap<>();

  /** The files and directories that it was read from. */
  final Set<Path> inputs = new HashSet<>();

  /** What was wrong with those files. */
  final Diagnostics problems = new Diagnostics();

  /** The scripts that whoever imports it can name. */
  final Map<String, Path> scripts = new HashMap<>();

  void export(String name, Version since, Supplier<@Nullable ObjectType> type) {
    exports.computeIfAbsent(name, key -> new ArrayList<>()).add(new Export(since, type));
  }

  /** The newest type of this name that the version sees. */
  @Nullable ObjectType find(String name, Version version) {
    Export best = null;
    for (Export export : exports.getOrDefault(name, List.of())) {
      if (version.sees(export.since()) && (best == null || export.since().isAfter(best.since()))) {
        best = export;
      }
    }
    return best == null ? null : best.type().get();
  }
}
