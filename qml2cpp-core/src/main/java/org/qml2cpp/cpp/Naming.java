package org.qml2cpp.cpp;

import static org.qml2cpp.io.PortablePaths.directoryOf;
import static org.qml2cpp.io.PortablePaths.lastNameOf;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ObjectApi;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Wrapper;

/** Decides the name, the namespace and the files of every class. */
public final class Naming {
  private static final String REFERENCES = "qmlrefs";

  private final String outerNamespace;
  private final boolean directoryNamespaces;
  private final Path scaffoldDirectory;
  private final Set<String> namedLikeAClass = new TreeSet<>();

  /** Takes the paths of all the files that get a wrapper, under the source directory. */
  public Naming(
      String outerNamespace,
      boolean directoryNamespaces,
      Collection<String> sources,
      Path scaffoldDirectory) {
    this.scaffoldDirectory = scaffoldDirectory;
    this.outerNamespace = outerNamespace;
    this.directoryNamespaces = directoryNamespaces;
    Set<String> capitalDirectories = new HashSet<>();
    for (String source : sources) {
      for (String directory = directoryOf(source);
          !directory.isEmpty();
          directory = directoryOf(directory)) {
        if (Character.isUpperCase(lastNameOf(directory).charAt(0))) {
          capitalDirectories.add(directory);
        }
      }
    }
    for (String source : sources) {
      String twin =
          join(
              directoryOf(source),
              "/",
              capitalDirectories.isEmpty() ? "" : Identifiers.pascalCase(stemOf(source)));
      if (capitalDirectories.contains(twin) && !twin.equals(directoryOf(source))) {
        namedLikeAClass.add(twin);
      }
    }
  }

  /** Whether text can be the outer namespace. */
  public static boolean isNamespace(String text) {
    List<String> parts = List.of(text.split("::", -1));
    return parts.stream()
            .allMatch(part -> Identifiers.isIdentifier(part) && !ReservedNames.isUnusable(part))
        && !ReservedNames.isGlobal(parts.get(0));
  }

  /** What one file's names owe to the other files, as text that changes when that does. */
  public String sharedState() {
    return namedLikeAClass.toString();
  }

  CppClass wrapper(String source, String chosenName) {
    return place(
        directoryOf(source),
        chosenName.isEmpty() ? Identifiers.pascalCase(stemOf(source)) : chosenName);
  }

  CppClass declared(DataType.Declared type) {
    return wrapper(type.source(), type.chosenName());
  }

  /** The header of the user's subclass of a declared type, under the scaffold directory. */
  public String headerOf(DataType.Declared type) {
    return declared(type).header();
  }

  /** The include of a hand-written class. The scaffold directory is on the include path. */
  String includeOf(DataType.HandWritten type) {
    return '"' + PortablePaths.relative(scaffoldDirectory, type.header()) + '"';
  }

  /** A model's or backend's class; one that belongs to a wrapper is named after it. */
  CppClass service(ProvidedClass.Id id, String ownerName) {
    return place(
        id.directory(),
        id.owner().isEmpty() ? id.name() : ownerName + Identifiers.pascalCase(id.name()));
  }

  /** The header of the user's subclass of a model or backend, under the scaffold directory. */
  public String headerOf(ProvidedClass.Id id, Wrapper user) {
    return service(id, wrapper(user.source(), user.chosenName()).name()).header();
  }

  CppClass reference(ObjectApi api) {
    String name =
        String.join("_", api.name().stream().map(Identifiers::pascalCase).toList()) + "Ref";
    boolean own = api.origin() == ObjectApi.Origin.PROJECT;
    // A module's references are the same in every project, so two sets of wrappers can share them.
    String directory = join(own ? REFERENCES : REFERENCES + "/modules", "/", api.group());
    return new CppClass(
        namespaceOf(own ? outerNamespace : "", directory, ""), name, pathOf(directory, name));
  }

  private CppClass place(String directory, String wanted) {
    String name = ReservedNames.isTakenClass(wanted) ? wanted + "Qml" : wanted;
    return new CppClass(
        directoryNamespaces ? namespaceOf(outerNamespace, directory, directory) : outerNamespace,
        name,
        pathOf(directory, name));
  }

  private String namespaceOf(String outer, String directory, String sourceDirectory) {
    if (directory.isEmpty()) {
      return outer;
    }
    String around = namespaceOf(outer, directoryOf(directory), directoryOf(sourceDirectory));
    String name = Identifiers.of(lastNameOf(directory));
    boolean taken =
        ReservedNames.isUnusable(name)
            || (around.isEmpty() && ReservedNames.isGlobal(name))
            || namedLikeAClass.contains(sourceDirectory);
    return join(around, "::", taken ? name + "_" : name);
  }

  /** The directory is the QML's, less the characters that an include line or CMake cannot take. */
  private static String pathOf(String directory, String className) {
    char[] safe = directory.toCharArray();
    for (int i = 0; i < safe.length; i++) {
      if (safe[i] < ' ' || "\"'\\;#$*?<>|:[]".indexOf(safe[i]) >= 0) {
        safe[i] = '_';
      }
    }
    return join(new String(safe), "/", Identifiers.decapitalize(className));
  }

  private static String join(String first, String separator, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
  }

  private static String stemOf(String source) {
    String name = lastNameOf(source);
    return name.endsWith(".qml") ? name.substring(0, name.length() - ".qml".length()) : name;
  }
}
