package org.qml2cpp.headers.idioms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.values.Origin;
import org.qml2cpp.headers.values.Term;

/**
 * The roles of a model class.
 *
 * @param isWhole false if it may have others, which its code computes or a library gives
 * @param outside the library's class that gives it further roles, if one does
 */
public record Roles(Map<String, Role> byName, boolean isWhole, Optional<String> outside) {
  /**
   * One role.
   *
   * @param keys its numbers as the C++ writes them, such as {@code NameRole}
   * @param held what it holds; this is evaluated when it is first needed
   */
  public record Role(Set<String> keys, Supplier<List<Origin>> held) {}

  static final Roles NONE = new Roles(Map.of(), true, Optional.empty());
  public static final Roles UNKNOWN = new Roles(Map.of(), false, Optional.empty());

  public static Roles of(NativeClass type, Glue glue) {
    return new RoleSearch(glue).of(type);
  }

  /** The roles that any of some models has. */
  public static Roles of(List<Origin> models, Glue glue) {
    return new RoleSearch(glue).ofModels(models);
  }

  /**
   * The property by which QML gives a class the model whose roles it shows. Nothing if it has roles
   * of its own.
   */
  public static Optional<String> sourcePropertyOf(NativeClass type, Glue glue) {
    Program program = glue.values.program;
    List<NativeClass> line = program.lineOf(type).stream().map(Type.Own::type).toList();
    boolean isProxy = program.outsideBaseOf(type).filter(RoleSearch::isProxy).isPresent();
    List<String> properties =
        line.stream()
            .flatMap(each -> each.properties.stream())
            .filter(
                field ->
                    field.isWritable()
                        && (field.name().matches("source|model|sourceModel")
                            || (field.name().endsWith("Model")
                                && field.type().path().matches("QAbstract\\w+Model"))))
            .map(NativeClass.Field::name)
            .toList();
    boolean passesOn =
        line.stream().allMatch(each -> each.methodsNamed("roleNames").isEmpty())
            ? isProxy
            : new RoleSearch(glue).onlyAsksOthers(type);
    return !passesOn
        ? Optional.empty()
        : properties.size() == 1
            ? Optional.of(properties.get(0))
            : Optional.of("sourceModel").filter(name -> isProxy);
  }

  static void noteSource(Term call, Glue glue) {
    // An override hands on what the calls of it give.
    if (!call.frame().routine().body.simpleName().equals(call.function())) {
      note(call, glue.sources, glue);
    }
  }

  static void noteItemRoleNames(Term call, Glue glue) {
    note(call, glue.itemRoleNames, glue);
  }

  private static void note(Term call, Map<NativeClass, List<Term>> into, Glue glue) {
    if (Family.pointee(call.receiver().map(glue.values.typing::of).orElse(call.frame().self()))
        instanceof Type.Own own) {
      call.arguments().forEach(argument -> Glue.add(into, own.type(), argument));
    }
  }

  /** What the role with a key holds. */
  public List<Origin> heldUnder(String key) {
    List<Origin> found =
        byName.values().stream()
            .filter(role -> role.keys().contains(key))
            .flatMap(role -> role.held().get().stream())
            .toList();
    return found.isEmpty() ? List.of(Origin.UNKNOWN) : found;
  }

  Roles with(Roles other) {
    Map<String, Role> all = new TreeMap<>(byName);
    other.byName.forEach(
        (name, role) ->
            all.merge(
                name,
                role,
                (first, second) ->
                    new Role(
                        Stream.concat(first.keys().stream(), second.keys().stream())
                            .collect(Collectors.toSet()),
                        () ->
                            Stream.concat(first.held().get().stream(), second.held().get().stream())
                                .distinct()
                                .toList())));
    return new Roles(all, isWhole && other.isWhole, outside.or(other::outside));
  }
}
