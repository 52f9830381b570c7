package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.qml2cpp.cpp.Text;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Cache;

/**
 * What CMake needs in order to run the generator without Maven, and to tell when. It is of one
 * machine, so it lies beside the cache and is never committed. qml2cppStep.cmake reads it.
 */
final class BuildRecord {
  /** A class of each jar that generating needs. */
  private static final List<String> LIBRARIES =
      List.of(
          "org/qml2cpp/Qml2Cpp.class",
          "org/antlr/v4/runtime/Token.class",
          "freemarker/template/Template.class",
          "com/fasterxml/jackson/core/JsonFactory.class",
          "com/github/difflib/DiffUtils.class");

  private static final String SETTINGS = "settings";
  private static final String RECORD = "record.cmake";
  private static final String WATCHED = "watched.cmake";

  private final Project project;
  private final Settings settings;
  private final Path directory;
  private final DiskView disk;

  BuildRecord(Project project) {
    this.project = project;
    this.settings = project.settings;
    this.disk = project.files.disk;
    this.directory = settings.outputDirectory().resolve(Cache.DIRECTORY);
  }

  /** Takes back the word that the output is current. */
  void discard() throws IOException {
    Files.deleteIfExists(directory.resolve(WATCHED));
  }

  /**
   * Records the settings, and if the run has succeeded, the state of what it looked up outside the
   * manifest.
   */
  void write(Set<String> lookups, byte[] manifest) throws IOException {
    Optional<MavenRun> maven = settings.maven().or(this::mavenBehindTheFlags);
    Map<String, String> files = new LinkedHashMap<>();
    String saved = SavedSettings.write(settings, maven);
    files.put(SETTINGS, saved);
    files.put(
        RECORD,
        sealed(howToRun(maven) + set("record_settings", List.of(Fingerprint.forCMake(saved)))));
    if (project.report.fails(settings)) {
      discard();
      disk.expect(directory.resolve(WATCHED), Fingerprint.ABSENT);
    } else {
      files.put(
          WATCHED,
          sealed(
              set("watched_manifest", List.of(Fingerprint.forCMake(manifest)))
                  + set("watched", watched(lookups))));
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      byte[] bytes = file.getValue().getBytes(UTF_8);
      if (!Arrays.equals(bytes, Disk.readIfPresent(directory.resolve(file.getKey())))) {
        Disk.replace(directory.resolve(file.getKey()), bytes);
      }
      disk.expect(directory.resolve(file.getKey()), Fingerprint.of(bytes));
    }
  }

  /**
   * For a run without Maven in a project that has a pom. Unless its settings are known to be the
   * pom's, CMake is told to go back to the pom, or one run with other flags would decide all later
   * builds.
   */
  private Optional<MavenRun> mavenBehindTheFlags() {
    Optional<Settings> last =
        lastSettings()
            .filter(earlier -> earlier.maven().filter(run -> disk.exists(run.pom())).isPresent());
    if (last.isEmpty()) {
      return MavenRun.impliedIn(settings.baseDirectory(), disk).map(MavenRun::overridden);
    }
    boolean isSame =
        SavedSettings.parametersOf(last.get()).equals(SavedSettings.parametersOf(settings));
    return last.get().maven().map(run -> isSame ? run : run.overridden());
  }

  /** Those of the last run, if its record is whole and of this very directory. */
  private Optional<Settings> lastSettings() {
    String saved = Objects.requireNonNullElse(Disk.textIfPresent(directory.resolve(SETTINGS)), "");
    String record = Objects.requireNonNullElse(Disk.textIfPresent(directory.resolve(RECORD)), "");
    return record.contains(set("record_settings", List.of(Fingerprint.forCMake(saved))))
        ? Optional.of(SavedSettings.read(saved, settings.progress()))
            .filter(last -> last.outputDirectory().equals(settings.outputDirectory()))
        : Optional.empty();
  }

  /** Starts CMake code with its own hash, so that a damaged file is never run. */
  private static String sealed(String code) {
    return "# " + Fingerprint.forCMake(code) + "\n" + code;
  }

  /** The release plugin deletes the settings file that it gives Maven, and so may a user. */
  private static String settingsOption(Path file) {
    String path = new Text(PortablePaths.absolute(file)).cmake();
    return "if(EXISTS \"%s\")\n    list(APPEND record_maven_options \"--settings=%s\")\nendif()\n"
        .formatted(path, path);
  }

  private String howToRun(Optional<MavenRun> maven) throws IOException {
    Set<Path> classPath = new LinkedHashSet<>();
    LIBRARIES.forEach(name -> placeOf(name).ifPresent(classPath::add));
    boolean canRun = placeOf(LIBRARIES.get(0)).isPresent();
    List<String> tools = new ArrayList<>();
    StringJoiner joined = new StringJoiner(File.pathSeparator, "set(record_class_path \"", "\")\n");
    for (Path jar : classPath) {
      add(
          tools,
          "time",
          Long.toString(disk.modificationTimeOf(jar).toInstant().getEpochSecond()),
          jar);
      joined.add(new Text(PortablePaths.absolute(jar)).cmake());
    }
    List<String> poms = new ArrayList<>();
    maven.ifPresent(run -> run.poms().forEach((pom, hash) -> add(poms, "content", hash, pom)));
    Path java =
        Path.of(
            System.getProperty("java.home"),
            "bin",
            File.separatorChar == '/' ? "java" : "java.exe");
    boolean canShare =
        System.getProperty("java.vm.info", "").contains("sharing")
            && classPath.stream().allMatch(Files::isRegularFile);
    return set("record_directory", Optional.of(disk.realPathOf(settings.outputDirectory())))
        + set(
            "record_scaffolds",
            Optional.of(settings.scaffoldDirectory()).filter(unused -> settings.scaffold()))
        + set("record_java", Optional.of(java).filter(unused -> canRun))
        + set("record_can_share", List.of(String.valueOf(canShare)))
        + joined
        + set("record_tools", tools)
        + set("record_pom", maven.map(MavenRun::pom))
        + set("record_reactor", maven.map(MavenRun::reactor))
        + set("record_maven_home", maven.flatMap(MavenRun::home))
        + set("record_maven_options", maven.map(MavenRun::options).orElse(List.of()))
        + maven.flatMap(MavenRun::settingsFile).map(BuildRecord::settingsOption).orElse("")
        + set(
            "record_is_overridden",
            List.of(String.valueOf(maven.filter(MavenRun::isOverridden).isPresent())))
        + set("record_poms", poms);
  }

  /** The jar or directory that has a class, if it is a plain file. */
  private static Optional<Path> placeOf(String name) {
    String url = String.valueOf(BuildRecord.class.getResource("/" + name));
    String place =
        url.endsWith(name)
            ? url.substring(0, url.length() - name.length()).replaceFirst("^jar:(.*)!/$", "$1")
            : "";
    try {
      return place.startsWith("file:")
          ? Optional.of(Path.of(URI.create(place))).filter(Files::exists)
          : Optional.empty();
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  /**
   * CMake finds a new file in the source directory by itself, so lookups in vain there are left
   * out.
   */
  private List<String> watched(Set<String> lookups) {
    List<String> fields = new ArrayList<>();
    Set<Path> files = new TreeSet<>(project.outerFiles());
    Set<Path> listed = new TreeSet<>();
    settings.templateDirectory().ifPresent(listed::add);
    for (ModuleFolders.Folder folder : project.folders) {
      if (!folder.module().directory().equals(settings.sourceDirectory())) {
        files.add(folder.module().directory().resolve(ModuleFolders.LISTS));
        folder.module().files().forEach(file -> listed.add(requireNonNull(file.getParent())));
      }
    }
    for (String name : lookups) {
      if (!project.resources.containsKey(name)) {
        Path path = project.pathOf(name);
        boolean isListed = name.endsWith(Freshness.DIRECTORY);
        if (!path.startsWith(settings.sourceDirectory())
            || project.isInLibrary(path)
            || (!isListed && project.files.isReadable(path))) {
          (isListed ? listed : files).add(path);
        }
      }
    }
    files.forEach(
        file ->
            add(
                fields,
                "content",
                project.files.isReadable(file)
                    ? project.files.hashForCMake(file)
                    : Fingerprint.ABSENT,
                file));
    listed.forEach(folder -> add(fields, "names", Fingerprint.forCMake(namesIn(folder)), folder));
    return fields;
  }

  private String namesIn(Path folder) {
    Set<String> names = new TreeSet<>(project.files.qmlFilesIn(folder));
    if (settings.templateDirectory().filter(folder::equals).isPresent()) {
      project.templates().stream()
          .filter(file -> folder.equals(file.getParent()))
          .map(PortablePaths::name)
          .filter(name -> name.endsWith(".ftl"))
          .forEach(names::add);
    }
    return String.join(";", names);
  }

  private static void add(List<String> fields, String way, String state, Path path) {
    Collections.addAll(fields, way, state, PortablePaths.absolute(path));
  }

  private static String set(String name, Optional<Path> path) {
    return set(name, List.of(path.map(PortablePaths::absolute).orElse("")));
  }

  private static String set(String name, List<String> values) {
    StringBuilder text = new StringBuilder("set(").append(name);
    values.forEach(value -> text.append(" \"").append(new Text(value).cmake()).append('"'));
    return text.append(values.isEmpty() ? " \"\")\n" : ")\n").toString();
  }
}
