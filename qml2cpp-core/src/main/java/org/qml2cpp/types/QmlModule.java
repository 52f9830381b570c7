package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Diagnostics;

/** The types that one import offers, and the modules that it imports for its user in turn. */
final class QmlModule {
  /** How a type comes to be in a module, which decides who sees it. */
  enum Listing {
    PUBLIC,
    /** The qmldir says {@code internal}: only the files of its own directory see it. */
    INTERNAL,
    /** A file that the qmldir does not list: an import by URI does not see it. */
    UNLISTED
  }

  /** A type under one name, from one version of the module on. */
  record Export(
      Version since,
      Supplier<@Nullable ObjectType> type,
      Listing listing,
      Availability availability) {}

  /** A re-exported module; a version of "auto" is the one that the user asked for. */
  record Reexport(String uri, String version, Availability availability) {}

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
    export(name, new Export(since, type, Listing.PUBLIC, Availability.ALWAYS));
  }

  void export(String name, Export export) {
    exports.computeIfAbsent(name, key -> new ArrayList<>()).add(export);
  }

  /** The newest type of this name, whoever may see it. */
  @Nullable ObjectType find(String name) {
    return find(name, export -> true);
  }

  /** The newest type of this name among some exports. */
  @Nullable ObjectType find(String name, Predicate<Export> isSeen) {
    Export best = null;
    for (Export export : exports.getOrDefault(name, List.of())) {
      if (isSeen.test(export) && (best == null || export.since().isAfter(best.since()))) {
        best = export;
      }
    }
    return best == null ? null : best.type().get();
  }

  /** Whether its qmldir has a line for a name, so that a file of that name is not looked for. */
  boolean lists(String name) {
    return exports.getOrDefault(name, List.of()).stream()
        .anyMatch(export -> export.listing() != Listing.UNLISTED);
  }

  /** The version that an import without one gets. */
  Version newestVersion() {
    Version newest = Version.LATEST;
    for (List<Export> all : exports.values()) {
      for (Export export : all) {
        newest = export.since().isAfter(newest) ? export.since() : newest;
      }
    }
    return newest;
  }
}
