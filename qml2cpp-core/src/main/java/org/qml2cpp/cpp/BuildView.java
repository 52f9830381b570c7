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
 */
record BuildView(
    Text sourceDirectory,
    Text scaffoldDirectory,
    Text resourcePrefix,
    List<String> runtime,
    List<Text> generated,
    List<Text> scaffolds,
    List<Text> resources) {
  static BuildView of(BuildLayout layout, String resourcePrefix) {
    Map<Boolean, List<String>> byRuntime =
        layout.generated().stream()
            .collect(Collectors.partitioningBy(RuntimeFiles.FOR_MODELS::contains));
    return new BuildView(
        directory(layout.sourceDirectory()),
        directory(layout.scaffoldDirectory()),
        new Text(resourcePrefix),
        Stream.concat(
                RuntimeFiles.FOR_WRAPPERS.stream(), requireNonNull(byRuntime.get(true)).stream())
            .toList(),
        texts(requireNonNull(byRuntime.get(false))),
        texts(layout.scaffolds()),
        texts(layout.resources()));
  }

  private static Text directory(String way) {
    return new Text(way.isEmpty() ? "." : way);
  }

  private static List<Text> texts(List<String> paths) {
    return paths.stream().map(Text::new).toList();
  }
}
