package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.Cache;
import org.qml2cpp.output.Product;
import org.qml2cpp.output.UserSources;

/** Tells which cached results still hold, from the content of their inputs and outputs. */
final class Freshness {
  /** Marks an input that is a directory, whose QML files' names are its content. */
  static final String DIRECTORY = "/";

  /** Stands between the paths of a group, and can be in none. */
  private static final String SEPARATOR = "\0";

  /** The key, among the build files' cached inputs, of the list of files. */
  private static final String LISTING = "";

  private final Project project;
  private final UserSources userSources;
  private final Map<String, String> inputs = new ConcurrentHashMap<>();
  private final IdentityHashMap<Set<Path>, String> keys = new IdentityHashMap<>();
  private @Nullable String listingState;

  Freshness(Project project, UserSources userSources) {
    this.project = project;
    this.userSources = userSources;
  }

  /** How things would be if some files had other states, by their names. */
  Freshness asIf(Map<String, String> states) {
    Freshness other = new Freshness(project, userSources);
    other.inputs.putAll(inputs);
    other.inputs.keySet().removeIf(key -> key.contains(SEPARATOR));
    other.inputs.putAll(states);
    return other;
  }

  /** All that every result depends on: the configuration and the templates. */
  String key() {
    Settings settings = project.settings;
    List<Object> parts =
        new ArrayList<>(
            List.of(
                settings.scaffold(),
                settings.qtVersion(),
                settings.namespace(),
                settings.directoryNamespaces(),
                settings.contextPrefix(),
                settings.resourcePrefix(),
                settings.publicAccessors(),
                settings.exportMacro(),
                settings.inferTypes(),
                settings.encoding(),
                project.usesPrefix(),
                project.naming.sharedState()));
    Stream.concat(
            Stream.of(settings.outputDirectory(), settings.scaffoldDirectory()),
            settings.importPaths().stream())
        .forEach(directory -> parts.add(project.nameOf(directory)));
    parts.addAll(
        List.of(settings.contextTypes(), settings.lint().rules(), settings.lint().isInGenerate()));
    for (ModuleFolders.Folder folder :
        project.folders) { // any file can be the type that a name means
      parts.addAll(List.of(folder.module().uri(), settings.includes()));
      folder.module().files().forEach(file -> parts.add(project.nameOf(file)));
    }
    // Any qmldir can declare the module that an import names.
    project
        .qmldirs()
        .forEach(
            qmldir -> parts.add(project.nameOf(qmldir) + " " + inputState(project.nameOf(qmldir))));
    project.templates().stream()
        .map(project::nameOf)
        .sorted()
        .forEach(name -> parts.add(name + " " + inputState(name)));
    parts.add(settings.resourceExcludes());
    return parts.toString();
  }

  /** The present state of some groups of files and directories, as the cache keeps it. */
  Map<String, String> stateOf(List<Set<Path>> groups) {
    Map<String, String> state = new TreeMap<>();
    for (Set<Path> group : groups) {
      if (!group.isEmpty()) {
        String key = keys.computeIfAbsent(group, this::keyOf);
        state.put(key, groupState(key));
      }
    }
    return state;
  }

  private String keyOf(Set<Path> group) {
    Set<String> names = new TreeSet<>();
    for (Path path : group) {
      names.add(project.nameOf(path) + (project.files.wasListed(path) ? DIRECTORY : ""));
    }
    return String.join(SEPARATOR, names);
  }

  /** Every file and directory that some entries depend on. */
  static Set<String> namesIn(Collection<Cache.Entry> entries) {
    Set<String> groups = new HashSet<>();
    entries.forEach(entry -> groups.addAll(entry.inputs().keySet()));
    Set<String> names = new HashSet<>();
    groups.forEach(group -> names.addAll(namesIn(group)));
    return names;
  }

  /** The paths in a group, under the source directory. */
  private static List<String> namesIn(String key) {
    return List.of(key.split(SEPARATOR, -1));
  }

  private String groupState(String key) {
    if (!key.contains(SEPARATOR)) {
      return inputState(key);
    }
    String state = inputs.get(key);
    if (state == null) {
      StringBuilder states = new StringBuilder();
      for (String name : namesIn(key)) {
        states.append(inputState(name)).append(' ');
      }
      state = Fingerprint.of(states.toString());
      inputs.put(key, state);
    }
    return state;
  }

  /** The state of all that the build files and the checks of the whole project depend on. */
  Map<String, String> buildInputs() {
    if (listingState == null) {
      listingState = Fingerprint.of(listing());
    }
    return Map.of(LISTING, listingState);
  }

  private String listing() {
    StringBuilder listing = new StringBuilder();
    for (String path : project.resources.keySet()) {
      listing
          .append(path)
          .append(project.documents.contains(path) ? '+' : ' ')
          .append(SourceTree.isParsed(path) ? inputState(path) : "")
          .append('\n');
    }
    project.outerFiles().stream()
        .map(project::nameOf)
        .sorted()
        .forEach(path -> listing.append(inputState(path)).append('\n'));
    // The findings of the whole project depend on these, though no output does.
    project
        .cpp()
        .ifPresent(
            cpp ->
                listing
                    .append(cpp.fingerprint(project.workers))
                    .append(
                        project
                            .settings
                            .lint()
                            .baseline()
                            .map(project.files.disk::textOf)
                            .orElse("")));
    return listing.toString();
  }

  /** The present state of the same groups as an entry has. */
  Map<String, String> stateOfInputs(Cache.Entry entry) {
    Map<String, String> state = new TreeMap<>();
    for (String key : entry.inputs().keySet()) {
      state.put(key, groupState(key));
    }
    return state;
  }

  /** Whether some entries are those of the whole project, and all hold. */
  boolean isCurrent(Map<String, Cache.Entry> entries) {
    return hasSameInputs(entries)
        && isOnDisk(requireNonNull(entries.get(Plan.BUILD)).product())
        && holding(entries).size() == project.documents.size();
  }

  private boolean hasSameInputs(Map<String, Cache.Entry> entries) {
    Cache.Entry build = entries.get(Plan.BUILD);
    return build != null
        && entries.size() == project.documents.size() + 1
        && build.inputs().equals(buildInputs());
  }

  /** The cached documents that still hold. Linked ones do only while all the others do. */
  Map<String, Cache.Entry> holding(Map<String, Cache.Entry> entries) {
    List<Cache.Entry> candidates =
        project.documents.stream().map(entries::get).filter(Objects::nonNull).toList();
    List<Boolean> holds = project.workers.map(candidates, this::holds);
    boolean isUnchanged =
        !holds.contains(false)
            && candidates.size() == project.documents.size()
            && hasSameInputs(entries);
    Map<String, Cache.Entry> holding = new TreeMap<>();
    for (int i = 0; i < candidates.size(); i++) {
      if (holds.get(i) && (isUnchanged || !candidates.get(i).linked())) {
        holding.put(candidates.get(i).product().source(), candidates.get(i));
      }
    }
    return holding;
  }

  /** A product with the present state of its user's classes. */
  Product withUserState(Product product, List<Scaffold> scaffolds) {
    return new Product(
        product.source(),
        product.files(),
        scaffolds.stream()
            .map(
                type -> new Product.Entry(type.path(), type.className(), userSources.stateOf(type)))
            .toList());
  }

  private boolean holds(Cache.Entry entry) {
    for (Map.Entry<String, String> input : entry.inputs().entrySet()) {
      if (!groupState(input.getKey()).equals(input.getValue())) {
        return false;
      }
    }
    return isOnDisk(entry.product());
  }

  /** Whether a product's files and user's classes are as they were when it was cached. */
  private boolean isOnDisk(Product product) {
    for (Product.Entry file : product.files()) {
      if (!isOnDisk(file)) {
        return false;
      }
    }
    for (Product.Entry type : product.userClasses()) {
      if (!userSources.isIn(type.fingerprint(), type.path())) {
        return false;
      }
    }
    return true;
  }

  String inputState(String name) {
    String state = inputs.get(name);
    if (state == null) {
      Path path = project.pathOf(name);
      if (name.endsWith(DIRECTORY)) {
        state =
            project.files.disk.isDirectory(path)
                ? Fingerprint.of(String.join("/", project.files.qmlFilesIn(path)))
                : Fingerprint.ABSENT;
      } else {
        state = project.files.fingerprint(path);
      }
      inputs.put(name, state);
    }
    return state;
  }

  /** Whether an output is as it was written, but perhaps for the line ends of a checkout. */
  boolean isOnDisk(Product.Entry output) {
    Path file = PortablePaths.resolve(project.settings.outputDirectory(), output.path());
    String fingerprint = project.files.disk.fingerprintOf(file);
    return fingerprint.equals(output.fingerprint())
        || (!fingerprint.equals(Fingerprint.ABSENT)
            && Fingerprint.ofOutput(file).equals(output.fingerprint()));
  }
}
