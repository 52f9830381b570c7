package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Operation;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/**
 * Finds the declared types that C++ could not compile, since each needs the whole of the next: as
 * its base, as an object that it owns, or as a value in it.
 */
final class Containment {
  /** Why one header includes another. */
  private enum Need {
    BASE("derives from", "give one of them another root"),
    OWNED("owns", "leave out the value of one property, which makes it a pointer"),
    VALUE("contains", "take one of these fields out"),
    ENUM(
        "uses an enum of a type that derives from",
        "move the enum to a base, or to a file with only enums");

    private final String verb;
    private final String fix;

    Need(String verb, String fix) {
      this.verb = verb;
      this.fix = fix;
    }
  }

  private final Map<QmlFile, Map<QmlFile, Need>> needs = new HashMap<>();

  private Containment() {}

  /** Reports a cycle once, in the first of its files. */
  static void check(QmlFile file, Diagnostics diagnostics) {
    Containment graph = new Containment();
    Set<QmlFile> cycle =
        graph.reachedFrom(file).stream()
            .filter(other -> graph.reachedFrom(other).contains(file))
            .collect(Collectors.toSet());
    cycle.stream()
        .min(Comparator.comparing(QmlFile::source))
        .ifPresent(first -> graph.report(first, cycle, diagnostics));
  }

  private Set<QmlFile> reachedFrom(QmlFile file) {
    return Reachable.from(file, each -> needsOf(each).keySet());
  }

  private void report(QmlFile first, Set<QmlFile> cycle, Diagnostics diagnostics) {
    StringJoiner way = new StringJoiner(", which ", first.root().name() + " ", "");
    Set<Need> kinds = EnumSet.noneOf(Need.class);
    Set<QmlFile> seen = new HashSet<>();
    for (QmlFile file = first; seen.add(file); ) {
      Map<QmlFile, Need> edges = needsOf(file);
      QmlFile next =
          edges.containsKey(first)
              ? first
              : edges.keySet().stream().filter(cycle::contains).findFirst().orElseThrow();
      Need need = requireNonNull(edges.get(next));
      kinds.add(need);
      way.add(
          need.verb + " " + (next == file && need != Need.ENUM ? "itself" : next.root().name()));
      file = next;
    }
    diagnostics.report(
        Code.BAD_DECLARATION,
        first.at(first.root().object().offset()),
        way
            + (kinds.contains(Need.ENUM)
                ? ", so no header can come first"
                : ", so it could never be made"),
        Collections.max(kinds).fix);
  }

  private Map<QmlFile, Need> needsOf(QmlFile file) {
    return needs.computeIfAbsent(file, Containment::find);
  }

  private static Map<QmlFile, Need> find(QmlFile file) {
    Map<QmlFile, Need> found = new LinkedHashMap<>();
    DeclaredType root = file.root();
    Optional.ofNullable(baseOf(file)).ifPresent(base -> found.put(base, Need.BASE));
    for (Member.Property property : root.object().members(Member.Property.class)) {
      boolean isOwned =
          !Annotation.isIgnored(property, file)
              && !InterfaceProperties.hasGetter(property, file)
              && !property.type().startsWith("list");
      for (QmlObject child : FirstValues.objectsIn(root.object(), property.name())) {
        QmlFile type = Enums.declarationNamed(child.typeName(), file);
        if (isOwned && type != null && !type.isValueDeclaration()) {
          found.putIfAbsent(type, Need.OWNED);
        }
      }
    }
    Stream.concat(Stream.of(root), ModelDeclaration.rowOf(root).stream())
        .flatMap(Containment::typesOfMembers)
        .forEach(type -> addNeedOf(type, file, found));
    return found;
  }

  private static void addNeedOf(DataType type, QmlFile file, Map<QmlFile, Need> found) {
    DataType keys = type instanceof DataType.Flags flags ? flags.keys() : type;
    if (type instanceof DataType.Value value) {
      file.declarationAt(value.struct().source())
          .ifPresent(other -> found.putIfAbsent(other, Need.VALUE));
    } else if (keys instanceof DataType.Enumerated enumerated) {
      // The enums of a type have a header of their own, which needs only that of the type's base.
      file.declarationAt(enumerated.owner().source())
          .filter(owner -> owner != file)
          .map(Containment::baseOf)
          .ifPresent(base -> found.putIfAbsent(base, Need.ENUM));
    }
  }

  private static Stream<DataType> typesOfMembers(DeclaredType object) {
    Members members = MemberTypes.of(object, new Diagnostics()).members();
    return Stream.concat(
            members.properties().stream().map(Attribute::type),
            Stream.concat(members.signals().stream(), members.functions().stream())
                .flatMap(
                    each ->
                        Stream.concat(
                            Stream.of(each.result()),
                            each.parameters().stream().map(Operation.Parameter::type))))
        .map(DataType::elementOf);
  }

  private static @Nullable QmlFile baseOf(QmlFile file) {
    return file.declarationKey("base").isEmpty()
        ? Enums.declarationNamed(file.root().object().typeName(), file)
        : null;
  }
}
