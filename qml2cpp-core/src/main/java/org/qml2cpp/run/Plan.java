package org.qml2cpp.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.qml2cpp.cpp.BuildLayout;
import org.qml2cpp.cpp.CppRenderer;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.Rendered;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.ModuleContents;
import org.qml2cpp.output.Cache;
import org.qml2cpp.output.Collisions;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.Product;
import org.qml2cpp.run.Translation.Translated;

/** What the output directory should hold after a run. */
final class Plan {
  /** The source of the files that belong to no QML file. */
  static final String BUILD = "";

  /** What each source has in the output: new, cached, or kept from an earlier run. */
  final NavigableMap<String, Product> products = new TreeMap<>();

  /** The sources that were translated without an error. */
  final NavigableMap<String, Translated> translated = new TreeMap<>();

  /** The files and scaffolds that were rendered in this run, by their paths. */
  final NavigableMap<String, GeneratedFile> files = new TreeMap<>();

  final NavigableMap<String, Scaffold> scaffolds = new TreeMap<>();

  /** The sources whose outputs may be out of date: those with errors, and those not selected. */
  private final Set<String> behind = new TreeSet<>();

  final ProjectCheck ofProject;

  private final Project project;
  private final Manifest earlier;

  private Plan(Project project, Manifest earlier) {
    this.project = project;
    this.earlier = earlier;
    this.ofProject = new ProjectCheck(project);
  }

  /** Plans from the cached results that hold, and translates the rest. */
  static Plan of(Project project, Manifest earlier, Map<String, Cache.Entry> cached) {
    Plan plan = new Plan(project, earlier);
    plan.make(cached);
    return plan;
  }

  private void make(Map<String, Cache.Entry> cached) {
    cached.forEach((source, entry) -> products.put(source, entry.product()));
    Translation translation = new Translation(project);
    for (Translated result :
        translation.translate(
            project.documents.stream().filter(source -> !cached.containsKey(source)).toList())) {
      accept(result);
    }
    for (Collisions.Collision collision :
        Collisions.among(
            products.values().stream().filter(product -> !isBehind(product.source())).toList())) {
      project.report.diagnostics.add(
          Diagnostic.of(
              Code.NAME_COLLISION,
              project.fileOf(collision.source()),
              collision.message(),
              "rename one, or give it a name with @Cpp, @CppModel or @CppContext"));
      holdBack(collision.source());
    }
    if (project.isIncomplete || !project.settings.files().isEmpty()) {
      earlier.products().keySet().stream()
          .filter(source -> !source.equals(BUILD) && !project.documents.contains(source))
          .forEach(this::holdBack);
    }
    translated.values().forEach(result -> add(result.rendered()));
    // A shared class would lose the members that a file with an error uses.
    behind.stream()
        .filter(project.selected::contains)
        .map(products::get)
        .filter(Objects::nonNull)
        .forEach(product -> product.files().forEach(file -> files.remove(file.path())));
    addBuildFiles(translation.renderer(), ofProject.checkModule());
    ofProject.checkUnreached(this::hasOutput);
    ResourceCheck.findUnused(project, ofProject.diagnostics);
  }

  private void accept(Translated result) {
    boolean selected = project.selected.contains(result.source());
    if (selected) {
      project.report.diagnostics.addAll(result.diagnostics().sorted());
      project.report.uses.addAll(result.uses());
    }
    if (!selected || result.diagnostics().hasErrors()) {
      holdBack(result.source());
    } else {
      translated.put(result.source(), result);
      products.put(result.source(), Product.of(result.source(), result.rendered()));
    }
  }

  private void holdBack(String source) {
    behind.add(source);
    translated.remove(source);
    products.compute(source, (key, planned) -> earlier.products().get(source));
  }

  /**
   * The hash of each generated file, for the manifest.
   *
   * @param trustsEarlier whether the earlier manifest is as this generator wrote it with the cache
   */
  Map<String, String> outputHashes(boolean trustsEarlier) {
    Set<String> kept = new HashSet<>();
    behind.stream()
        .map(products::get)
        .filter(Objects::nonNull)
        .forEach(product -> product.files().forEach(file -> kept.add(file.path())));
    List<String> paths = List.copyOf(new Manifest(Manifest.Inputs.NONE, products).outputs());
    List<String> hashes =
        project.workers.map(paths, path -> hashOf(path, trustsEarlier || kept.contains(path)));
    Map<String, String> byPath = new HashMap<>();
    for (int i = 0; i < paths.size(); i++) {
      byPath.put(paths.get(i), hashes.get(i));
    }
    return byPath;
  }

  private String hashOf(String path, boolean isAsEarlier) {
    GeneratedFile rendered = files.get(path);
    if (rendered != null) {
      return Fingerprint.forCMake(rendered.text());
    }
    if (isAsEarlier) {
      return earlier.outputHashes().getOrDefault(path, Manifest.STALE);
    }
    // The cache has vouched for the file on disk.
    byte[] bytes =
        Disk.readIfPresent(PortablePaths.resolve(project.settings.outputDirectory(), path));
    return bytes == null ? Manifest.STALE : Fingerprint.forCMake(bytes);
  }

  /** Once the files are written, a large project needs their memory for its cache. */
  void forgetTexts() {
    translated.clear();
    files.clear();
    scaffolds.clear();
  }

  boolean isBehind(String source) {
    return behind.contains(source);
  }

  private boolean hasOutput(String source) {
    Product product = products.get(source);
    return product != null && !product.files().isEmpty();
  }

  boolean isComplete() {
    return behind.isEmpty() && !project.isIncomplete && !ofProject.diagnostics.hasErrors();
  }

  private void add(Rendered rendered) {
    rendered.files().forEach(file -> files.put(file.path(), file));
    rendered.scaffolds().forEach(scaffold -> scaffolds.put(scaffold.path(), scaffold));
  }

  private void addBuildFiles(CppRenderer renderer, Optional<ModuleContents> module) {
    List<String> declarations = module.map(ModuleContents::declarations).orElse(List.of());
    Set<String> userClasses = new TreeSet<>();
    products
        .values()
        .forEach(product -> product.userClasses().forEach(type -> userClasses.add(type.path())));
    Path output = project.settings.outputDirectory();
    BuildLayout layout =
        new BuildLayout(
            PortablePaths.relative(output, project.settings.sourceDirectory()),
            PortablePaths.relative(output, project.settings.scaffoldDirectory()),
            List.copyOf(new Manifest(Manifest.Inputs.NONE, products).outputs()),
            products.keySet().stream()
                .filter(source -> !source.equals(BUILD) && hasOutput(source))
                .toList(),
            products.values().stream()
                .filter(product -> !product.source().equals(BUILD))
                .map(product -> product.files().stream().map(Product.Entry::path).toList())
                .toList(),
            List.copyOf(userClasses),
            project.ownResources().keySet().stream()
                .filter(path -> !declarations.contains(path))
                .toList(),
            module);
    Diagnostics problems = new Diagnostics();
    Rendered rendered = renderer.render(layout, problems);
    project.report.diagnostics.addAll(problems.sorted());
    add(rendered);
    if (problems.hasErrors()) {
      holdBack(BUILD);
    } else {
      products.put(BUILD, Product.of(BUILD, rendered));
    }
  }
}
