package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Reference;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/**
 * Finds the properties that a computed one changes with, in the binding of its mock. Here they are
 * {@code limit} and {@code jobs.count}:
 *
 * <pre>
 * &#64;Cpp { computed: true }
 * readonly property bool full: jobs.count >= limit
 * </pre>
 */
final class ComputedSources {
  private final DeclaredType root;
  private final QmlFile file;
  private final Predicate<String> isOwned;
  private final Diagnostics diagnostics;

  /** Takes the test for the properties that hold an object which the class makes. */
  ComputedSources(DeclaredType root, Predicate<String> isOwned, Diagnostics diagnostics) {
    this.root = root;
    this.file = root.unit();
    this.isOwned = isOwned;
    this.diagnostics = diagnostics;
  }

  List<DeclaredProperty.Source> of(Member.Property computed) {
    Set<DeclaredProperty.Source> sources = new LinkedHashSet<>();
    for (Script script : scriptsOf(root.object(), computed.name())) {
      for (Reference reference : ScriptScanner.referencesIn(script)) {
        sourceOf(pathOf(reference), computed, file.at(reference.head().offset()))
            .ifPresent(sources::add);
      }
    }
    return List.copyOf(sources);
  }

  /** The binding of a property, or those inside the value in {@code p: Progress { done: n }}. */
  private static List<Script> scriptsOf(QmlObject holder, String property) {
    List<Script> scripts = new ArrayList<>();
    Optional.ofNullable(holder.script(property)).ifPresent(scripts::add);
    for (QmlObject value : FirstValues.objectsIn(holder, property)) {
      value.members().stream()
          .map(Member::name)
          .filter(name -> !name.equals("id"))
          .forEach(name -> scripts.addAll(scriptsOf(value, name)));
    }
    return scripts;
  }

  /** The names that a reference starts with, without the id of the root. */
  private List<String> pathOf(Reference reference) {
    List<String> path = new ArrayList<>(List.of(reference.name()));
    for (int i = 0; !reference.member(i).isEmpty(); i++) {
      path.add(reference.member(i));
    }
    boolean isQualified = path.size() > 1 && path.get(0).equals(root.object().id());
    return path.subList(isQualified ? 1 : 0, path.size());
  }

  private Optional<DeclaredProperty.Source> sourceOf(
      List<String> path, Member.Property computed, Position position) {
    String name = path.get(0);
    Property property = root.property(name);
    if (property == null) {
      checkOtherName(path, computed, position);
      return Optional.empty();
    } else if (MemberTypes.isOnlyOfMock(root, name)) {
      return Optional.empty();
    }
    if (path.size() > 1
        && property.type() instanceof QmlType.Opaque value
        && value.members().isProvided()
        && !value.members().hasMember(path.get(1))
        && !Globals.isOfAnyValue(path.get(1))) {
      refuse(value.members(), path.get(1), position);
    }
    if (path.size() == 1 || !(property.type() instanceof QmlType.Instance object)) {
      return Optional.of(new DeclaredProperty.Source(name, Optional.empty()));
    }
    ObjectType holder = heldBy(name).orElse(object.type());
    Property member = holder.property(path.get(1));
    boolean isFixed = isOwned.test(name) || heldBy(name).isPresent();
    if (member == null
        && holder.isComplete()
        && !holder.hasMember(path.get(1))
        && !holder.inherits(ModelDeclaration.LIST_MODEL)
        && !Globals.isOfAnyObject(path.get(1))) {
      refuse(holder, path.get(1), position);
    } else if (!isFixed
        || member == null
        || (path.size() > 2 && member.type() instanceof QmlType.Instance)) {
      noteUnfollowed(path, computed, position);
    }
    return Optional.of(
        new DeclaredProperty.Source(
            name, Optional.of(path.get(1)).filter(found -> isFixed && member != null)));
  }

  /** The model behind a property, if that is a view. */
  private Optional<ObjectType> heldBy(String view) {
    return Optional.ofNullable(root.declaration(view))
        .flatMap(member -> Annotation.cpp(member.annotations(), file, new Diagnostics()))
        .map(cpp -> cpp.string("viewOf"))
        .filter(isOwned)
        .map(model -> file.typeOf(FirstValues.objectsIn(root.object(), model).get(0)));
  }

  private void checkOtherName(List<String> path, Member.Property computed, Position position) {
    String name = path.get(0);
    ObjectType type = file.scope.objectType(name);
    ObjectType mock = file.scope.objectType(root.object().typeName());
    if (type != null && type.isProvidedSingleton() && path.size() > 1) {
      if (type.property(path.get(1)) != null) {
        noteUnfollowed(path, computed, position);
      }
    } else if (!Character.isUpperCase(name.charAt(0))
        && !Globals.isGlobal(name)
        && root.isComplete()
        && !root.hasMember(name)
        && (mock == null || !mock.hasMember(name))
        && file.objects().stream().noneMatch(object -> object.object().id().equals(name))) {
      refuse(root, name, position);
    }
  }

  private void refuse(ObjectType type, String name, Position position) {
    List<String> names = new ArrayList<>();
    for (ObjectType layer = type; layer != null; layer = layer.base()) {
      layer.ownProperties().forEach(property -> names.add(property.name()));
    }
    diagnostics.report(
        Code.UNKNOWN_MEMBER,
        position,
        type.label() + " has no member '" + name + "'" + Spelling.hint(name, names),
        "correct the name");
  }

  private void noteUnfollowed(List<String> path, Member.Property computed, Position position) {
    diagnostics.report(
        Code.MOCK_ONLY,
        position,
        "only the mock's '" + computed.name() + "' follows " + String.join(".", path),
        "emit "
            + computed.name()
            + "Changed() from C++ when that changes, and end this line with // qml2cpp disable "
            + Code.MOCK_ONLY.tag());
  }

  /** Signals that follow each other in a circle would never end. */
  static void refuseCycles(
      List<DeclaredProperty> properties, DeclaredType root, Diagnostics diagnostics) {
    Map<String, List<String>> sources = new LinkedHashMap<>();
    for (DeclaredProperty property : properties) {
      if (property.storage() instanceof DeclaredProperty.Computed computed) {
        sources.put(
            property.qmlName(),
            computed.sources().stream().map(DeclaredProperty.Source::property).toList());
      }
    }
    sources.keySet().stream()
        .filter(
            name ->
                Reachable.from(name, each -> sources.getOrDefault(each, List.of())).contains(name))
        .findFirst()
        .ifPresent(
            name ->
                diagnostics.report(
                    Code.BAD_DECLARATION,
                    root.unit().at(requireNonNull(root.declaration(name)).offset()),
                    "'" + name + "' is computed from itself",
                    "take it out of the bindings that it depends on"));
  }
}
