package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Position;

/**
 * A class or namespace as its declaration gives it. Types are text, without const and {@code &}.
 */
public final class NativeClass {
  /** What moc makes of it. */
  public enum Kind {
    PLAIN,
    OBJECT,
    GADGET,
    NAMESPACE
  }

  /**
   * A {@code Q_PROPERTY}.
   *
   * @param isWatchable whether it is constant, or tells of its changes
   */
  public record Field(
      String name,
      String type,
      String getter,
      boolean isWritable,
      String notifier,
      boolean isWatchable) {}

  /** Whether and why moc knows a method. */
  public enum Sort {
    PLAIN,
    SIGNAL,
    SLOT,
    INVOKABLE
  }

  /** A member function. */
  public record Method(
      String name, Sort sort, boolean isPrivate, String result, List<Parameter> parameters) {
    public boolean isVisibleToQml() {
      return sort != Sort.PLAIN && !isPrivate;
    }
  }

  /** One parameter; the name may be empty. */
  public record Parameter(String name, String type, boolean hasDefault) {}

  /** With its namespaces and outer classes. */
  public final String name;

  public final Position position;
  public final List<Field> properties = new ArrayList<>();
  public final List<Method> methods = new ArrayList<>();

  /** The keys of each enum, whether or not moc knows it. */
  public final Map<String, List<String>> enums = new LinkedHashMap<>();

  /** The argument of each macro such as {@code QML_NAMED_ELEMENT}, and each {@code Q_CLASSINFO}. */
  public final Map<String, String> marks = new HashMap<>();

  /** The names in {@code Q_ENUM} and its like. */
  final Set<String> registered = new LinkedHashSet<>();

  /** The enum behind each {@code Q_DECLARE_FLAGS}. */
  final Map<String, String> flags = new HashMap<>();

  /** The type of each data member. */
  final Map<String, String> variables = new HashMap<>();

  Kind kind = Kind.PLAIN;
  String base = "";
  String unknownMacro = "";

  NativeClass(String name, Position position) {
    this.name = name;
    this.position = position;
  }

  public Kind kind() {
    return kind;
  }

  /** Its first base as it is written, which is the only one that QML sees; or empty. */
  public String base() {
    return base;
  }

  /** A macro in it that nothing in the project defines, and that may declare anything; or empty. */
  public String unknownMacro() {
    return unknownMacro;
  }

  public String simpleName() {
    return TypeText.lastName(name);
  }

  /** The keys of the enums and flags that moc knows, by their names. */
  public Map<String, List<String>> registeredEnums() {
    Map<String, List<String>> known = new LinkedHashMap<>();
    for (String type : registered) {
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
        .filter(name -> enumeration.equals(flags.get(name)))
        .sorted()
        .toList();
  }

  /** Whether it registers an enum that is declared elsewhere. */
  public boolean hasForeignEnum() {
    return registered.stream().anyMatch(type -> !enums.containsKey(flags.getOrDefault(type, type)));
  }
}
