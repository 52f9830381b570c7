package org.qml2cpp.headers.scopes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.headers.Mapper;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.Words;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;
import org.qml2cpp.project.Target;

/** All the C++ of a project: its classes with their bases, its names, and its functions. */
public final class Program {
  private static final int MAX_BASES = 100;

  public final SourceIndex files;
  public final Scopes scopes;
  public final Bodies bodies;
  public final Words words;

  /** The classes, and the namespaces that moc knows, of the files that were parsed at once. */
  public final List<NativeClass> classes = new ArrayList<>();

  private final Set<String> extended = new HashSet<>();
  private final Map<NativeClass, List<NativeClass>> heirs = new HashMap<>();

  /** Takes the words by which a source file concerns QML. */
  public Program(
      List<Outline> outlines, List<Target> targets, Collection<String> marks, Mapper mapper) {
    files = new SourceIndex(outlines, targets, marks, mapper);
    scopes = new Scopes(files);
    bodies = new Bodies(files, scopes);
    words = new Words(files.outlines());
    files.first.forEach(
        file ->
            file.scopes.stream()
                .filter(scope -> !scope.isNamespace || scope.kind() != NativeClass.Kind.PLAIN)
                .forEach(classes::add));
    for (NativeClass type : classes) {
      scopes.basesOf(new Type.Own(type)).forEach(base -> extended.add(base.name()));
      scopes.withBases(new Type.Own(type)).stream()
          .skip(1)
          .forEach(base -> heirs.computeIfAbsent(base.type(), key -> new ArrayList<>()).add(type));
    }
  }

  public long steps() {
    return files.steps() + scopes.steps();
  }

  /** The type that a name has in the declaration of a class. */
  public Type resolve(TypeName name, NativeClass in) {
    return scopes.resolve(name, Place.in(in));
  }

  /** The classes that derive from one, at any depth. */
  public List<NativeClass> heirsOf(NativeClass type) {
    return heirs.getOrDefault(type, List.of());
  }

  /** Whether a class of the project's derives from a library's. */
  public boolean isExtended(Type outside) {
    return extended.contains(outside.name());
  }

  /** The other classes of the same name that stand for one, as a project has for each platform. */
  public List<NativeClass> alternativesTo(NativeClass type) {
    return files.named(type.name).stream()
        .filter(
            other ->
                other != type
                    && (!other.isNamespace || other.kind() != NativeClass.Kind.PLAIN)
                    && scopes.areAlternatives(type, other))
        .toList();
  }

  /**
   * The base whose members QML sees. For moc that is the first; a class without Q_OBJECT may have
   * it anywhere.
   */
  public Optional<Type> baseOf(Type.Own type) {
    List<Type> bases = scopes.basesOf(type);
    Stream<Type> objects =
        type.type().kind() == NativeClass.Kind.PLAIN && bases.size() > 1
            ? bases.stream().filter(this::isObject)
            : Stream.empty();
    return Stream.concat(objects, bases.stream()).findFirst();
  }

  private boolean isObject(Type type) {
    return type instanceof Type.Own own
        ? scopes.withBases(own).stream()
            .anyMatch(each -> each.type().kind() == NativeClass.Kind.OBJECT)
        : type.name().matches("QObject|Q\\w+(Model|Item)");
  }

  /** A class and the bases whose members QML sees, as far as they are the project's. */
  public List<Type.Own> lineOf(NativeClass type) {
    List<Type.Own> line = new ArrayList<>();
    Set<NativeClass> seen = new HashSet<>();
    for (Type next = new Type.Own(type);
        next instanceof Type.Own own && seen.add(own.type()) && line.size() < MAX_BASES;
        next = baseOf(own).orElse(Type.unknown())) {
      line.add(own);
    }
    return line;
  }

  /** The first of those bases that is not the project's. */
  public Optional<Type> outsideBaseOf(NativeClass type) {
    List<Type.Own> line = lineOf(type);
    return baseOf(line.get(line.size() - 1));
  }

  /** Whether moc may know a class, so that its objects have members in QML. */
  public boolean isSeenByQml(NativeClass type) {
    return lineOf(type).stream()
            .anyMatch(
                each ->
                    each.type().kind() != NativeClass.Kind.PLAIN
                        || !each.type().unknownPart().isEmpty())
        || outsideBaseOf(type).filter(this::isObject).isPresent();
  }
}
