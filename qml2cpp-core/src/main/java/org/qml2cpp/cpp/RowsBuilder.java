package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.model.Comments;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Role;

/** Names the fields of a model's row, and the members that the model has for each. */
final class RowsBuilder {
  private final @Nullable ItemModel items;
  private final String struct;
  private final Naming naming;
  private final Scope model;
  private final Scope row;
  private final Comments comments;
  private final List<ProvidedClassView.Field> fields = new ArrayList<>();

  /** Takes no items for a class that is no model, and then builds nothing. */
  RowsBuilder(
      @Nullable ItemModel items, CppClass user, Naming naming, Scope model, Comments comments) {
    this.comments = comments;
    this.items = items;
    this.struct = user.generated().name() + "Row";
    this.naming = naming;
    this.model = model;
    this.row = new Scope(Set.of(struct));
  }

  /** Claims the names of the roles that yield in a contest, or of those that do not. */
  void nameRoles(boolean yielding) {
    List<Role> roles = items == null ? List.of() : items.roles();
    Map<Role, String> nameOf = new HashMap<>();
    Scope.mapYielding(
            roles,
            Role::name,
            yielding,
            role -> Map.entry(role, row.claim(Identifiers.of(role.name().stem()))))
        .forEach(entry -> nameOf.put(entry.getKey(), entry.getValue()));
    fields.addAll(
        Scope.mapYielding(
            roles, Role::name, yielding, role -> field(role, requireNonNull(nameOf.get(role)))));
  }

  private ProvidedClassView.Field field(Role role, String name) {
    String stem = Identifiers.of(role.name().stem());
    String capital = Identifiers.capitalize(stem);
    CppType type = CppType.of(role.type(), naming);
    return new ProvidedClassView.Field(
        new Text(role.name().qml()),
        type,
        name,
        new CppConstants(naming).initializer(role.initial(), role.type()),
        row.claim("with" + capital),
        model.claim("set" + capital),
        model.claim(stem + "Role"),
        nested(role),
        Text.documentation(comments.of("Row", role.name().qml())));
  }

  private static List<ProvidedClassView.Nested> nested(Role role) {
    return role.nested().stream()
        .map(inner -> new ProvidedClassView.Nested(new Text(inner.name().qml()), nested(inner)))
        .toList();
  }

  List<ProvidedClassView.Rows> build(String roleEnum) {
    if (items == null) {
      return List.of();
    }
    Map<String, String> enumerators = new HashMap<>();
    fields.forEach(field -> enumerators.put(field.qml().plain(), field.role()));
    return List.of(
        new ProvidedClassView.Rows(
            items.kind().name().toLowerCase(Locale.ROOT),
            struct,
            roleEnum,
            fields,
            items.columns().stream().map(enumerators::get).toList(),
            row.claim(
                fields.stream().anyMatch(field -> field.name().equals("value"))
                    ? "newValue"
                    : "value")));
  }

  /** The runtime's template for some rows, on a class of its own choice or on the given one. */
  static String base(ItemModel items, ProvidedClassView.Rows rows, Optional<String> below) {
    String key =
        rows.fields().stream()
            .filter(field -> field.qml().plain().equals(items.key()))
            .map(field -> ", &" + rows.struct() + "::" + field.name())
            .findFirst()
            .orElse(below.isPresent() ? ", nullptr" : "");
    return "qml2cpp::"
        + Identifiers.capitalize(rows.kind())
        + "Model<"
        + rows.struct()
        + key
        + below.map(name -> ", " + name).orElse("")
        + ">";
  }
}
