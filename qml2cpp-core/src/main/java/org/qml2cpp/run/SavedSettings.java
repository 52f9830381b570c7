package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;

/**
 * Settings as text: a line for each value, with its name in front. Those for one run only, such as
 * force, are left out.
 */
public final class SavedSettings {
  private final Map<String, List<String>> values = new HashMap<>();

  private SavedSettings(String text) {
    text.lines()
        .map(line -> line.split("=", 2))
        .forEach(
            sides ->
                values
                    .computeIfAbsent(sides[0], key -> new ArrayList<>())
                    .add(sides.length > 1 ? URLDecoder.decode(sides[1], UTF_8) : ""));
  }

  /**
   * The plugin's parameters by their names. Each is a list, a map, an optional or a plain value.
   */
  static Map<String, Object> parametersOf(Settings settings) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("sourceDirectory", settings.sourceDirectory());
    all.put("module", settings.module());
    all.put("includes", settings.includes());
    all.put("excludes", settings.excludes());
    all.put("resourceExcludes", settings.resourceExcludes());
    all.put("outputDirectory", settings.outputDirectory());
    all.put("scaffoldDirectory", settings.scaffoldDirectory());
    all.put("scaffold", settings.scaffold());
    all.put("importPaths", settings.importPaths());
    all.put("qtVersion", settings.qtVersion());
    all.put("namespace", settings.namespace());
    all.put("directoryNamespaces", settings.directoryNamespaces());
    all.put("contextPrefix", settings.contextPrefix());
    all.put("contextTypes", settings.contextTypes());
    all.put("resourcePrefix", settings.resourcePrefix());
    all.put("exportMacro", settings.exportMacro());
    all.put("inferTypes", settings.inferTypes());
    all.put("templateDirectory", settings.templateDirectory());
    all.put("encoding", settings.encoding());
    all.put("failOnWarning", settings.failOnWarning());
    all.put("failOnUnchecked", settings.failOnUnchecked());
    all.put("maxNotes", settings.maxNotes());
    all.put("accessors", settings.publicAccessors() ? "public" : "protected");
    all.put("lint", settings.lint().isInGenerate());
    all.put("rules", settings.lint().rules());
    all.put("cppDirectories", settings.lint().cppDirectories());
    all.put("baseline", settings.lint().baseline());
    return all;
  }

  static String write(Settings settings, Optional<MavenRun> maven) {
    StringBuilder text = new StringBuilder();
    put(text, "baseDirectory", settings.baseDirectory());
    put(text, "buildDirectory", settings.buildDirectory());
    parametersOf(settings).forEach((name, value) -> put(text, name, value));
    maven.ifPresent(
        run -> {
          put(text, "pom", run.pom());
          put(text, "reactor", run.reactor());
          put(text, "mavenHome", run.home());
          put(text, "mavenOptions", run.options());
          put(text, "mavenSettings", run.settingsFile());
          put(text, "poms", run.poms());
          put(text, "isOverridden", run.isOverridden());
        });
    return text.toString();
  }

  private static void put(StringBuilder text, String name, Object value) {
    if (value instanceof List<?> list) {
      list.forEach(item -> put(text, name, item));
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(item -> put(text, name, item));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> put(text, name, List.of(key, item)));
    } else {
      // A URI holds any name in any locale.
      String plain =
          value instanceof Path path
              ? path.toUri().toString().replaceFirst("(?<=[^/:])/$", "")
              : value.toString();
      text.append(name).append('=').append(PortablePaths.percentEncode(plain)).append('\n');
    }
  }

  /** The same settings for a module, whose resources then lie where Qt expects them. */
  static Settings withModule(Settings settings, String uri) {
    String prefix =
        settings.resourcePrefix().equals("/")
            ? "/qt/qml/" + uri.replace('.', '/') + "/"
            : settings.resourcePrefix();
    StringBuilder first = new StringBuilder(); // of two values, the first counts
    put(first, "module", uri);
    put(first, "resourcePrefix", prefix);
    return read(first + write(settings, settings.maven()), settings.progress());
  }

  /** The same settings with the parameter {@code lint} on. */
  static Settings withLint(Settings settings) {
    return read("lint=true\n" + write(settings, settings.maven()), settings.progress());
  }

  /** The same settings, as those of the pom that has just been written with them. */
  static Settings ofNewPom(Settings settings) {
    return read(
        write(settings, MavenRun.impliedIn(settings.baseDirectory(), new DiskView())),
        settings.progress());
  }

  public static Settings read(String text, Consumer<String> progress) {
    SavedSettings saved = new SavedSettings(text);
    return new Settings(
        saved.path("baseDirectory"),
        saved.path("sourceDirectory"),
        saved.optional("module"),
        saved.path("outputDirectory"),
        saved.path("scaffoldDirectory"),
        saved.list("importPaths").stream().map(SavedSettings::pathOf).toList(),
        saved.optional("qtVersion"),
        saved.optional("templateDirectory").map(SavedSettings::pathOf),
        List.of(),
        saved.list("includes"),
        saved.list("excludes"),
        saved.list("resourceExcludes"),
        saved.is("scaffold"),
        saved.text("namespace"),
        saved.is("directoryNamespaces"),
        saved.text("contextPrefix"),
        saved.map("contextTypes", name -> name),
        saved.text("resourcePrefix"),
        saved.text("accessors").equals("public"),
        saved.optional("exportMacro"),
        saved.is("inferTypes"),
        saved.text("encoding"),
        saved.is("failOnWarning"),
        saved.is("failOnUnchecked"),
        Integer.parseInt(saved.text("maxNotes")),
        /* force= */ false,
        /* skip= */ false,
        /* release= */ false,
        new LintSettings(
            saved.optional("lint").filter(Boolean::parseBoolean).isPresent(),
            saved.map("rules", tag -> tag),
            saved.list("cppDirectories").stream().map(SavedSettings::pathOf).toList(),
            Optional.empty(),
            saved.optional("baseline").map(SavedSettings::pathOf),
            false,
            Optional.empty()),
        saved.path("buildDirectory"),
        saved
            .optional("pom")
            .map(
                pom ->
                    new MavenRun(
                        pathOf(pom),
                        saved.path("reactor"),
                        saved.optional("mavenHome").map(SavedSettings::pathOf),
                        saved.list("mavenOptions"),
                        saved.optional("mavenSettings").map(SavedSettings::pathOf),
                        saved.map("poms", SavedSettings::pathOf),
                        /* hasOtherExecutions= */ false,
                        saved.optional("isOverridden").filter(Boolean::parseBoolean).isPresent())),
        "cmake --build",
        progress);
  }

  private List<String> list(String name) {
    return values.getOrDefault(name, List.of());
  }

  private Optional<String> optional(String name) {
    return list(name).stream().findFirst();
  }

  private String text(String name) {
    return optional(name).orElseThrow(() -> new IllegalArgumentException("it has no " + name));
  }

  private boolean is(String name) {
    return Boolean.parseBoolean(text(name));
  }

  private Path path(String name) {
    return pathOf(text(name));
  }

  private static Path pathOf(String uri) {
    return Path.of(URI.create(uri));
  }

  private <K> Map<K, String> map(String name, Function<String, K> key) {
    Map<K, String> map = new TreeMap<>();
    for (int i = 0; i + 1 < list(name).size(); i += 2) {
      map.put(key.apply(list(name).get(i)), list(name).get(i + 1));
    }
    return map;
  }
}
