package org.qml2cpp.project;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;

/** What only a configured CMake build knows. It adds to the sources, and never replaces them. */
public final class BuildDirectory {
  private static final String CACHE = "CMakeCache.txt";
  private static final Pattern OF_TOOLS =
      Pattern.compile("\\..*|CMakeFiles|.*_autogen|vcpkg_installed");
  private static final Pattern HEADER = Pattern.compile("(?!ui_).*\\.h(h|pp|xx)?");
  private static final Pattern FLAG =
      Pattern.compile(
          "(?:^|\\s)(?:-I|/I|-isystem|([-/]D))\\s*+((?:\\\\.|\"[^\"]*+\"|[^\\s\"\\\\])++)");
  private static final Pattern QT = Pattern.compile("(?m)^Qt([56])_DIR:\\w++=(.++)$");
  private static final Pattern IMPORT_PATH =
      Pattern.compile("(?m)^(?:QT_)?QML_IMPORT_PATH:\\w++=(.++)$");

  /** One for each set of flags in {@code compile_commands.json}. */
  public final List<Target> targets = new ArrayList<>();

  /** The headers that the build has made, apart from those of Qt's tools. */
  public final List<Path> headers = new ArrayList<>();

  /** The {@code qmldir} of each module that it has made. */
  public final List<Path> qmldirs = new ArrayList<>();

  /** Where its Qt and its libraries have their QML modules. */
  public final List<Path> importPaths = new ArrayList<>();

  /** The files that could not be read. */
  public final List<Gap> unread = new ArrayList<>();

  /** Stands for a project that has not been built. */
  public BuildDirectory() {}

  /** Whether CMake has configured a build in a directory. */
  public static boolean isOne(Path directory, DiskView disk) {
    return disk.isFile(directory.resolve(CACHE));
  }

  public static BuildDirectory read(Path directory, DiskView disk) {
    BuildDirectory build = new BuildDirectory();
    build.addProducts(directory, disk);
    build.addImportPaths(directory, disk);
    Path commands = directory.resolve("compile_commands.json");
    if (disk.isFile(commands)) {
      try (JsonParser json = new JsonFactory().createParser(disk.open(commands))) {
        build.addCommands(json, directory);
      } catch (IOException damaged) {
        build.unread.add(Gap.skippedFile(SourceFile.startOf(commands)));
      }
    }
    return build;
  }

  private void addProducts(Path directory, DiskView disk) {
    try {
      for (DirectoryEntry entry : disk.list(directory)) {
        if (entry.isPlainDirectory()) {
          if (!OF_TOOLS.matcher(entry.name()).matches()) {
            addProducts(entry.path(), disk);
          }
        } else if (entry.name().equals("qmldir")) {
          qmldirs.add(entry.path());
        } else if (HEADER.matcher(entry.name()).matches()) {
          headers.add(entry.path());
        }
      }
    } catch (IOException unlistable) {
      unread.add(Gap.skippedFile(SourceFile.startOf(directory)));
    }
  }

  /**
   * Qt's package is in lib/cmake/Qt6, and distributions differ in where its modules are from there.
   */
  private void addImportPaths(Path directory, DiskView disk) {
    String cache = disk.textOf(directory.resolve(CACHE));
    List<String> candidates = new ArrayList<>();
    IMPORT_PATH
        .matcher(cache)
        .results()
        .forEach(found -> candidates.addAll(CMakeValue.split(found.group(1).strip())));
    QT.matcher(cache)
        .results()
        .forEach(
            found ->
                Stream.of("/../../qt" + found.group(1) + "/qml", "/../../qml", "/../../../qml")
                    .forEach(way -> candidates.add(found.group(2).strip() + way)));
    candidates.stream()
        .map(path -> PortablePaths.resolve(directory, path))
        .filter(disk::isDirectory)
        .distinct()
        .forEach(importPaths::add);
  }

  private void addCommands(JsonParser json, Path build) throws IOException {
    Map<List<String>, Target> byFlags = new HashMap<>();
    Map<String, String> entry = new HashMap<>();
    String field = "";
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (token == JsonToken.FIELD_NAME) {
        field = json.getText();
      } else if (token == JsonToken.VALUE_STRING && field.equals("arguments")) {
        entry.merge(
            "command",
            json.getText().replaceAll("[\\s\"\\\\]", "\\\\$0"),
            (before, next) -> before + " " + next);
      } else if (token == JsonToken.VALUE_STRING) {
        entry.put(field, json.getText());
      } else if (token == JsonToken.END_OBJECT) {
        Path directory = PortablePaths.resolve(build, entry.getOrDefault("directory", "."));
        List<MatchResult> flags =
            FLAG.matcher(entry.getOrDefault("command", "")).results().toList();
        byFlags
            .computeIfAbsent(
                flags.stream().map(MatchResult::group).toList(), key -> targetOf(flags, directory))
            .sources
            .add(PortablePaths.resolve(directory, entry.getOrDefault("file", ".")));
        entry.clear();
      }
    }
  }

  private Target targetOf(List<MatchResult> flags, Path directory) {
    Target target = new Target("");
    for (MatchResult flag : flags) {
      String value = flag.group(2).replaceAll("\\\\([\\s\"\\\\])|\"", "$1");
      if (flag.group(1) == null) {
        target.includeDirectories.add(PortablePaths.resolve(directory, value));
      } else {
        target.define(value);
      }
    }
    targets.add(target);
    return target;
  }
}
