package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Archive;
import org.qml2cpp.output.Cache;
import org.qml2cpp.output.Git;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.output.Product;
import org.qml2cpp.output.UserSources;

/** Brings the output directory up to date, doing again only what the cache does not vouch for. */
public final class Generation {
  private final Project project;
  private final Settings settings;
  private final RunReport report;
  private final UserSources userSources;
  private final Freshness freshness;
  private final EarlierOutput output;
  private final BuildRecord buildRecord;
  private final RunCache runCache;

  private Generation(Project project, RunCache runCache) {
    this.project = project;
    this.runCache = runCache;
    this.settings = project.settings;
    this.report = project.report;
    this.userSources = new UserSources(settings.scaffoldDirectory(), project.files.disk);
    this.freshness = new Freshness(project, userSources);
    this.output = new EarlierOutput(project);
    this.buildRecord = new BuildRecord(project);
  }

  public static void run(Settings settings, Workers workers, RunReport report) {
    RunCache runCache =
        new RunCache(settings.outputDirectory().resolve(Cache.DIRECTORY), settings, workers);
    Outcome last = runCache.last.repeat().orElse(null);
    if (last != null) {
      report.documents = last.documents();
      report.unchanged = last.outputs();
      report.diagnostics.addAll(last.findings());
      report.uses.addAll(last.uses());
      return;
    }
    Project project = Project.open(settings, runCache.files(), workers, report);
    if (project.checkIncludes()) {
      new Generation(project, runCache).generate();
    }
  }

  /** Generates, and then writes a zip of the generated files. */
  public static void archive(Settings settings, Path zip, Workers workers, RunReport report) {
    run(settings, workers, report);
    Set<String> outputs = Manifest.read(settings.outputDirectory(), report.diagnostics).outputs();
    if (!report.diagnostics.hasErrors() && !outputs.isEmpty()) {
      try {
        Archive.write(zip, new OutputDirectory(settings.outputDirectory(), outputs), outputs);
        report.written.add(zip);
      } catch (IOException e) {
        report.diagnostics.add(Diagnostic.of(Code.UNWRITABLE, zip, e));
      }
    }
  }

  private void generate() {
    if ((project.documents.isEmpty() || settings.release())
        && (settings.release() ? output.readToVerify() : output.read())
            .filter(earlier -> !settings.release() || ReleaseCheck.allows(project, earlier))
            .isEmpty()) {
      return;
    }
    Cache cache =
        new Cache(settings.outputDirectory(), settings.sourceDirectory(), freshness.key());
    Map<String, Cache.Entry> all = settings.force() ? Map.of() : cache.read();
    Optional<Map<String, Cache.Entry>> current =
        freshness.isCurrent(all)
            ? Optional.of(all)
            : new VisualUpdate(project, freshness, cache).apply(all);
    if (current.isPresent()) {
      repeat(current.get());
      return;
    }
    Map<String, String> buildInputs = freshness.buildInputs();
    Map<String, Cache.Entry> holding = freshness.holding(all);
    repeatFindings(holding.values());
    output
        .read()
        .ifPresent(earlier -> update(earlier, holding, buildInputs, cache, all.get(Plan.BUILD)));
  }

  /** Reports what the cache has, when no class has to be generated. */
  private void repeat(Map<String, Cache.Entry> all) {
    Map<String, Cache.Entry> documents = new TreeMap<>(all);
    Cache.Entry build = requireNonNull(documents.remove(Plan.BUILD));
    repeatFindings(documents.values());
    Set<String> outputs = new HashSet<>();
    all.values()
        .forEach(entry -> entry.product().files().forEach(file -> outputs.add(file.path())));
    Path manifest = settings.outputDirectory().resolve(Manifest.FILE_NAME);
    report.unchanged = outputs.size() - (report.written.contains(manifest) ? 1 : 0);
    report.diagnostics.addAll(staleIncludes(outputs, hadStaleIncludes(build)));
    if (settings.files().isEmpty()) {
      build.warnings().stream()
          .filter(note -> note.code() != Code.STALE_INCLUDE)
          .forEach(report.diagnostics::add);
      report.uses.addAll(build.uses());
    }
    record(
        all,
        Freshness.namesIn(documents.values()),
        Objects.requireNonNullElse(Disk.readIfPresent(manifest), new byte[0]));
  }

  private void repeatFindings(Collection<Cache.Entry> documents) {
    for (Cache.Entry entry : documents) {
      if (project.selected.contains(entry.product().source())) {
        report.diagnostics.addAll(entry.warnings());
        report.uses.addAll(entry.uses());
      }
    }
  }

  /** Leaves what CMake and the next run need. A run about some files leaves nothing. */
  private void record(Map<String, Cache.Entry> entries, Set<String> lookups, byte[] manifest) {
    if (!settings.files().isEmpty()) {
      return;
    }
    try {
      buildRecord.write(lookups, manifest);
    } catch (IOException readOnly) {
      return; // the output is right all the same, and CMake goes by the manifest
    }
    DiskView disk = project.files.disk;
    Set<String> outputs = new HashSet<>();
    for (Cache.Entry entry : entries.values()) {
      for (Product.Entry file : entry.product().files()) {
        outputs.add(file.path());
        disk.expect(
            PortablePaths.resolve(settings.outputDirectory(), file.path()), file.fingerprint());
      }
    }
    settings.importPaths().forEach(disk::kindOf); // a missing one is among the findings
    Cache.Entry build = entries.get(Plan.BUILD);
    boolean isFinished =
        build != null && !hadStaleIncludes(build) && !report.diagnostics.hasErrors();
    runCache.save(
        Optional.of(
                new Outcome(
                    report.documents,
                    outputs.size(),
                    report.diagnostics.sorted(),
                    report.uses,
                    report.gaps))
            .filter(outcome -> isFinished),
        project.qmlFiles().map(project::fileOf).toList());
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

  /**
   * Takes the cached entry of the build files, if there is one. Without it, both directories are
   * searched for leftovers.
   */
  private void update(
      Manifest earlier,
      Map<String, Cache.Entry> cached,
      Map<String, String> buildInputs,
      Cache cache,
      Cache.@Nullable Entry build) {
    boolean inDoubt = build == null || hadStaleIncludes(build);
    boolean trustsEarlier =
        build != null
            && build.product().files().stream()
                .anyMatch(
                    file -> file.path().equals(Manifest.FILE_NAME) && freshness.isOnDisk(file));
    InputList inputs = new InputList(project, earlier.inputs(), trustsEarlier);
    Plan plan = Plan.of(project, earlier, cached);
    plan.ofProject.publish();
    List<Diagnostic> ofProject = new ArrayList<>(plan.ofProject.diagnostics.sorted());
    OutputDirectory directory = new OutputDirectory(settings.outputDirectory(), earlier.outputs());
    Publisher publisher = new Publisher(project, directory);
    publisher.attempt(settings.outputDirectory(), buildRecord::discard);
    publisher.attempt(settings.outputDirectory(), cache::discard);
    publisher.attempt(settings.outputDirectory(), project.files.cache::discard);
    int written = publisher.write(plan.files.values(), true);
    if (settings.scaffold()) {
      publisher.create(plan.scaffolds.values(), userSources);
    }
    Map<String, Cache.Entry> entries = entriesOf(plan, cached);
    Map<String, String> outputHashes = plan.outputHashes(trustsEarlier);
    plan.forgetTexts();

    Set<String> lookups = Freshness.namesIn(entries.values());
    ResourceCheck.findExcluded(project, lookups);
    boolean complete =
        plan.isComplete() && !publisher.hasFailed() && !report.diagnostics.hasErrors();
    Manifest manifest =
        new Manifest(inputs.of(plan, lookups, complete), plan.products, outputHashes)
            .without(publisher.refused());
    if (build == null && project.cpp().isEmpty()) {
      // Wrappers alone will ask for too few of these trees again to repay writing them all.
      project.files.cache.remove(FileCache.Part.DOCUMENT);
    }
    project.forgetAnalysis();
    Set<String> outputs = manifest.outputs();
    boolean search = inDoubt || !outputs.containsAll(earlier.outputs());
    publisher.remove(search ? output.orphans(directory, manifest, true) : List.of());
    List<Diagnostic> stale = staleIncludes(outputs, search);
    ofProject.addAll(stale);
    report.diagnostics.addAll(stale);
    GeneratedFile manifestFile = manifest.toFile();
    written += publisher.write(List.of(manifestFile), true);
    report.unchanged = outputs.size() + 1 - written;
    if (complete && settings.files().isEmpty()) { // a narrowed run leaves some checks out
      entries.put(
          Plan.BUILD,
          new Cache.Entry(
              Manifest.listedIn(requireNonNull(plan.products.get(Plan.BUILD)), manifestFile),
              buildInputs,
              ofProject,
              plan.ofProject.findings.uses,
              false));
    }
    if (!settings.isOutputTemporary()
        && !settings.outputDirectory().equals(settings.baseDirectory())) {
      publisher.attempt(
          settings.outputDirectory(), () -> Git.letManifestMerge(settings.outputDirectory()));
    }
    if (publisher.attempt(settings.outputDirectory(), () -> cache.write(entries.values()))) {
      record(entries, lookups, manifestFile.text().getBytes(UTF_8));
    }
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
}
