package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/** Defines the symbols of Qt's classes and of the objects that QML declares. */
final class QmlSymbols {
  private final Function<ObjectType, TypeSymbol> symbols;
  private final Function<String, List<QmlFile>> components;
  private final BuiltInTypes builtIn;

  /** Takes the way to the project's components of some name. */
  QmlSymbols(
      Function<ObjectType, TypeSymbol> symbols,
      Function<String, List<QmlFile>> components,
      BuiltInTypes builtIn) {
    this.components = components;
    this.symbols = symbols;
    this.builtIn = builtIn;
  }

  TypeSymbol of(NativeType type) {
    return new TypeSymbol(
        type.name(),
        TypeSymbol.Kind.OBJECT,
        TypeSymbol.Origin.QT,
        (self, into) -> {
          addMembers(type, self, into);
          into.exportedAs = type.exportedAs();
          NativeType base = type.base();
          into.base = base == null ? builtIn.object : symbols.apply(base);
          into.gap = base == null && !type.isComplete() ? Gap.NOT_CPP : null;
          into.attached =
              () -> Optional.<ObjectType>ofNullable(type.ownAttachedType()).map(symbols);
        });
  }

  TypeSymbol of(DeclaredType type) {
    QmlFile file = type.unit();
    Position position = file.at(type.object().offset());
    TypeSymbol.Origin origin = file.isProjectFile() ? TypeSymbol.Origin.QML : TypeSymbol.Origin.QT;
    return new TypeSymbol(
        type.name(),
        TypeSymbol.Kind.OBJECT,
        origin,
        Optional.of(position),
        Optional.of(type),
        (self, into) -> {
          addMembers(type, self, into);
          ObjectType base = type.base();
          into.base = base == null ? builtIn.object : symbols.apply(base);
          into.gap = base == null ? gapOfBase(type, position) : null;
          addStandIns(type, into);
          for (Member.Enumeration own : type.object().members(Member.Enumeration.class)) {
            into.enums.add(
                new EnumSymbol(
                    type.name(),
                    own.name(),
                    List.of(),
                    own.keys().stream().map(Member.Enumeration.Key::name).toList()));
          }
          if (type == file.root() && file.isSingleton()) {
            into.creation = TypeSymbol.Creation.SINGLETON;
          }
        });
  }

  /**
   * The engine may take another file for a type: the variant that a file selector chooses, or the
   * control of the project's own style. Their members may be there too.
   */
  private void addStandIns(DeclaredType object, Definition into) {
    String name = object.object().typeName();
    ObjectType base = object.base();
    List<QmlFile> namesakes =
        base == null ? List.of() : components.apply(name.substring(name.lastIndexOf('.') + 1));
    boolean hasVariants = namesakes.stream().anyMatch(QmlFile::isVariant);
    into.hasStandIns =
        object.parent() == null
            && components.apply(object.name()).stream().anyMatch(QmlFile::isVariant);
    for (QmlFile file : namesakes) {
      boolean isStyle =
          base instanceof NativeType
              && !base.isProvided()
              && file.document().imports().stream()
                  .anyMatch(found -> found.target().equals("QtQuick.Templates"));
      if (file.root() != base && file != object.unit() && (hasVariants || isStyle)) {
        into.hasStandIns = true;
        for (DeclaredType layer : DeclaredMembers.layersOf(file.root())) {
          layer.object().members().stream()
              .map(Member::name)
              .filter(member -> layer.declaration(member) != null && !object.hasMember(member))
              .forEach(
                  member -> into.addNames(List.of(member, member + "Changed"), builtIn.object));
        }
      }
    }
  }

  private Gap gapOfBase(DeclaredType type, Position position) {
    if (type.unit().isBroken()) {
      return Gap.skippedFile(position);
    }
    return type.isCircular()
        ? Gap.NOT_CPP
        : gapOf(new QmlType.Missing(type.unit(), type.object().typeName()), position);
  }

  /** Why a type name means nothing in a file. */
  private Gap gapOf(QmlType.Missing type, Position position) {
    if (type.file().scope.dependsOnVersion(type.name())) {
      return Gap.NOT_CPP;
    }
    // A component that the file does not import is still no class of the C++.
    List<QmlFile> namesakes =
        components.apply(type.name().substring(type.name().lastIndexOf('.') + 1));
    boolean isOfQml =
        !namesakes.isEmpty()
            && namesakes.stream()
                .allMatch(file -> file.root().isComplete() && file.root().providedBase() == null);
    return type.unknownImports()
        .orElseGet(() -> isOfQml ? Gap.NOT_CPP : Gap.unknownName(type.name(), position));
  }

  private void addMembers(ObjectType type, TypeSymbol self, Definition into) {
    for (Property property : type.ownProperties()) {
      into.addWithSignal(
          new MemberSymbol.Property(
              property.name(),
              self,
              typeOf(property.type()),
              property.assignable(),
              MemberSymbol.Change.SIGNALLED));
    }
    for (Signature signal : type.ownSignals()) {
      if (type instanceof NativeType && signal.name().endsWith("Changed")) {
        into.members.remove(signal.name()); // this one has the parameters
      }
      into.add(methodOf(signal, self, true));
    }
    type.ownMethods().forEach(method -> into.add(methodOf(method, self, false)));
  }

  private MemberSymbol.Method methodOf(Signature signature, TypeSymbol owner, boolean isSignal) {
    List<MemberSymbol.Parameter> parameters = new ArrayList<>(signature.parameters().size());
    signature
        .parameters()
        .forEach(
            each ->
                parameters.add(new MemberSymbol.Parameter(each.name(), typeOf(each.type()), true)));
    return new MemberSymbol.Method(
        signature.name(), owner, isSignal, parameters, typeOf(signature.result()), false);
  }

  TypeRef typeOf(QmlType type) {
    if (type instanceof BasicType basic) {
      return TypeRef.of(basic, Gap.NOT_CPP);
    } else if (type instanceof QmlType.Instance instance) {
      return new TypeRef.Named(symbols.apply(instance.type()));
    } else if (type instanceof QmlType.Opaque value && value.members().isProvided()) {
      return new TypeRef.Named(symbols.apply(value.members()));
    } else if (type instanceof QmlType.Sequence list) {
      return new TypeRef.ListOf(typeOf(list.element()));
    } else if (type instanceof QmlType.Unresolved unresolved && unresolved.missing() != null) {
      QmlType.Missing missing = unresolved.missing();
      return new TypeRef.Opaque(
          gapOf(missing, missing.file().at(missing.file().root().object().offset())),
          unresolved.object() ? TypeRef.Shape.OBJECT : TypeRef.Shape.ANYTHING);
    }
    return TypeRef.ANY;
  }
}
