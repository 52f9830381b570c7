package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.BuildFormat;
import org.qml2cpp.project.FileTree;
import org.qml2cpp.types.SourceFiles;

/**
 * What a project's build files say. That depends on their texts and on the names of all files, so
 * it is cached by both.
 *
 * @param scripts the files that were read
 */
record BuildFiles(Build build, List<SourceFile> scripts) {
  /** Takes all the files that the scripts can see. */
  static BuildFiles read(Path directory, List<Path> paths, SourceFiles files) {
    StringBuilder names = new StringBuilder();
    paths.forEach(path -> names.append(PortablePaths.relative(directory, path)).append('\0'));
    String listing = Fingerprint.of(names.toString());
    boolean canCache = files.disk.isConsistent();
    Optional<BuildFiles> cached =
        files
            .cache
            .find(FileCache.Part.BUILD, directory, listing)
            .filter(in -> canCache)
            .flatMap(in -> ifUnchanged(in, files));
    if (cached.isPresent()) {
      return cached.get();
    }
    Map<Path, Optional<SourceFile>> texts = new LinkedHashMap<>();
    Build build =
        Build.read(
            new FileTree(directory, paths, file -> texts.computeIfAbsent(file, files::readOnce)));
    if (canCache) {
      files.cache.put(
          FileCache.Part.BUILD,
          directory,
          listing,
          out -> {
            out.list(
                texts.entrySet(), text -> out.path(text.getKey()).text(stateOf(text.getValue())));
            BuildFormat.write(build, out);
          });
    }
    return new BuildFiles(build, texts.values().stream().flatMap(Optional::stream).toList());
  }

  private static Optional<BuildFiles> ifUnchanged(Decoder in, SourceFiles files) {
    List<SourceFile> scripts = new ArrayList<>();
    for (int i = in.number(); i > 0; i--) {
      Optional<SourceFile> script = files.readOnce(in.path());
      if (!stateOf(script).equals(in.text())) {
        return Optional.empty();
      }
      script.ifPresent(scripts::add);
    }
    return Optional.of(new BuildFiles(BuildFormat.read(in), scripts));
  }

  private static String stateOf(Optional<SourceFile> script) {
    return script.map(file -> Fingerprint.of(file.text())).orElse(Fingerprint.ABSENT);
  }
}
