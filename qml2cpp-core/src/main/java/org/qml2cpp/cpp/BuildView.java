package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The input of the CMake and resource templates.
 *
 * @param runtime the runtime's C++ files
 * @param units the sources that are compiled together, each group with "|" between its files
 */
record BuildView(
    Text sourceDirectory,
    Text scaffoldDirectory,
    Text resourcePrefix,
    String exportMacro,
    List<String> runtime,
    List<Text> generated,
    List<Text> units,
    List<Text> scaffolds,
    List<Text> resources) {
  static BuildView of(BuildLayout layout, CppOptions options) {
    // Whoever links a library takes the runtime from it, and may have models though it has none.
    Predicate<String> isNeeded =
        file ->
            options.exportMacro().isPresent()
                || layout.generated().contains(file)
                || (options.module().isEmpty() ? RuntimeFiles.FOR_WRAPPERS : RuntimeFiles.FOR_ALL)
                    .contains(file);
    return new BuildView(
        directory(layout.sourceDirectory()),
        directory(layout.scaffoldDirectory()),
        new Text(options.resourcePrefix()),
        options.exportMacro().orElse(""),
        RuntimeFiles.ALL.stream().filter(isNeeded).toList(),
        texts(
            layout.generated().stream().filter(file -> !RuntimeFiles.ALL.contains(file)).toList()),
        texts(units(layout.families())),
        texts(layout.scaffolds()),
        texts(layout.resources()));
  }

  /** A class that several QML files share stays apart, so that none of them recompiles another. */
  private static List<String> units(List<List<String>> families) {
    Map<String, Long> users =
        families.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(path -> path, Collectors.counting()));
    return families.stream()
        .map(
            family ->
                family.stream()
                    .filter(path -> path.endsWith(".cpp") && requireNonNull(users.get(path)) == 1)
                    .filter(path -> !RuntimeFiles.ALL.contains(path))
                    .toList())
        .filter(sources -> sources.size() > 1)
        .map(sources -> String.join("|", sources))
        .toList();
  }

  /** Whether a header of the user's has the name of one of Windows or macOS. */
  boolean hidesSystemHeader() {
    return scaffolds.stream().map(Text::plain).anyMatch(PlatformNames::hidesSystemHeader);
  }

  static Text directory(String way) {
    return new Text(way.isEmpty() ? "." : way);
  }

  private static List<Text> texts(List<String> paths) {
    return paths.stream().map(Text::new).toList();
  }
}
