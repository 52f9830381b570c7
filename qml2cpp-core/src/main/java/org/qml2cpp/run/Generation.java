package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Archive;
import org.qml2cpp.output.Cache;
import org.qml2cpp.output.Comparison;
import org.qml2cpp.output.Fingerprint;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.output.Product;
import org.qml2cpp.output.UserSources;

/** The goals that work on the output directory. */
public final class Generation {
  private static final List<String> GENERATED_ENDINGS =
      List.of(".h", ".cpp", ".cmake", ".qrc", ".qmldir");

  /** The key, among the build files' cached inputs, of the list of files. */
  private static final String LISTING = "";

  private final Project project;
  private final Settings settings;
  private final RunReport report;
  private final UserSources userSources;
  private final Freshness freshness;

  public Generation(Project project) {
    this.project = project;
    this.settings = project.settings;
    this.report = project.report;
    this.userSources = new UserSources(settings.scaffoldDirectory());
    this.freshness = new Freshness(project, userSources);
  }

  public void generate() {
    if (hasNothingToDo()) {
      return;
    }
    Cache cache =
        new Cache(settings.outputDirectory(), settings.sourceDirectory(), freshness.key());
    Map<String, Cache.Entry> all = settings.force() ? Map.of() : cache.read();
    Map<String, String> buildInputs = buildInputs();
    Map<String, Cache.Entry> holding = holding(all, buildInputs);
    holding.values().stream()
        .filter(entry -> project.selected.contains(entry.product().source()))
        .forEach(
            entry -> {
              report.diagnostics.addAll(entry.warnings());
              report.uses.addAll(entry.uses());
            });
    Cache.Entry build = all.get(Plan.BUILD);
    if (build != null
        && holding.size() == project.documents.size()
        && isCurrent(build, buildInputs)) {
      Set<String> outputs = new HashSet<>();
      all.values()
          .forEach(entry -> entry.product().files().forEach(file -> outputs.add(file.path())));
      report.unchanged = outputs.size();
      report.diagnostics.addAll(staleIncludes(outputs, hadStaleIncludes(build)));
      if (settings.files().isEmpty()) {
        build.warnings().stream()
            .filter(note -> note.code() != Code.STALE_INCLUDE)
            .forEach(report.diagnostics::add);
        report.uses.addAll(build.uses());
      }
    } else {
      update(holding, buildInputs, cache, build == null || hadStaleIncludes(build));
    }
  }

  private static boolean hadStaleIncludes(Cache.Entry build) {
    return build.warnings().stream().anyMatch(warning -> warning.code() == Code.STALE_INCLUDE);
  }

  /**
   * An include goes stale when an output goes, so the user's files are read only if one may have.
   */
  private List<Diagnostic> staleIncludes(Set<String> outputs, boolean possible) {
    return possible && !report.diagnostics.hasErrors()
        ? userSources.staleIncludes(outputs)
        : List.of();
  }

  public void check() {
    Manifest earlier = hasNothingToDo() ? null : readManifest();
    if (earlier == null) {
      return;
    }
    Plan plan = new Plan(project, earlier, Map.of());
    plan.ofProject.publish();
    Manifest manifest = plan.manifest(Set.of(), true);
    OutputDirectory directory = new OutputDirectory(settings.outputDirectory(), Set.of());
    Comparison comparison =
        new Comparison(directory, settings.generateCommand(), report.diagnostics);
    List<GeneratedFile> files = new ArrayList<>(plan.files.values());
    files.add(manifest.toFile());
    for (GeneratedFile file : files) {
      report.unchanged += comparison.compare(file) ? 1 : 0;
    }
    orphans(directory, manifest, false).forEach(comparison::reportOrphan);
  }

  public void archive(Path zip) {
    generate();
    Set<String> outputs = Manifest.read(settings.outputDirectory(), report.diagnostics).outputs();
    OutputDirectory directory = new OutputDirectory(settings.outputDirectory(), outputs);
    if (!report.diagnostics.hasErrors()
        && !outputs.isEmpty()
        && new Publisher(project, directory)
            .attempt(zip, () -> Archive.write(zip, directory, outputs))) {
      report.written.add(zip);
    }
  }

  /** Without QML there is still work if an earlier run left files. */
  private boolean hasNothingToDo() {
    return !Files.exists(settings.outputDirectory().resolve(Manifest.FILE_NAME))
        && project.isEmpty();
  }

  private @Nullable Manifest readManifest() {
    Diagnostics problems = new Diagnostics();
    Manifest manifest = Manifest.read(settings.outputDirectory(), problems);
    report.diagnostics.addAll(problems.sorted());
    return problems.hasErrors() ? null : manifest;
  }

  /** The cached documents that still hold. Linked ones do only while all the others do. */
  private Map<String, Cache.Entry> holding(
      Map<String, Cache.Entry> all, Map<String, String> buildInputs) {
    List<Cache.Entry> candidates =
        project.documents.stream().map(all::get).filter(Objects::nonNull).toList();
    List<Boolean> holds = project.workers.map(candidates, freshness::holds);
    boolean unchanged =
        !holds.contains(false)
            && candidates.size() == project.documents.size()
            && all.size() == candidates.size() + 1
            && all.containsKey(Plan.BUILD)
            && all.get(Plan.BUILD).inputs().equals(buildInputs);
    Map<String, Cache.Entry> holding = new TreeMap<>();
    for (int i = 0; i < candidates.size(); i++) {
      if (holds.get(i) && (unchanged || !candidates.get(i).linked())) {
        holding.put(candidates.get(i).product().source(), candidates.get(i));
      }
    }
    return holding;
  }

  private boolean isCurrent(Cache.Entry build, Map<String, String> buildInputs) {
    return build.inputs().equals(buildInputs) && freshness.isOnDisk(build.product());
  }

  private Map<String, String> buildInputs() {
    StringBuilder listing = new StringBuilder();
    for (String path : project.resources.keySet()) {
      listing
          .append(path)
          .append(project.documents.contains(path) ? '+' : ' ')
          .append(SourceTree.isParsed(path) ? freshness.inputState(path) : "")
          .append('\n');
    }
    project
        .outerModuleFiles()
        .forEach(path -> listing.append(freshness.inputState(path)).append('\n'));
    return Map.of(LISTING, Fingerprint.of(listing.toString()));
  }

  /** Brings the directories up to date. If they are in doubt, both are searched for leftovers. */
  private void update(
      Map<String, Cache.Entry> cached,
      Map<String, String> buildInputs,
      Cache cache,
      boolean inDoubt) {
    Manifest earlier = readManifest();
    if (earlier == null) {
      return;
    }
    Plan plan = new Plan(project, earlier, cached);
    plan.ofProject.publish();
    List<Diagnostic> ofProject = new ArrayList<>(plan.ofProject.diagnostics.sorted());
    OutputDirectory directory = new OutputDirectory(settings.outputDirectory(), earlier.outputs());
    Publisher publisher = new Publisher(project, directory);
    publisher.attempt(settings.outputDirectory(), cache::discard);
    int written = publisher.write(plan.files.values(), true);
    if (settings.scaffold()) {
      publisher.create(plan.scaffolds.values(), userSources);
    }
    Map<String, Cache.Entry> entries = entriesOf(plan, cached);

    boolean complete = plan.isComplete() && !publisher.hasFailed();
    Manifest manifest =
        plan.manifest(outerInputs(entries.values()), complete).without(publisher.refused());
    Set<String> outputs = manifest.outputs();
    boolean search = inDoubt || !outputs.containsAll(earlier.outputs());
    publisher.remove(search ? orphans(directory, manifest, true) : List.of());
    List<Diagnostic> stale = staleIncludes(outputs, search);
    ofProject.addAll(stale);
    report.diagnostics.addAll(stale);
    GeneratedFile manifestFile = manifest.toFile();
    written += publisher.write(List.of(manifestFile), true);
    report.unchanged = outputs.size() + 1 - written;
    if (complete && settings.files().isEmpty()) { // a narrowed run leaves some checks out
      List<Product.Entry> files =
          new ArrayList<>(requireNonNull(plan.products.get(Plan.BUILD)).files());
      files.add(new Product.Entry(Manifest.FILE_NAME, "", Fingerprint.of(manifestFile.text())));
      entries.put(
          Plan.BUILD,
          new Cache.Entry(
              new Product(Plan.BUILD, files, List.of()),
              buildInputs,
              ofProject,
              plan.ofProject.findings.uses,
              false));
    }
    publisher.attempt(settings.outputDirectory(), () -> cache.write(entries.values()));
  }

  private List<String> orphans(OutputDirectory directory, Manifest manifest, boolean tidy) {
    // After an error, a file that the manifest has lost may be the last good output of a broken QML
    // file.
    boolean sure =
        settings.files().isEmpty()
            && (!report.diagnostics.hasErrors()
                || Files.exists(settings.outputDirectory().resolve(Manifest.FILE_NAME)));
    return sure ? directory.orphans(manifest.outputs(), GENERATED_ENDINGS, tidy) : List.of();
  }

  private Map<String, Cache.Entry> entriesOf(Plan plan, Map<String, Cache.Entry> cached) {
    Map<String, Cache.Entry> entries = new TreeMap<>(cached);
    entries.keySet().removeIf(plan::isBehind);
    plan.translated.forEach(
        (source, result) -> {
          result
              .rendered()
              .scaffolds()
              .forEach(
                  scaffold -> result.diagnostics().addAll(userSources.missingOverrides(scaffold)));
          List<Diagnostic> warnings = result.diagnostics().sorted();
          report.diagnostics.addAll(warnings);
          entries.put(
              source,
              new Cache.Entry(
                  freshness.withUserState(
                      requireNonNull(plan.products.get(source)), result.rendered().scaffolds()),
                  freshness.stateOf(result.inputs()),
                  warnings,
                  result.uses(),
                  result.linked()));
        });
    return entries;
  }

  /** The project's files outside the source directory that some wrapper depends on. */
  private Set<String> outerInputs(Collection<Cache.Entry> entries) {
    Set<String> groups = new HashSet<>();
    entries.forEach(entry -> groups.addAll(entry.inputs().keySet()));
    Set<String> paths = new TreeSet<>(project.outerModuleFiles());
    for (String group : groups) {
      for (String path : group.contains("../") ? Freshness.namesIn(group) : List.<String>of()) {
        if (path.startsWith("../")
            && SourceTree.isParsed(path)
            && !freshness.inputState(path).equals(Fingerprint.ABSENT)) {
          paths.add(path);
        }
      }
    }
    // The way to a library depends on the machine, and the manifest must not.
    paths.removeIf(
        path ->
            settings.importPaths().stream()
                .anyMatch(PortablePaths.resolve(settings.sourceDirectory(), path)::startsWith));
    return paths;
  }
}
