package org.qml2cpp.headers.idioms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.Mapper;
import org.qml2cpp.headers.Outline;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Term;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.headers.values.Values;
import org.qml2cpp.project.Target;

/** What the project's C++ gives to QML, and how it reaches into it. */
public final class Glue {
  /**
   * A name for QML. It stands for a class, or else for a QML file.
   *
   * @param uri nothing if the C++ does not say
   * @param types what it may stand for
   * @param extension a class whose members it has too
   * @param wrapper the class that registers it with {@code QML_FOREIGN}
   * @param isSecondName whether only some versions of Qt give it this name
   */
  public record Registration(
      Optional<String> uri,
      String name,
      List<Type> types,
      Optional<Type> extension,
      Optional<NativeClass> wrapper,
      List<Text> urls,
      Kind kind,
      boolean isSecondName,
      Position position) {}

  /**
   * The values that C++ hands to QML at one place. They are evaluated when they are first needed.
   */
  public record Given(Supplier<List<Origin>> values, Position position) {}

  /** A call that sets a context property, and the earlier one in its function that loads QML. */
  public record Late(Position position, Position load) {}

  /** What QML can do with a registered name. */
  public enum Kind {
    CREATABLE,
    SINGLETON,
    UNCREATABLE
  }

  /** What C++ asks of a QML object. */
  public enum Request {
    OBJECT,
    READ,
    WRITE,
    CALL,
    CONNECT
  }

  /**
   * One such request, with the name in its string.
   *
   * @param objectName empty for the root of some QML
   * @param argumentTypes for {@code invokeMethod}, the type in each {@code Q_ARG}, if all its
   *     arguments are written so
   * @param isOfUnknownQml whether the object is made from a text or a URL that is not known
   */
  public record Reach(
      Request request,
      String objectName,
      String name,
      boolean isOfUnknownQml,
      Position position,
      Optional<List<String>> argumentTypes) {}

  public final Values values;
  public final List<Registration> registrations = new ArrayList<>();
  public final Map<String, List<Given>> contextProperties = new TreeMap<>();
  public final Map<String, List<Given>> initialProperties = new TreeMap<>();
  public final Map<String, List<Late>> lateProperties = new TreeMap<>();
  public final List<Given> contextObjects = new ArrayList<>();
  public final List<Reach> reaches = new ArrayList<>();
  public final Set<String> objectNames = new HashSet<>();

  /** The URIs of the modules that it registers, with or without types. */
  public final Set<String> modules = new HashSet<>();

  /** The styles that it chooses for Qt Quick Controls. */
  public final Set<String> styles = new TreeSet<>();

  /** The last names of the QML files that C++ names, each with the files that do so. */
  public final Map<String, Set<Path>> named = new HashMap<>();

  /** Those of them that it loads itself. */
  public final Set<String> loaded = new HashSet<>();

  /** The source files that have a {@code main()}. */
  public final Set<Path> programs = new TreeSet<>();

  /** Where a context property or a type gets a name that is not constant. */
  public final List<Position> computedNames = new ArrayList<>();

  /** Whether C++ makes a module import another, so that a type may come with any import. */
  public boolean hasModuleImports;

  /** What each class of proxy is given as its source. */
  final Map<NativeClass, List<Term>> sources = new HashMap<>();

  /** What each class of model is given as the names of its roles. */
  final Map<NativeClass, List<Term>> itemRoleNames = new HashMap<>();

  final RoleTypes roleTypes;

  Glue(Values values) {
    this.values = values;
    this.roleTypes = new RoleTypes(values);
  }

  public static Glue read(List<Outline> files, List<Target> targets, Mapper mapper) {
    Glue glue = new Glue(new Values(new Program(files, targets, Idioms.marks(), mapper)));
    Idioms.read(glue);
    return glue;
  }

  static <K, V> void add(Map<K, List<V>> all, K key, V value) {
    all.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(value);
  }
}
