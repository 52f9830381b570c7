package org.qml2cpp.analysis.infer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.Annotation;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Role;
import org.qml2cpp.symbols.BuiltIns;

/** A model or backend class while its uses are gathered, from one file or from several. */
public final class ClassDraft {
  private final ProvidedClass.Id id;
  private final String subject;
  final Position position;
  final RoleUses roles = new RoleUses();
  final MemberUses members = new MemberUses();

  boolean isModel;

  private final Map<String, Annotation> options = new HashMap<>();
  private boolean shownAsTree;
  private @Nullable ProvidedClass settled;

  ClassDraft(ProvidedClass.Id id, String subject, Position position) {
    this.id = id;
    this.subject = subject;
    this.position = position;
  }

  void noteTreeView() {
    shownAsTree = true;
  }

  /** Takes the options of a {@code @CppModel}; all that name the class must agree. */
  void configure(Annotation model) {
    for (String key : List.of("kind", "columns", "key")) {
      Annotation earlier = model.has(key) ? options.putIfAbsent(key, model) : null;
      if (earlier != null
          && !(earlier.string(key).equals(model.string(key))
              && earlier.strings(key).equals(model.strings(key)))) {
        model.reject("gives another '" + key + "' than an earlier one for the same model", "");
      }
    }
  }

  /** Makes the class, once all its uses are in. Problems go to the files that hold them. */
  public ProvidedClass settle(boolean infer, Diagnostics diagnostics) {
    Predicate<String> isBuiltIn = name -> BuiltIns.has(name, isModel);
    settled =
        new ProvidedClass(
            id,
            id.owner().isEmpty() ? id.name() : subject,
            position,
            isModel ? items(infer, diagnostics) : null,
            members.settle(isBuiltIn, infer));
    members.annotations.forEach(
        (name, annotation) -> {
          if (isBuiltIn.test(name) && !members.methods.containsKey(name)) {
            annotation.noteIdle("every such class has its own '" + name + "'", "remove it");
          }
        });
    roles.ignored.forEach(
        (name, annotation) -> {
          if (!roles.named(name).isRole) {
            annotation.noteIdle("nothing takes '" + name + "' for a role", "remove it");
          }
        });
    return settled;
  }

  /** What {@link #settle} made. */
  public ProvidedClass settled() {
    return requireNonNull(settled);
  }

  /** Whether an annotation speaks of a property, method or signal. */
  public boolean annotatesMember(String name) {
    return members.annotations.containsKey(name);
  }

  /** Whether an annotation gives the type of a member, or the signature. */
  public boolean declaresMember(String name) {
    Annotation annotation = members.annotations.get(name);
    return annotation != null
        && Stream.of("type", "cppType", "signature").anyMatch(annotation::has);
  }

  public boolean hasSignature(String name) {
    Annotation annotation = members.annotations.get(name);
    return annotation != null && annotation.has("signature");
  }

  /** Whether an annotation speaks of a role, for or against. */
  public boolean annotatesRole(String name) {
    Annotation columns = options.get("columns");
    return roles.annotated.contains(name)
        || (columns != null && columns.strings("columns").contains(name));
  }

  /** Whether bare names alone make a role, which a slip or a missing declaration would too. */
  public boolean isOnlyBare(String role) {
    return !roles.named(role).isQualified;
  }

  public List<Position> placesOfMember(String name) {
    MemberUses.Linked member = members.linked.get(name);
    return member == null
        ? List.of()
        : member.touches.stream()
            .map(Trace.Touch::position)
            .distinct()
            .sorted(Position.ORDER)
            .toList();
  }

  public List<Position> placesOfRole(String name) {
    return roles.named(name).places.stream().sorted(Position.ORDER).toList();
  }

  private ItemModel items(boolean infer, Diagnostics diagnostics) {
    ItemModel.Kind kind =
        ItemModel.Kind.named(
            options.containsKey("kind")
                ? options.get("kind").string("kind")
                : shownAsTree ? "tree" : "list");
    List<String> columns =
        options.containsKey("columns") ? options.get("columns").strings("columns") : List.of();
    columns.forEach(name -> roles.role(name, true)); // a table's delegates need not name them
    Set<String> builtIn = kind == ItemModel.Kind.LIST ? Set.of() : ViewNames.COLUMN_ROLES;
    List<Role> all = roles.settleDirect(builtIn, infer);
    if (all.isEmpty() && kind != ItemModel.Kind.LIST) {
      RoleUses.Draft display = roles.named("display");
      all.add(new Role(Name.of("display"), display.evidence.type(infer, display.seen), List.of()));
    } else if (all.isEmpty() && (roles.modelData != null || roles.showsModelData)) {
      all.add(
          new Role(
              Name.of(ViewNames.MODEL_DATA),
              roles.modelDataEvidence.type(infer, roles.named(ViewNames.MODEL_DATA).seen),
              List.of()));
    }
    List<Role> direct = List.copyOf(all);
    all.addAll(roles.settleLinked(builtIn, infer));
    List<String> names = namesOf(all);
    checkModelData(names, diagnostics);
    String key = options.containsKey("key") ? options.get("key").string("key") : "";
    requireRoles("columns", columns, names, diagnostics);
    requireRoles("key", key.isEmpty() ? List.of() : List.of(key), names, diagnostics);
    return new ItemModel(
        kind,
        all,
        !columns.isEmpty()
            ? columns
            : ItemModel.defaultColumns(kind, direct.isEmpty() ? all : direct),
        key);
  }

  private static List<String> namesOf(List<Role> roles) {
    return roles.stream().map(role -> role.name().qml()).toList();
  }

  private void checkModelData(List<String> names, Diagnostics diagnostics) {
    if (names.contains(ViewNames.MODEL_DATA)) {
      return;
    }
    if (names.size() > 1 && roles.modelData != null) {
      diagnostics.report(
          Code.NOT_INJECTED,
          roles.modelData.position(),
          "'modelData' is undefined before Qt 6.6 on a model with several roles",
          "use the role's name");
    } else if (names.size() == 1 && roles.modelDataMember != null) {
      diagnostics.report(
          Code.NOT_INJECTED,
          roles.modelDataMember.position(),
          "'modelData' is the value of the only role, '" + names.get(0) + "', and not the row",
          "write 'model' for 'modelData'");
    }
  }

  private void requireRoles(
      String option, List<String> wanted, List<String> names, Diagnostics diagnostics) {
    for (String name : wanted) {
      if (!names.contains(name)) {
        Annotation annotation = requireNonNull(options.get(option));
        diagnostics.report(
            Code.BAD_ANNOTATION,
            annotation.unit.at(annotation.syntax.offset()),
            "@CppModel has '" + name + "' in '" + option + "', which is no role of the model",
            "add it with @CppRole");
      }
    }
  }
}
