package org.qml2cpp.headers.scopes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.syntax.Body;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.io.PortablePaths;

/** Finds the definitions of functions, and the code that names something. */
public final class Bodies {
  /** A name that more files have is not followed through them. */
  private static final int MAX_FILES = 16;

  private record Key(NativeClass owner, String name) {}

  private final SourceIndex index;
  private final Scopes scopes;
  private final Map<Body, Optional<NativeClass>> owners = new HashMap<>();
  private final Map<Key, List<Body>> definitions = new HashMap<>();

  Bodies(SourceIndex index, Scopes scopes) {
    this.index = index;
    this.scopes = scopes;
  }

  /** The class or namespace of a function; nothing if that is not in the project. */
  public Optional<NativeClass> ownerOf(Body body) {
    if (body.name.parts().size() == 1) {
      return Optional.of(body.scope);
    }
    return owners.computeIfAbsent(
        body,
        key ->
            scopes.resolve(body.name.qualifier(), Place.in(body.scope)) instanceof Type.Own own
                ? Optional.of(own.type())
                : Optional.empty());
  }

  /** The bodies of the functions of a name, or the first values of a variable. */
  public List<Body> definitionsOf(NativeClass owner, String name) {
    return definitions.computeIfAbsent(
        new Key(owner, name),
        key -> {
          List<Body> found = new ArrayList<>(in(Stream.of(owner.file()), key));
          boolean isDefined =
              !found.isEmpty()
                  && found.size() >= owner.methodsNamed(name).size()
                  && !name.equals(owner.simpleName());
          if (!isDefined && index.isHeader(owner.file())) {
            List<SourceFile> files =
                index.outlines().stream()
                    .filter(
                        file ->
                            file.source != owner.file()
                                && (owner.isNamespace
                                    ? file.has(name)
                                    : file.has(owner.simpleName(), name))
                                && index.includes.sees(file.source, owner.file()))
                    .map(file -> file.source)
                    .toList();
            List<SourceFile> beside =
                files.stream()
                    .filter(file -> stemOf(file).startsWith(stemOf(owner.file())))
                    .toList();
            found.addAll(
                in(owner.isNamespace ? beside.stream() : files.stream().limit(MAX_FILES), key));
            found.addAll(
                found.isEmpty() && owner.isNamespace && files.size() <= MAX_FILES
                    ? in(files.stream(), key)
                    : List.of());
          }
          return found;
        });
  }

  private static String stemOf(SourceFile file) {
    return PortablePaths.name(file.path()).split("\\.", -1)[0];
  }

  private List<Body> in(Stream<SourceFile> files, Key wanted) {
    return index
        .bodiesIn(files.toList())
        .filter(
            body ->
                body.simpleName().equals(wanted.name())
                    && ownerOf(body)
                        .filter(
                            owner ->
                                owner == wanted.owner()
                                    || scopes.areAlternatives(owner, wanted.owner()))
                        .isPresent())
        .toList();
  }

  /**
   * The bodies that have a word and may see a declaration; nothing if there are too many.
   *
   * @param isPrivate whether only the methods of the declaring class count
   */
  public Optional<List<Body>> mentioning(String word, NativeClass declarer, boolean isPrivate) {
    // A macro in the class's own file may paste the word together.
    Set<SourceFile> files = new LinkedHashSet<>(List.of(declarer.file()));
    for (Outline file : index.isHeader(declarer.file()) ? index.having(word) : List.<Outline>of()) {
      if ((!isPrivate || file.has(declarer.simpleName()))
          && index.includes.sees(file.source, declarer.file())) {
        files.add(file.source);
      }
    }
    return files.size() > MAX_FILES
        ? Optional.empty()
        : Optional.of(index.bodiesIn(files).filter(body -> body.words().contains(word)).toList());
  }
}
