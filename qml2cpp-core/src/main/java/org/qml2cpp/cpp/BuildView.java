package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    Map<Boolean, List<String>> byRuntime =
        layout.generated().stream()
            .collect(Collectors.partitioningBy(RuntimeFiles.OPTIONAL::contains));
    // Whoever links a library takes the runtime from it, and may have models though it has none.
    List<String> optional =
        options.exportMacro().isPresent()
            ? RuntimeFiles.OPTIONAL
            : requireNonNull(byRuntime.get(true));
    return new BuildView(
        directory(layout.sourceDirectory()),
        directory(layout.scaffoldDirectory()),
        new Text(options.resourcePrefix()),
        options.exportMacro().orElse(""),
        Stream.concat(RuntimeFiles.FOR_WRAPPERS.stream(), optional.stream()).toList(),
        texts(requireNonNull(byRuntime.get(false))),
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
                    .filter(path -> !RuntimeFiles.OPTIONAL.contains(path))
                    .toList())
        .filter(sources -> sources.size() > 1)
        .map(sources -> String.join("|", sources))
        .toList();
  }

  /** Whether a header of the user's has the name of one of Windows or macOS. */
  boolean hidesSystemHeader() {
    return scaffolds.stream().map(Text::plain).anyMatch(PlatformNames::hidesSystemHeader);
  }

  private static Text directory(String way) {
    return new Text(way.isEmpty() ? "." : way);
  }

  private static List<Text> texts(List<String> paths) {
    return paths.stream().map(Text::new).toList();
  }
}
