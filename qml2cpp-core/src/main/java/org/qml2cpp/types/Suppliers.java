package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.PortablePaths;

/** Says where a type is that a file cannot name, and which names Qt has anywhere. */
public final class Suppliers {
  private static final String FAMILY = ImportGraph.CONTROLS + ".";

  /**
   * Where a type is.
   *
   * @param imported what follows the word {@code import} in the statement that gives it
   * @param position where the project declares it
   */
  public record Supplier(String imported, Optional<Position> position) {}

  private final Workspace workspace;
  private final ExistingTypes cpp;
  private final Map<String, List<QmlFile>> byName = new HashMap<>();
  private final Map<String, List<String>> modulesOfQt = new HashMap<>();
  private final Map<String, Boolean> membersOfQt = new HashMap<>();
  private @Nullable Set<String> installedNames;

  public Suppliers(Workspace workspace, ExistingTypes cpp, List<QmlFile> files) {
    this.workspace = workspace;
    this.cpp = cpp;
    files.forEach(
        file -> byName.computeIfAbsent(file.root().name(), key -> new ArrayList<>(1)).add(file));
  }

  /**
   * The module of Qt's that has a type. A style's types may come with QtQuick.Controls, so those
   * give nothing.
   */
  public Optional<Supplier> ofQt(String name, QmlFile user) {
    boolean hasControls = imports(user, ImportGraph.CONTROLS);
    List<String> uris = modulesOfQt.computeIfAbsent(name, workspace.modules::qtModulesWith);
    return uris.stream()
        .findFirst()
        .filter(
            uri ->
                !(hasControls && uris.stream().anyMatch(other -> other.startsWith(FAMILY)))
                    && !imports(user, uri))
        .map(uri -> new Supplier(uri, Optional.empty()));
  }

  /**
   * Whether a list of resources has a component that is outside the project, and so may be beside
   * any file.
   */
  public boolean isUnseenResource(String name) {
    return cpp.project.build().resources.hasUnseen(name + ".qml");
  }

  /** Whether any module of Qt's has a type. */
  public boolean isTypeOfQt(String name) {
    return !modulesOfQt.computeIfAbsent(name, workspace.modules::qtModulesWith).isEmpty();
  }

  /** An import under another qualifier gives nothing to this name. */
  private static boolean imports(QmlFile file, String uri) {
    return file.document().imports().stream()
        .anyMatch(found -> found.target().equals(uri) && found.qualifier().isEmpty());
  }

  /**
   * The module or the folder of the project's that has a QML file of some name. A file selector may
   * mix folders.
   */
  public Optional<Supplier> ofProject(String name, QmlFile user) {
    return user.isVariant()
            || byName.getOrDefault(name, List.of()).stream().anyMatch(QmlFile::isVariant)
        ? Optional.empty()
        : ofModule(name, user).or(() -> ofFolder(name, user));
  }

  private Optional<Supplier> ofModule(String name, QmlFile user) {
    return uris().stream()
        .filter(uri -> !imports(user, uri))
        .flatMap(
            uri ->
                typeIn(uri, name) instanceof DeclaredType type
                    ? Stream.of(
                        new Supplier(uri, Optional.of(type.unit().at(type.object().offset()))))
                    : Stream.empty())
        .findFirst();
  }

  /** The only file of some name, by the path of its folder from a file that would import it. */
  private Optional<Supplier> ofFolder(String name, QmlFile user) {
    List<QmlFile> files = byName.getOrDefault(name, List.of());
    if (files.size() != 1 || files.get(0) == user) {
      return Optional.empty();
    }
    QmlFile file = files.get(0);
    String path =
        PortablePaths.relative(
            requireNonNull(user.path().getParent()), requireNonNull(file.path().getParent()));
    return Optional.of(
        new Supplier('"' + path + '"', Optional.of(file.at(file.root().object().offset()))));
  }

  /** The URIs of the modules that the project's C++, build and qmldirs make. */
  public Set<String> uris() {
    Set<String> all = new TreeSet<>(cpp.registered.uris());
    workspace.sourceModules().forEach(module -> all.add(module.uri()));
    all.addAll(workspace.modules.urisOfQmldirs());
    all.remove("");
    return all;
  }

  /** A type in one of those. */
  public @Nullable ObjectType typeIn(String uri, String name) {
    return Stream.concat(
            Stream.ofNullable(workspace.modules.find(uri, Version.LATEST).own()),
            cpp.registered.modulesFor(uri).stream())
        .map(module -> module.find(name, export -> export.listing() == QmlModule.Listing.PUBLIC))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Whether an import may be that of a library, whatever the project has. */
  public static boolean isLibrary(String uri) {
    return RegisteredModules.isLibrary(uri);
  }

  /** The names of the types that a file's imports without a qualifier give. */
  public List<String> typeNamesIn(QmlFile file) {
    return file.imports().names();
  }

  /** Whether any class of Qt's has a member of this name. */
  public boolean isMemberInQt(String name) {
    return membersOfQt.computeIfAbsent(name, workspace.modules::isMemberInQt);
  }

  /**
   * Whether the Qt that the project is built with is known, and describes nothing of this name. The
   * bundled index cannot say that, since the user's Qt may be newer.
   */
  public boolean isAbsentFromInstalledQt(String name) {
    if (installedNames == null) {
      installedNames = readInstalledNames();
    }
    return !installedNames.isEmpty()
        && !installedNames.contains(name)
        && !installedNames.contains(name.replaceFirst("Changed$", ""));
  }

  private Set<String> readInstalledNames() {
    Set<String> names = new HashSet<>();
    Pattern declared =
        Pattern.compile("(?:name: \"|(?:property [\\w.<>]+|function|signal) )(\\w+)");
    Optional<Path> root =
        Stream.concat(
                workspace.layout.importPaths().stream(),
                cpp.project.products().importPaths.stream())
            .filter(path -> workspace.files.disk.isDirectory(path.resolve("QtQml")))
            .findFirst();
    Deque<Path> directories = new ArrayDeque<>(root.stream().toList());
    try {
      while (!directories.isEmpty()) {
        for (DirectoryEntry entry : workspace.files.disk.list(directories.pop())) {
          if (entry.isPlainDirectory()) {
            directories.push(entry.path());
          } else if (entry.name().endsWith(".qmltypes") || entry.name().endsWith(".qml")) {
            workspace.files.readOnce(entry.path()).stream()
                .flatMap(text -> declared.matcher(text.text()).results())
                .forEach(found -> names.add(found.group(1)));
          }
        }
      }
    } catch (IOException unreadable) {
      return Set.of(); // a part would make the rest look absent
    }
    return names;
  }
}
