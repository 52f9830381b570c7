package org.qml2cpp.analysis.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;

/** What a variable, a property or an expression may hold. */
sealed interface Value
    permits Value.Unknown,
        Value.Plain,
        Value.Of,
        Value.Row,
        Value.Member,
        Value.Global,
        Value.Qualifier,
        Value.Url,
        Value.Component,
        Closure,
        Composite {
  /** Whether it is an object or a row of the project's C++. */
  default boolean isOfCpp() {
    return false;
  }

  /** A value of which nothing is known. It keeps a receiver from being taken as known. */
  record Unknown(Gap gap) implements Value {
    /** A value of QML's or JavaScript's own of which nothing is known. */
    static final Unknown NOT_CPP = new Unknown(Gap.NOT_CPP);
  }

  /** A number, a text, or another value without an identity. */
  record Plain(TypeRef type) implements Value {}

  /** Any object of a type, or the type's name. An object that QML declares is a type of its own. */
  record Of(TypeSymbol type) implements Value {
    /** The type of the object; for a singleton's name, that of the singleton. */
    TypeSymbol object() {
      return type.kind == TypeSymbol.Kind.TYPE_NAME
              && type.creation() == TypeSymbol.Creation.SINGLETON
          ? type.standsFor().orElse(type)
          : type;
    }

    /** The object's declaration, if it is in the project's QML. */
    @Nullable DeclaredType declaration() {
      TypeSymbol object = object();
      return object.origin == TypeSymbol.Origin.QML ? object.declaration.orElse(null) : null;
    }

    @Override
    public boolean isOfCpp() {
      return object().kind != TypeSymbol.Kind.TYPE_NAME && object().cppClass().isPresent();
    }
  }

  /**
   * Any row of a model, as a delegate's {@code model} gives it.
   *
   * @param roles what has the roles as its members
   * @param isElement whether that is an element of a list, and so the row's {@code modelData}
   */
  record Row(Value roles, boolean isElement) implements Value {
    @Override
    public boolean isOfCpp() {
      return roles.isOfCpp();
    }
  }

  /** A signal, or a method that is no function of the project's QML. */
  record Member(Value receiver, String name) implements Value {}

  /**
   * Something that JavaScript or the engine provides, such as {@code Qt.binding}.
   *
   * @param onlyLooks whether a call of it neither keeps nor returns an argument
   */
  record Global(String path, boolean onlyLooks) implements Value {}

  /** The name after {@code as} in an import of a module or a directory. */
  record Qualifier(QmlFile file, String name) implements Value {}

  /** A text that is the URL of one of some files. The empty text has none. */
  record Url(List<QmlFile> files) implements Value {}

  /** A component: its root, and the context that its objects will see. */
  record Component(DeclaredType root, Context creation) implements Value {}
}
