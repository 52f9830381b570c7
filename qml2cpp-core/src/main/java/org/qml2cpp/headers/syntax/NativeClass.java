package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;

/** A class as its declaration gives it, or what one file puts in a namespace. */
public final class NativeClass {
  /** What moc makes of it. */
  public enum Kind {
    PLAIN,
    OBJECT,
    GADGET,
    NAMESPACE
  }

  /**
   * A {@code Q_PROPERTY}. A clause that it lacks is empty.
   *
   * @param isWatchable whether it is constant, or tells of its changes
   */
  public record Field(
      String name,
      TypeName type,
      String getter,
      String setter,
      String member,
      boolean isWritable,
      String notifier,
      boolean isWatchable,
      boolean isFinal,
      int offset) {}

  /** Whether and why moc knows a method. */
  public enum Sort {
    PLAIN,
    SIGNAL,
    SLOT,
    INVOKABLE
  }

  /** A function or a constructor. */
  public record Method(
      String name,
      Sort sort,
      boolean isPrivate,
      boolean isVirtual,
      TypeName result,
      List<Parameter> parameters,
      List<String> templateParameters,
      int offset) {
    public boolean isVisibleToQml() {
      return sort != Sort.PLAIN && !isPrivate;
    }

    public boolean accepts(int arguments) {
      return arguments <= parameters.size()
          && (arguments == parameters.size() || parameters.get(arguments).hasDefault());
    }
  }

  /**
   * A data member, or a variable outside any function.
   *
   * @param isPrivate for a member, whether other classes cannot use it
   */
  public record Variable(TypeName type, boolean isPrivate, boolean isStatic, boolean isConst) {}

  /** A {@code typedef} or a {@code using}. */
  public record Alias(TypeName type, List<String> templateParameters) {}

  /** With its namespaces and outer classes; empty for the global namespace. */
  public final String name;

  public final Position position;
  public final boolean isNamespace;
  public final List<String> templateParameters = new ArrayList<>(0);
  public final List<TypeName> bases = new ArrayList<>(1);
  public final List<Field> properties = new ArrayList<>();
  public final List<Method> methods = new ArrayList<>();
  public final List<Method> constructors = new ArrayList<>();
  public final Map<String, Variable> variables = new LinkedHashMap<>();

  /** Each branch of an {@code #if} may give a name another meaning. */
  public final Map<String, List<Alias>> aliases = new HashMap<>();

  /** The classes that it declares without defining them. */
  public final Set<String> forwardDeclared = new HashSet<>();

  /** The namespaces in its {@code using namespace}. */
  public final List<TypeName> usings = new ArrayList<>(0);

  /** The keys of each enum, whether or not moc knows it. */
  public final Map<String, List<String>> enums = new LinkedHashMap<>();

  /** The argument of each macro such as {@code QML_NAMED_ELEMENT}, and each {@code Q_CLASSINFO}. */
  public final Map<String, TypeName> marks = new HashMap<>();

  /** The enum behind each {@code Q_DECLARE_FLAGS}. */
  public final Map<String, String> flags = new HashMap<>();

  /** The names in {@code Q_ENUM} and its like. */
  final Map<String, TypeName> registered = new LinkedHashMap<>();

  /** The enums with a macro or an include among their keys that is not known. */
  final Set<String> openEnums = new HashSet<>();

  Kind kind = Kind.PLAIN;
  String unknownPart = "";
  boolean hasFriends;
  boolean inheritsConstructors;

  NativeClass(String name, Position position, boolean isNamespace) {
    this.name = name;
    this.position = position;
    this.isNamespace = isNamespace;
  }

  public Kind kind() {
    return kind;
  }

  public SourceFile file() {
    return position.file();
  }

  /**
   * A macro or an include in it that the project does not have, and that may declare anything; or
   * empty.
   */
  public String unknownPart() {
    return unknownPart;
  }

  public boolean hasFriends() {
    return hasFriends;
  }

  /** Whether it has {@code using Base::Base}. */
  public boolean inheritsConstructors() {
    return inheritsConstructors;
  }

  public String simpleName() {
    return name.substring(name.lastIndexOf(':') + 1);
  }

  /** The name of something that it declares. */
  public String qualified(String member) {
    return name.isEmpty() || member.isEmpty() ? name + member : name + "::" + member;
  }

  public List<Method> methodsNamed(String method) {
    List<Method> found = new ArrayList<>(1);
    for (Method each : methods) {
      if (each.name().equals(method)) {
        found.add(each);
      }
    }
    return found;
  }

  /** The keys of the enums and flags that moc knows, by their names. */
  public Map<String, List<String>> registeredEnums() {
    Map<String, List<String>> known = new LinkedHashMap<>();
    for (String type : registered.keySet()) {
      String source = flags.getOrDefault(type, type);
      if (enums.containsKey(source)) {
        Stream.of(type, source).forEach(key -> known.put(key, enums.get(source)));
      }
    }
    return known;
  }

  /** The names that {@code Q_DECLARE_FLAGS} gives to an enum's flags. */
  public List<String> flagsOf(String enumeration) {
    return flags.keySet().stream()
        .filter(each -> enumeration.equals(flags.get(each)))
        .sorted()
        .toList();
  }

  /** The enums that it registers, though they are declared elsewhere. */
  public List<TypeName> foreignEnums() {
    return registered.entrySet().stream()
        .filter(each -> !enums.containsKey(flags.getOrDefault(each.getKey(), each.getKey())))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Whether a macro or an include that is not known may give one of its enums more keys. */
  public boolean hasUnknownKeys() {
    return !openEnums.isEmpty();
  }

  @Override
  public String toString() {
    return name;
  }
}
