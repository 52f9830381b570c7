package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;

/**
 * Speaks of files that get into the program by lying beside the QML, and of those that are kept out
 * of it wrongly.
 */
final class ResourceCheck {
  private static final Set<String> ASSET_KINDS =
      Set.of(
          """
      png jpg jpeg gif svg svgz webp bmp ico icns cur tif tiff avif heic astc ktx ktx2 pkm dds hdr exr \
      ttf otf ttc woff woff2 wav mp3 ogg oga opus flac m4a aac mp4 m4v ogv webm mov mkv avi \
      qsb frag vert glsl hlsl comp mesh gltf glb obj qad qm json conf theme xml csv html css txt"""
              .split(" ", 0));

  private static final int MOST_NAMED = 8;

  private ResourceCheck() {}

  /** One warning for each folder that has files of no known kind which no QML or script names. */
  static void findUnused(Project project, Diagnostics diagnostics) {
    List<String> unknown = new ArrayList<>();
    for (String path : project.ownResources().keySet()) {
      if (!SourceTree.isParsed(path)
          && !ASSET_KINDS.contains(
              path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))) {
        unknown.add(path);
      }
    }
    NamesInStrings names =
        new NamesInStrings(unknown.stream().map(PortablePaths::lastNameOf).toList());
    for (String code : project.resources.keySet()) {
      if (!names.missing().isEmpty() && SourceTree.isParsed(code)) {
        names.search(project.files.decoded(project.fileOf(code)));
      }
    }
    unknown.removeIf(path -> !names.missing().contains(PortablePaths.lastNameOf(path)));
    Map<String, List<String>> byFolder = new TreeMap<>();
    unknown.forEach(
        path ->
            byFolder
                .computeIfAbsent(PortablePaths.directoryOf(path), key -> new ArrayList<>())
                .add(path));
    byFolder
        .values()
        .forEach(
            paths ->
                diagnostics.add(
                    Diagnostic.of(
                        Code.UNUSED_RESOURCE,
                        project.fileOf(paths.get(0)),
                        "the program gets a copy of "
                            + String.join(
                                ", ", paths.subList(0, Math.min(paths.size(), MOST_NAMED)))
                            + (paths.size() > MOST_NAMED
                                ? " and " + (paths.size() - MOST_NAMED) + " more"
                                : "")
                            + ", which no QML names",
                        "add what it does not need to resourceExcludes, and name the rest in a QML comment, in quotes")));
  }

  /** An error for each QML file or script that was used, but that the program would lack. */
  static void findExcluded(Project project, Set<String> lookups) {
    Globs excludes = new Globs(project.settings.resourceExcludes());
    for (String name : project.settings.resourceExcludes().isEmpty() ? Set.<String>of() : lookups) {
      Path file = project.pathOf(name);
      if (excludes.matches(name)
          && !name.startsWith("../")
          && SourceTree.isParsed(name)
          && project.files.isReadable(file)
          && !project.isInLibrary(file)) {
        project.report.diagnostics.add(
            Diagnostic.of(
                Code.EXCLUDED_RESOURCE,
                file,
                "other QML uses this file, but resourceExcludes leaves it out",
                "narrow the pattern"));
      }
    }
  }
}
