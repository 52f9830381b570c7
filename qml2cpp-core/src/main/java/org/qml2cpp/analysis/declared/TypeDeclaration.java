package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.Role;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.SourceModule;

/**
 * Reads a file that is the interface of a C++ class:
 *
 * <pre>
 * &#64;CppType { }
 * QtObject { property int volume; function mute() { } }
 * </pre>
 */
public final class TypeDeclaration {
  /** The inline component of a model whose properties are its roles. */
  public static final String ROW = "Row";

  private static final String OBJECT = "QObject";
  private static final String MODEL = "QQmlListModel";

  private final QmlFile file;
  private final Annotation annotation;
  private final Diagnostics diagnostics;

  private TypeDeclaration(QmlFile file, Annotation annotation, Diagnostics diagnostics) {
    this.file = file;
    this.annotation = annotation;
    this.diagnostics = diagnostics;
  }

  /** The class, as far as it can be read. It is fit to generate only if that reports no error. */
  public static DeclaredClass read(QmlFile file, Diagnostics diagnostics) {
    Diagnostics found = new Diagnostics();
    List<Annotation> annotations =
        Annotation.read(file.root().object().annotations(), file, found).stream()
            .filter(annotation -> annotation.kind == Annotation.Kind.TYPE)
            .toList();
    annotations.stream().skip(1).forEach(second -> second.reject("is given twice", "remove one"));
    DeclaredClass type = new TypeDeclaration(file, annotations.get(0), found).read();
    // A member whose type is not known would take anything, and the interface is closed.
    found
        .sorted()
        .forEach(each -> diagnostics.add(each.severity() == Severity.NOTE ? each : each.asError()));
    return type;
  }

  /** The object that declares the roles of a model. */
  public static Optional<DeclaredType> rowOf(ObjectType type) {
    return type instanceof DeclaredType root
        ? root.object().members(Member.Component.class).stream()
            .filter(component -> component.name().equals(ROW))
            .findFirst()
            .map(component -> root.unit().typeOf(component.root()))
        : Optional.empty();
  }

  /** Whether a declared type is a model that leaves the method of some name as it is. */
  public static boolean hasBuiltIn(ObjectType type, String method) {
    return type.inherits(MODEL)
        && type instanceof DeclaredType root
        && !(root.declaration(method) instanceof Member.Method own
            && !Annotation.isIgnored(own, root.unit()));
  }

  private DeclaredClass read() {
    String base = file.root().base() instanceof NativeType type ? type.name() : "";
    checkRoot(base);
    InterfaceMembers members = new InterfaceMembers(file.root(), diagnostics);
    List<DeclaredClass.Stored> properties = members.properties();
    List<Operation> functions = members.functions();
    checkNames(properties, functions, members.signals(), base.equals(MODEL));
    checkOwnership();
    return new DeclaredClass(
        DataTypes.declaredBy(file),
        file.at(file.root().object().offset()),
        creation(),
        members.enums(),
        properties,
        members.signals(),
        functions,
        base.equals(MODEL) ? items() : null,
        reached(file, QmlFile::mentionedUnits).stream()
            .filter(other -> reached(other, QmlFile::mentionedUnits).contains(file))
            .map(DataTypes::declaredBy)
            .collect(Collectors.toSet()));
  }

  private void checkRoot(String base) {
    QmlObject root = file.root().object();
    if (!base.equals(MODEL) && !base.equals(OBJECT)) {
      refuse(
          root.offset(),
          "the root of a declared type is a QtObject or a ListModel, and not " + root.typeName(),
          "use one of those, with its import");
    }
    if (SourceModule.nameOf(file.path()).isEmpty()) {
      refuse(
          root.offset(),
          "QML cannot name this type",
          "start the file's name with a capital, and use only letters, digits and _");
    }
    if (!base.equals(MODEL)) {
      annotation.allowOnly("a QtObject", "creatable");
    }
    Annotation.cpp(root.annotations(), file, diagnostics)
        .ifPresent(cpp -> cpp.allowOnly("a declared type", "name"));
    for (DeclaredType object : file.objects()) {
      Stream.concat(
              object.object().annotations().stream(),
              object.object().members().stream().flatMap(member -> member.annotations().stream()))
          .filter(syntax -> syntax.typeName().matches("Cpp(Context|Model|Role)"))
          .forEach(
              syntax ->
                  diagnostics.report(
                      Code.BAD_ANNOTATION,
                      file.at(syntax.offset()),
                      "@" + syntax.typeName() + " has nothing to apply to in a declared type",
                      "declare the member itself"));
    }
  }

  private DeclaredClass.Creation creation() {
    if (file.isSingleton()) {
      annotation.allowOnly("a singleton", "kind", "columns", "key");
      return DeclaredClass.Creation.SINGLETON;
    }
    return annotation.has("creatable") && !annotation.flag("creatable")
        ? DeclaredClass.Creation.BY_CPP
        : DeclaredClass.Creation.BY_QML;
  }

  /** QML lets some of these share a name, but finds only one of them on a C++ object. */
  private void checkNames(
      List<DeclaredClass.Stored> properties,
      List<Operation> functions,
      List<Operation> signals,
      boolean isModel) {
    Set<String> taken =
        new HashSet<>(
            isModel ? Set.of("objectName", "count", "countChanged") : Set.of("objectName"));
    Stream.of(
            properties.stream().map(property -> property.attribute().name()),
            signals.stream().map(Operation::name),
            functions.stream().map(Operation::name))
        .flatMap(names -> names.map(Name::qml))
        .filter(name -> !taken.add(name))
        .forEach(
            name ->
                diagnostics.report(
                    Code.DUPLICATE_NAME,
                    file.at(requireNonNull(file.root().declaration(name)).offset()),
                    file.root().name() + " has another member named '" + name + "'",
                    "rename this one"));
  }

  private void checkOwnership() {
    if (reached(file, TypeDeclaration::ownedBy).contains(file)) {
      refuse(
          file.root().object().offset(),
          file.root().name() + " owns itself, so it could never be made",
          "leave out the value of one property, which makes it a pointer");
    }
  }

  private static Set<QmlFile> ownedBy(QmlFile owner) {
    return owner.root().object().children().stream()
        .map(owner::typeOf)
        .filter(
            child ->
                owner.root().declaration(child.parentProperty()) instanceof Member.Property property
                    && !Annotation.isIgnored(property, owner))
        .map(child -> Enums.declarationNamed(child.object().typeName(), owner))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /** The declarations that are one or more steps from a file. */
  private static Set<QmlFile> reached(QmlFile start, Function<QmlFile, Set<QmlFile>> step) {
    Set<QmlFile> seen = new LinkedHashSet<>();
    for (Deque<QmlFile> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      step.apply(open.pop()).stream()
          .filter(QmlFile::isDeclaration)
          .filter(seen::add)
          .forEach(open::add);
    }
    return seen;
  }

  private ItemModel items() {
    List<Role> roles = new ArrayList<>();
    Optional<DeclaredType> row = rowOf(file.root());
    for (DeclaredClass.Stored role :
        row.map(found -> new InterfaceMembers(found, diagnostics).properties()).orElse(List.of())) {
      roles.add(
          new Role(role.attribute().name(), role.attribute().type(), List.of(), role.initial()));
    }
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
        annotation.string("key"));
  }

  private void checkRow(DeclaredType row) {
    if (!(row.base() instanceof NativeType type && type.name().equals(OBJECT))) {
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
            "remove 'readonly', and refuse edits in acceptEdit()");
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
