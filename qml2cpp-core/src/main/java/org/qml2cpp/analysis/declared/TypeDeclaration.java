package org.qml2cpp.analysis.declared;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.SourceModule;
import org.qml2cpp.types.TypeScope;

/**
 * Reads a file that is the interface of a C++ class:
 *
 * <pre>
 * &#64;CppType { }
 * QtObject { property int volume; function mute() { } }
 * </pre>
 */
public final class TypeDeclaration {
  private final QmlFile file;
  private final Annotation annotation;
  private final Diagnostics diagnostics;
  private final BaseDeclaration base;

  private TypeDeclaration(QmlFile file, Annotation annotation, Diagnostics diagnostics) {
    this.file = file;
    this.annotation = annotation;
    this.diagnostics = diagnostics;
    this.base = new BaseDeclaration(file, annotation, diagnostics);
  }

  /** The class, as far as it can be read. It is fit to generate only if that reports no error. */
  public static DeclaredClass read(QmlFile declaration, Diagnostics diagnostics) {
    QmlFile file = mayNameCpp(declaration) ? declaration.withCpp() : declaration;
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

  /** Whether it has a type that no QML declares, and that the project's C++ may. */
  private static boolean mayNameCpp(QmlFile file) {
    return !file.root().isComplete()
        || file.objects().stream()
            .map(DeclaredType::object)
            .flatMap(object -> Stream.concat(object.typeNames().stream(), annotatedTypes(object)))
            .map(TypeScope::elementOf)
            .anyMatch(
                name ->
                    file.scope.type(name) instanceof QmlType.Unresolved
                        ? Enums.named(name, file).isEmpty()
                        : file.scope.objectType(name) instanceof DeclaredType type
                            && !type.isComplete());
  }

  private static Stream<String> annotatedTypes(QmlObject object) {
    return object.members().stream()
        .flatMap(member -> member.annotations().stream())
        .flatMap(annotation -> Stream.of(annotation.string("type"), annotation.string("async")))
        .map(name -> name.substring(name.lastIndexOf(' ') + 1));
  }

  private DeclaredClass read() {
    checkRoot();
    Containment.check(file, diagnostics);
    Optional<BaseClass> baseClass = base.read();
    DeclaredMembers members = MemberTypes.of(file.root(), diagnostics);
    InterfaceOperations operations = new InterfaceOperations(file, members, diagnostics);
    DeclaredClass type =
        new DeclaredClass(
            DataTypes.declaredBy(file),
            file.at(file.root().object().offset()),
            creation(),
            baseClass,
            members.enums(),
            new InterfaceProperties(file.root(), members, diagnostics).read(),
            operations.signals(),
            operations.functions(
                baseClass.flatMap(BaseClass::declaration).stream()
                    .flatMap(
                        parent -> Stream.concat(Stream.of(parent), parent.ancestors().stream()))
                    .flatMap(ancestor -> ancestor.functions().stream())
                    .toList()),
            base.isModel() && !file.isValueDeclaration()
                ? new ModelDeclaration(file, diagnostics).read(annotation)
                : null,
            mentionedBy(file).stream()
                .filter(other -> mentionedBy(other).contains(file))
                .map(DataTypes::declaredBy)
                .collect(Collectors.toSet()),
            DocComments.of(file));
    baseClass.ifPresent(found -> base.checkHiddenMembers());
    new InterfaceCheck(file, diagnostics).run(type);
    return type;
  }

  /** The declarations that a declaration names, itself or through others. */
  private static Set<QmlFile> mentionedBy(QmlFile start) {
    return Reachable.from(
        start,
        file ->
            Stream.concat(
                    file.mentionedUnits().stream(),
                    file.objects().stream()
                        .flatMap(object -> annotatedTypes(object.object()))
                        .filter(name -> !name.isEmpty())
                        .flatMap(
                            name ->
                                Stream.ofNullable(
                                    Enums.declarationNamed(TypeScope.elementOf(name), file))))
                .filter(QmlFile::isDeclaration)
                .toList());
  }

  private void checkRoot() {
    QmlObject root = file.root().object();
    if (SourceModule.nameOf(file.path()).isEmpty()) {
      refuse(
          "QML cannot name this type",
          "start the file's name with a capital, and use only letters, digits and _");
    }
    if (file.isValueDeclaration()) {
      annotation.allowOnly("a value", "kind");
      if (file.isSingleton() || !(base.isPlainObject() || annotation.has("base"))) {
        refuse("the root of a value is a QtObject, and no singleton", "");
      }
    } else if (!base.isModel()) {
      annotation.allowOnly(
          base.isPlainObject() ? "a QtObject" : "a type with a base class",
          "creatable",
          "base",
          "include");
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
    if (file.isValueDeclaration()) {
      return DeclaredClass.Creation.VALUE;
    } else if (file.isSingleton()) {
      annotation.allowOnly("a singleton", "kind", "columns", "key", "editable", "base", "include");
      return DeclaredClass.Creation.SINGLETON;
    }
    return annotation.has("creatable") && !annotation.flag("creatable")
        ? DeclaredClass.Creation.BY_CPP
        : DeclaredClass.Creation.BY_QML;
  }

  private void refuse(String problem, String fix) {
    diagnostics.report(Code.BAD_DECLARATION, file.at(file.root().object().offset()), problem, fix);
  }
}
