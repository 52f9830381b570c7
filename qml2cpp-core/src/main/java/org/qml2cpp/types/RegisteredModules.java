package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.idioms.Glue;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.BuiltModule;

/** The modules that the project's C++ registers its types in, and that its build files make. */
final class RegisteredModules {
  /** An import that starts so, and that the project does not supply, is a library's. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(Qt|org\\.kde\\.|org\\.nemomobile\\.|Sailfish\\.|Nemo\\.|Lomiri\\.|Ubuntu\\.).*");

  /** The types whose URI is not known. Any import that nothing else supplies may have them. */
  final QmlModule unplaced = new QmlModule();

  /**
   * Those, and the types that register themselves, which a file of their module need not import.
   */
  final QmlModule anywhere = new QmlModule();

  private final DiskView disk;
  private final Map<String, QmlModule> modules = new HashMap<>();
  private final Map<Path, List<String>> urisOfSources = new HashMap<>();

  RegisteredModules(
      CppProject project,
      Function<List<Glue.Registration>, Supplier<@Nullable ObjectType>> types,
      Function<Path, ObjectType> files,
      DiskView disk) {
    this.disk = disk;
    project.glue().modules.forEach(this::named);
    project.build().modules.forEach(built -> add(built, files));
    Map<QmlModule, Map<String, List<Glue.Registration>>> exports = new LinkedHashMap<>();
    List<Glue.Registration> all = project.glue().registrations;
    Set<String> firstNames =
        all.stream()
            .filter(entry -> !entry.isSecondName())
            .map(Glue.Registration::name)
            .collect(Collectors.toSet());
    for (Glue.Registration entry : all) {
      List<String> own =
          entry
              .uri()
              .map(List::of)
              .orElseGet(
                  () ->
                      urisOfSources.getOrDefault(
                          withoutEnding(entry.position().file().path()), List.of()));
      List<String> likely =
          own.isEmpty() ? urisAround(entry.position().file().path(), project.build()) : own;
      List<QmlModule> homes =
          new ArrayList<>(
              entry.isSecondName() ? List.of() : likely.stream().map(this::named).toList());
      homes.addAll(
          entry.uri().isPresent()
              ? List.of()
              : own.isEmpty() ? List.of(anywhere, unplaced) : List.of(anywhere));
      for (QmlModule home :
          entry.isSecondName() && firstNames.contains(entry.name())
              ? List.<QmlModule>of()
              : homes) {
        exports
            .computeIfAbsent(home, key -> new LinkedHashMap<>())
            .computeIfAbsent(entry.name(), key -> new ArrayList<>())
            .add(entry);
      }
    }
    exports.forEach(
        (module, names) ->
            names.forEach(
                (name, entries) -> module.export(name, Version.LATEST, types.apply(entries))));
  }

  /** For a header that no target lists, the URIs of the modules of the nearest folder above it. */
  private static List<String> urisAround(Path file, Build build) {
    List<BuiltModule> above =
        build.modules.stream().filter(module -> file.startsWith(module.directory)).toList();
    int depth = above.stream().mapToInt(module -> module.directory.getNameCount()).max().orElse(0);
    return build.targets.stream().anyMatch(target -> target.sources.contains(file))
        ? List.of()
        : above.stream()
            .filter(module -> module.directory.getNameCount() == depth)
            .flatMap(module -> module.uri.stream())
            .distinct()
            .toList();
  }

  /** A target may list a class's source file and not its header. */
  private static Path withoutEnding(Path file) {
    return file.resolveSibling(PortablePaths.name(file).replaceFirst("\\.\\w+$", ""));
  }

  private void add(BuiltModule built, Function<Path, ObjectType> files) {
    built.uri.ifPresent(
        uri ->
            built.target.sources.stream()
                .map(RegisteredModules::withoutEnding)
                .distinct()
                .forEach(
                    source ->
                        urisOfSources.computeIfAbsent(source, key -> new ArrayList<>(1)).add(uri)));
    for (QmlModule module :
        built.uri.map(uri -> List.of(named(uri))).orElse(List.of(anywhere, unplaced))) {
      built.files.forEach(
          (file, names) ->
              names.forEach(
                  name -> {
                    if (file.toString().endsWith(".qml")) {
                      module.export(
                          name, Version.LATEST, () -> disk.isFile(file) ? files.apply(file) : null);
                    } else {
                      module.scripts.putIfAbsent(name, file);
                    }
                  }));
    }
    built.uri.ifPresent(
        uri ->
            built.imports.forEach(
                other ->
                    named(uri)
                        .reexports
                        .add(new QmlModule.Reexport(other, "", Availability.ALWAYS))));
  }

  private QmlModule named(String uri) {
    return modules.computeIfAbsent(uri, key -> new QmlModule());
  }

  /** The module that an import gives, if the project has it. */
  List<QmlModule> modulesFor(String uri) {
    return Stream.ofNullable(modules.get(uri)).toList();
  }

  static boolean isLibrary(String uri) {
    return LIBRARY.matcher(uri).matches();
  }

  Set<String> uris() {
    return modules.keySet();
  }
}
