package org.qml2cpp.headers.scopes;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.syntax.Expr;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.TypeName;

/**
 * Where a name is written.
 *
 * @param arguments the template arguments of the function there
 * @param usings the namespaces that the function uses
 * @param types gives the type of the operand of a {@code decltype}
 */
public record Place(
    Type.Own scope,
    SourceFile file,
    Map<String, Type> arguments,
    List<TypeName> usings,
    Function<Expr, Type> types) {
  /** In the declaration of a class or a namespace. */
  public static Place in(Type.Own scope) {
    return new Place(scope, scope.type().file(), Map.of(), List.of(), operand -> Type.unknown());
  }

  public static Place in(NativeClass scope) {
    return in(new Type.Own(scope));
  }

  public Place with(Map<String, Type> more) {
    return new Place(scope, file, more, usings, types);
  }

  /** What a name stands for if it is a parameter of a template; else null. */
  public @Nullable Type argument(String name) {
    int index = scope.type().templateParameters.indexOf(name);
    if (index >= 0 && index < scope.arguments().size()) {
      return scope.arguments().get(index);
    }
    return arguments.getOrDefault(name, index < 0 ? null : new Type.Unknown(name));
  }
}
