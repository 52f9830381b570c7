package org.qml2cpp.analysis.declared;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ExistingClass;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QtClasses;

/**
 * Reads which class a declared type derives from: the one that {@code base} names, or else the type
 * of its root.
 */
final class BaseDeclaration {
  static final String OBJECT = "QObject";
  private static final String PAINTED = "QQuickPaintedItem";

  private final QmlFile file;
  private final DeclaredType root;
  private final Annotation annotation;
  private final Diagnostics diagnostics;

  BaseDeclaration(QmlFile file, Annotation annotation, Diagnostics diagnostics) {
    this.file = file;
    this.root = file.root();
    this.annotation = annotation;
    this.diagnostics = diagnostics;
  }

  /** Whether the root is a plain {@code ListModel}, so that the rows are declared here. */
  boolean isModel() {
    return isPlain(ModelDeclaration.LIST_MODEL);
  }

  boolean isPlainObject() {
    return isPlain(OBJECT);
  }

  private boolean isPlain(String className) {
    return !annotation.has("base")
        && root.base() instanceof NativeType type
        && type.name().equals(className);
  }

  /** Nothing for a QtObject and a ListModel, and for a base that is refused. */
  Optional<BaseClass> read() {
    if (isModel() || isPlainObject() || root.isCircular() || annotation.isMalformed("base")) {
      return Optional.empty();
    }
    return (annotation.has("base") ? named(annotation.string("base")) : ofRoot())
        .map(this::describe);
  }

  private Optional<DataType> ofRoot() {
    ObjectType base = root.base();
    String name = root.object().typeName();
    if (base == null || !base.isProvided()) {
      return refuse(
          "the root of a declared type is a QtObject, a ListModel or a class of the project's, and not "
              + name,
          "use one of those, with its import; or name the C++ class to derive from, as in @CppType { base: \"QQuickItem\" }");
    }
    if (!(base instanceof DeclaredType declared)) {
      return DataTypes.handWritten(base, file)
          .or(() -> refuse("the project does not declare the class of " + name, "name it in base"));
    }
    if (declared.unit().isSingleton() || declared.unit().isValueDeclaration()) {
      return refuse(
          "no type can derive from "
              + name
              + ", which is a "
              + (declared.unit().isSingleton() ? "singleton" : "value"),
          "move what they share to a third type");
    } else if (!declared.unit().isInOwnModule()) {
      return refuse(
          "the class of " + name + " is generated for another module",
          "name it in base, and its header in include");
    }
    return Optional.of(DataTypes.declaredBy(declared.unit()));
  }

  private Optional<DataType> named(String name) {
    QmlFile declared = Enums.declarationNamed(name, file);
    if (declared != null && declared != file && declared.isInOwnModule()) {
      annotation.reject(
          "has the declared type " + name + " as its base",
          "remove 'base', and make the root a " + name + ", so that the mock inherits too");
      return Optional.empty();
    } else if (annotation.has("include")) {
      return Optional.of(new DataType.Custom(name, annotation.includes()));
    }
    Optional<DataType> found =
        DataTypes.handWritten(root.base(), file)
            .or(
                () ->
                    Optional.<DataType>of(new DataType.Custom(name, List.of("<" + name + ">")))
                        .filter(type -> name.equals(OBJECT) || new QtClasses().isPublic(name)));
    if (found.isEmpty()) {
      annotation.reject(
          "has the base "
              + name
              + ", which is no public class of Qt's and no QObject of the project's",
          "correct the name, or give its header in include");
    }
    return found;
  }

  private BaseClass describe(DataType type) {
    ObjectType base = root.base();
    if (type instanceof DataType.HandWritten own && !own.isObject()) {
      refuse(own.className() + " is a gadget, and a declared type is a QObject", "name a QObject");
    }
    Set<String> names = new TreeSet<>();
    boolean needsPaint = !(type instanceof DataType.Declared) && root.inherits(PAINTED);
    for (ObjectType each = base; each != null; each = each.base()) {
      ExistingClass existing = each instanceof NativeType own ? own.existing() : null;
      NativeClass source = existing == null ? null : existing.source;
      if (source != null) {
        file.dependOn(source.file().path());
        source.methods.forEach(method -> names.add(method.name()));
        needsPaint &= source.methodsNamed("paint").isEmpty();
      } else if (each instanceof NativeType && !each.name().equals(ModelDeclaration.LIST_MODEL)) {
        addNamesOf(each, names);
      }
    }
    return new BaseClass(
        type,
        base instanceof DeclaredType declared
            ? Optional.of(TypeDeclaration.read(declared.unit(), new Diagnostics()))
            : Optional.empty(),
        root.inherits("QQuickItem")
            ? BaseClass.ParentType.ITEM
            : root.inherits("QWindow") ? BaseClass.ParentType.WINDOW : BaseClass.ParentType.OBJECT,
        needsPaint,
        names,
        base == null ? Map.of() : new FirstValues(file, diagnostics).ofInherited(base));
  }

  /** Qt names the accessors of its properties by one rule. */
  private static void addNamesOf(ObjectType type, Set<String> names) {
    for (Property property : type.ownProperties()) {
      String name = property.name();
      names.add(name);
      names.add("set" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }
    type.ownSignals().forEach(signal -> names.add(signal.name()));
    type.ownMethods().forEach(method -> names.add(method.name()));
  }

  /** QML finds only one of two members with the same name, and C++ perhaps the other. */
  void checkHiddenMembers() {
    ObjectType base = Objects.requireNonNullElse(root.base(), root);
    for (Member member : base == root ? List.<Member>of() : root.object().members()) {
      String name = member.name();
      DeclaredType declarer = MemberTypes.declarerOf(base, name);
      boolean isMethod = member instanceof Member.Method;
      boolean isAllowed =
          declarer == null
              ? isMethod && base.inherits(ModelDeclaration.LIST_MODEL)
              : MemberTypes.isOnlyOfMock(base, name)
                  || (isMethod && declarer.declaration(name) instanceof Member.Method);
      if (root.declaration(name) == member
          && base.hasMember(name)
          && !isAllowed
          && !Annotation.isIgnored(member, file)) {
        diagnostics.report(
            Code.DUPLICATE_NAME,
            file.at(member.offset()),
            root.name() + " inherits a member named '" + name + "' from " + base.label(),
            "rename this one; or, if only the mock needs it, put @Cpp { ignore: true } on it");
      }
    }
    root.object().members(Member.Component.class).stream()
        .filter(row -> row.name().equals(ModelDeclaration.ROW))
        .forEach(
            row ->
                diagnostics.report(
                    Code.BAD_DECLARATION,
                    file.at(row.offset()),
                    root.name() + " has a base class, and so no rows of its own",
                    "declare the roles in a type whose root is a ListModel, without 'base'"));
  }

  private Optional<DataType> refuse(String problem, String fix) {
    diagnostics.report(Code.BAD_DECLARATION, file.at(root.object().offset()), problem, fix);
    return Optional.empty();
  }
}
