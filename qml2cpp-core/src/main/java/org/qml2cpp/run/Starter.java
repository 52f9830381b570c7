package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qml2cpp.cpp.Text;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;

/**
 * The goal init: gives a project what it lacks for a first build. It replaces no file but its own
 * CMake file.
 */
public final class Starter {
  private static final String BOOTSTRAP = "cmake/Qml2Cpp.cmake";
  private static final String MARK =
      "# Written by qml2cpp's init, which replaces it while it has this line. Commit it.\n";
  private static final String INCLUDE = "_qml2cpp_include(";
  private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

  private final Workers workers;
  private final RunReport report;
  private Settings settings;

  public Starter(Settings settings, Workers workers, RunReport report) {
    this.settings = settings;
    this.workers = workers;
    this.report = report;
  }

  /** Takes the settings of a project without any, since a new pom names only the others. */
  public void run(Settings defaults, String version) {
    Path base = settings.baseDirectory();
    String name =
        base.getFileName() == null
            ? ""
            : PortablePaths.name(base)
                .replaceAll("[^A-Za-z0-9_.-]+", "-")
                .replaceAll("^[^A-Za-z]+", "");
    boolean lacksQml =
        Project.open(settings, workers, new RunReport()).qmlFiles().findAny().isEmpty();
    if (lacksQml
        && SourceTree.list(base, List.of(), new DiskView(), new Diagnostics()).keySet().stream()
            .anyMatch(path -> path.endsWith(".qml"))) {
      report.diagnostics.add(
          Diagnostic.of(
              Code.BAD_CONFIGURATION,
              settings.sourceDirectory(),
              "the project has QML, but not in sourceDirectory",
              "set sourceDirectory to where it is"));
      return;
    }
    try {
      if (!Files.exists(base.resolve("pom.xml"))) {
        if (lacksQml && settings.module().isEmpty()) {
          settings = SavedSettings.withModule(settings, "App");
        }
        settings = SavedSettings.withLint(settings);
        create(
            base.resolve("pom.xml"),
            "pom.xml",
            Map.of(
                "name",
                name.isEmpty() ? "app" : name,
                "version",
                version,
                "parameters",
                parameters(defaults)));
        settings = SavedSettings.ofNewPom(settings);
      }
      if (lacksQml) {
        createApplication();
      }
      writeBootstrap(base.resolve(BOOTSTRAP));
    } catch (IOException e) {
      report.diagnostics.add(Diagnostic.of(Code.UNWRITABLE, base, e));
      return;
    }
    Generation.run(settings, workers, report);
    advise(
        base.resolve(ModuleFolders.LISTS),
        "Qml2Cpp.cmake",
        "add include("
            + BOOTSTRAP
            + ") and qml2cpp_target_sources(<your target>) after find_package and the target");
    if (settings.maven().isEmpty()) {
      advise(
          base.resolve("pom.xml"),
          "qml2cpp-maven-plugin",
          "declare org.qml2cpp:qml2cpp-maven-plugin:"
              + version
              + " with the goal generate, so that a fresh clone can build");
    }
  }

  private void advise(Path file, String sign, String advice) {
    if (!Objects.requireNonNullElse(Disk.textIfPresent(file), "").contains(sign)) {
      report.diagnostics.add(
          Diagnostic.of(
              Code.NOT_CONNECTED,
              file,
              "this file is yours, and does not use qml2cpp yet",
              advice));
    }
  }

  private void createApplication() throws IOException {
    Path base = settings.baseDirectory();
    Path cpp = settings.scaffoldDirectory();
    String namespace = settings.namespace();
    Map<String, String> values =
        Map.of(
            "module",
            settings.module().orElse(""),
            "scope",
            namespace.isEmpty() ? "" : namespace + "::",
            "open",
            namespace.isEmpty() ? "" : "namespace " + namespace + " {\n\n",
            "close",
            namespace.isEmpty() ? "" : "\n} // namespace " + namespace + "\n",
            "qmlModule",
            qmlModule(),
            "main",
            new Text(PortablePaths.relative(base, cpp.resolve("main.cpp"))).cmake());
    create(
        settings.sourceDirectory().resolve("Main.qml"),
        settings.module().isPresent() ? "Main.qml" : "Plain.qml",
        values);
    if (settings.module().isPresent()) {
      create(settings.sourceDirectory().resolve("Counter.qml"), "Counter.qml", values);
      create(cpp.resolve("counter.h"), "counter.h", values);
    }
    create(cpp.resolve("main.cpp"), "main.cpp", values);
    create(base.resolve(ModuleFolders.LISTS), ModuleFolders.LISTS, values);
    create(base.resolve(".gitignore"), "gitignore", values);
  }

  /** Qt's command can put a module only in a resource folder that ends with the module's path. */
  private String qmlModule() throws IOException {
    String uri = settings.module().orElse("");
    String path = uri.replace('.', '/');
    String prefix = settings.resourcePrefix();
    if (uri.isEmpty() || !prefix.endsWith("/" + path + "/")) {
      return "";
    }
    String root = prefix.substring(0, Math.max(1, prefix.length() - path.length() - "//".length()));
    return "\n"
        + filled("module.cmake", Map.of("module", uri, "root", new Text(root).cmake()))
        + "\n";
  }

  private static String filled(String template, Map<String, String> values) throws IOException {
    return PLACEHOLDER
        .matcher(resource("init/" + template + ".in"))
        .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(values.get(found.group(1)))));
  }

  private void create(Path file, String template, Map<String, String> values) throws IOException {
    String text = filled(template, values);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) && Disk.create(file, text.getBytes(UTF_8))) {
      report.written.add(file);
    }
  }

  /** It has a line for each output directory, and keeps those of other executions. */
  private void writeBootstrap(Path file) throws IOException {
    String old = Objects.requireNonNullElse(Disk.textIfPresent(file), MARK);
    if (!old.startsWith(MARK)) {
      report.diagnostics.add(
          Diagnostic.of(
              Code.FOREIGN_FILE,
              file,
              "qml2cpp did not write this file, and will not overwrite it",
              "move it away"));
      return;
    }
    Function<Path, String> quoted =
        path ->
            "\"${CMAKE_CURRENT_LIST_DIR}/"
                + new Text(PortablePaths.relative(requireNonNull(file.getParent()), path)).cmake()
                + "\"";
    String own = INCLUDE + quoted.apply(settings.outputDirectory());
    Set<String> lines =
        new LinkedHashSet<>(
            old.lines().filter(line -> line.startsWith(INCLUDE) && !line.startsWith(own)).toList());
    lines.add(own + " " + quoted.apply(settings.sourceDirectory()) + ")");
    String text =
        MARK
            + resource("init/Qml2Cpp.cmake.in")
                .replace("@maven@", resource("/org/qml2cpp/cpp/base/qml2cppMaven.cmake"))
            + String.join("\n", lines)
            + "\n";
    if (!text.equals(old)) {
      Disk.replace(file, text.getBytes(UTF_8));
      report.written.add(file);
    }
  }

  private String parameters(Settings defaults) {
    Map<String, Object> plain =
        SavedSettings.parametersOf(
            settings.module().map(uri -> SavedSettings.withModule(defaults, uri)).orElse(defaults));
    plain.put("module", Optional.empty());
    StringBuilder xml = new StringBuilder();
    SavedSettings.parametersOf(settings)
        .forEach(
            (name, value) -> {
              if (!value.equals(plain.get(name))) {
                xml.append("          ").append(element(name, value)).append('\n');
              }
            });
    return xml.toString();
  }

  private String element(String name, Object value) {
    StringBuilder content = new StringBuilder();
    if (value instanceof Optional<?> optional) {
      return element(name, optional.orElseThrow());
    } else if (value instanceof List<?> list) {
      list.forEach(
          item ->
              content.append(element(name.replaceFirst("ies$", "y").replaceFirst("s$", ""), item)));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> content.append(element(key.toString(), item)));
    } else {
      String text =
          value instanceof Path path
              ? PortablePaths.relative(settings.baseDirectory(), path)
              : value.toString();
      content.append(text.isEmpty() ? "." : new Text(text).xml());
    }
    return "<" + name + ">" + content + "</" + name + ">";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Starter.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
