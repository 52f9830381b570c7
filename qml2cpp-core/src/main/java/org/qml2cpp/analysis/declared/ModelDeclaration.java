package org.qml2cpp.analysis.declared;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Role;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** Reads the rows of a declared type whose root is a {@code ListModel}. */
public final class ModelDeclaration {
  /** The inline component of a model whose properties are its roles. */
  static final String ROW = "Row";

  /** The C++ class that QML calls {@code ListModel}. */
  static final String LIST_MODEL = "QQmlListModel";

  private final QmlFile file;
  private final Diagnostics diagnostics;

  ModelDeclaration(QmlFile file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  /** The object that declares the roles of a model, or of the model that it derives from. */
  public static Optional<DeclaredType> rowOf(ObjectType type) {
    for (ObjectType each = type; each instanceof DeclaredType root; each = root.base()) {
      for (Member.Component component : root.object().members(Member.Component.class)) {
        if (component.name().equals(ROW)) {
          return Optional.of(root.unit().typeOf(component.root()));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a declared type is a model that leaves the method of some name as it is. */
  public static boolean hasBuiltIn(ObjectType type, String method) {
    DeclaredType declarer = MemberTypes.declarerOf(type, method);
    return type.inherits(LIST_MODEL)
        && type instanceof DeclaredType
        && !(declarer != null
            && declarer.declaration(method) instanceof Member.Method
            && !MemberTypes.isOnlyOfMock(type, method));
  }

  ItemModel read(Annotation annotation) {
    Optional<DeclaredType> row = rowOf(file.root());
    List<Role> roles = row.map(this::rolesOf).orElse(List.of());
    if (roles.isEmpty()) {
      refuse(
          file.root().object().offset(),
          "this model has no roles",
          "declare them in it, as in: component Row: QtObject { property string title }");
    }
    row.ifPresent(this::checkRow);
    ItemModel.Kind kind = ItemModel.Kind.named(annotation.string("kind"));
    List<String> names = roles.stream().map(role -> role.name().qml()).toList();
    List<String> columns = annotation.strings("columns");
    Stream.concat(
            columns.stream(), Stream.of(annotation.string("key")).filter(key -> !key.isEmpty()))
        .filter(name -> !names.contains(name))
        .forEach(
            name -> annotation.reject("names '" + name + "', which is no property of Row", ""));
    return new ItemModel(
        kind,
        roles,
        columns.isEmpty() ? ItemModel.defaultColumns(kind, roles) : columns,
        annotation.string("key"),
        !annotation.has("editable") || annotation.flag("editable"));
  }

  private List<Role> rolesOf(DeclaredType row) {
    return new InterfaceProperties(row, MemberTypes.of(row, diagnostics), diagnostics)
        .read().stream()
            .map(role -> new Role(role.attribute().name(), role.type(), List.of(), role.initial()))
            .toList();
  }

  private void checkRow(DeclaredType row) {
    if (!(row.base() instanceof NativeType type && type.name().equals(BaseDeclaration.OBJECT))) {
      refuse(row.object().offset(), "Row is a QtObject, and not " + row.object().typeName(), "");
    }
    for (Member member : row.object().members()) {
      boolean isOperation =
          member instanceof Member.Signal
              || member instanceof Member.Method
              || member instanceof Member.Enumeration;
      if (isOperation && !Annotation.isIgnored(member, file)) {
        refuse(
            member.offset(),
            "a row has only properties",
            "move '" + member.name() + "' to the root");
      } else if (member instanceof Member.Property property
          && property.modifiers().contains("readonly")) {
        refuse(
            member.offset(),
            "a role cannot be read-only",
            "remove 'readonly'; refuse some edits in acceptEdit(), or all with @CppType { editable: false }");
      } else if (member instanceof Member.Property
          && Set.of("index", "model").contains(member.name())) {
        refuse(
            member.offset(),
            "a view gives its delegates its own '" + member.name() + "'",
            "rename this role");
      }
    }
    for (QmlObject element : file.root().object().children()) {
      for (Member value :
          element.typeName().endsWith("ListElement") ? element.members() : List.<Member>of()) {
        if (row.declaration(value.name()) == null) {
          diagnostics.report(
              Code.UNKNOWN_ROLE,
              file.at(value.offset()),
              file.root().name() + " has no role '" + value.name() + "'",
              "correct the name, or declare it in Row");
        }
      }
    }
  }

  private void refuse(int offset, String problem, String fix) {
    diagnostics.report(Code.BAD_DECLARATION, file.at(offset), problem, fix);
  }
}
