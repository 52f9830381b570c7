package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.Disk;
import org.qml2cpp.output.Archive;
import org.qml2cpp.output.Cache;
import org.qml2cpp.output.Fingerprint;
import org.qml2cpp.output.Git;
import org.qml2cpp.output.Manifest;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.output.Product;
import org.qml2cpp.output.UserSources;

/** Brings the output directory up to date, doing again only what the cache does not vouch for. */
public final class Generation {
  /** The key, among the build files' cached inputs, of the list of files. */
  private static final String LISTING = "";

  private final Project project;
  private final Settings settings;
  private final RunReport report;
  private final UserSources userSources;
  private final Freshness freshness;
  private final EarlierOutput output;
  private final BuildRecord buildRecord;

  public Generation(Project project) {
    this.project = project;
    this.settings = project.settings;
    this.report = project.report;
    this.userSources = new UserSources(settings.scaffoldDirectory());
    this.freshness = new Freshness(project, userSources);
    this.output = new EarlierOutput(project);
    this.buildRecord = new BuildRecord(project);
  }

  public void generate() {
    if ((project.documents.isEmpty() || settings.release())
        && (settings.release() ? output.readToVerify() : output.read())
            .filter(earlier -> !settings.release() || ReleaseCheck.allows(project, earlier))
            .isEmpty()) {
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
      record(
          Freshness.namesIn(holding.values()),
          Objects.requireNonNullElse(
              Disk.readIfPresent(settings.outputDirectory().resolve(Manifest.FILE_NAME)),
              new byte[0]));
    } else {
      output.read().ifPresent(earlier -> update(earlier, holding, buildInputs, cache, build));
    }
  }

  private void record(Set<String> lookups, byte[] manifest) {
    try {
      if (settings.files().isEmpty()) {
        buildRecord.write(lookups, manifest);
      }
    } catch (IOException readOnly) {
      return; // the output is right all the same, and CMake goes by the manifest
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
    project.outerFiles().stream()
        .map(project::nameOf)
        .sorted()
        .forEach(path -> listing.append(freshness.inputState(path)).append('\n'));
    // The findings of the whole project depend on these, though no output does.
    project
        .cpp()
        .ifPresent(
            cpp ->
                listing
                    .append(cpp.fingerprint(project.workers))
                    .append(settings.lint().baseline().map(Disk::textIfPresent).orElse("")));
    return Map.of(LISTING, Fingerprint.of(listing.toString()));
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
            && build
                .product()
                .files()
                .contains(manifestEntry(freshness.outputState(Manifest.FILE_NAME)));
    InputList inputs = new InputList(project, earlier.inputs(), trustsEarlier);
    Plan plan = Plan.of(project, earlier, cached);
    plan.ofProject.publish();
    List<Diagnostic> ofProject = new ArrayList<>(plan.ofProject.diagnostics.sorted());
    OutputDirectory directory = new OutputDirectory(settings.outputDirectory(), earlier.outputs());
    Publisher publisher = new Publisher(project, directory);
    publisher.attempt(settings.outputDirectory(), buildRecord::discard);
    publisher.attempt(settings.outputDirectory(), cache::discard);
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
      List<Product.Entry> files =
          new ArrayList<>(requireNonNull(plan.products.get(Plan.BUILD)).files());
      files.add(manifestEntry(Fingerprint.of(manifestFile.text())));
      entries.put(
          Plan.BUILD,
          new Cache.Entry(
              new Product(Plan.BUILD, files, List.of()),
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
      record(lookups, manifestFile.text().getBytes(UTF_8));
    }
  }

  private static Product.Entry manifestEntry(String fingerprint) {
    return new Product.Entry(Manifest.FILE_NAME, "", fingerprint);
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
