package org.qml2cpp.cpp;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DeclaredClass;

/**
 * Finds a read-only pointer that the user's class follows and that nothing sets. That is what is
 * left when a property loses its {@code : Todos { }}, and it compiles.
 */
public final class UnsetPointers {
  private UnsetPointers() {}

  /**
   * Reports each such property of one type.
   *
   * @param scaffold gives the text of a file under the scaffold directory
   * @param isInAnyCpp whether any C++ of the user's has a name
   */
  public static void check(
      DeclaredClass type,
      Naming naming,
      Function<String, String> scaffold,
      Predicate<String> isInAnyCpp,
      Diagnostics diagnostics) {
    DeclaredClassView view = new DeclaredClassBuilder(type, naming, new Diagnostics()).build("");
    for (DeclaredPropertyView property : view.properties()) {
      CppProperty it = property.stored().accessors();
      if (!property.form().equals("pointer")
          || property.isSettable()
          || type.position().disables(Code.NEVER_SET)) {
        continue;
      }
      String own = scaffold.apply(view.user().header()) + scaffold.apply(view.user().source());
      if (Pattern.compile("\\b" + it.getter() + "\\(\\)\\s*->").matcher(own).find()
          && !isInAnyCpp.test(it.setter())) {
        diagnostics.report(
            Code.NEVER_SET,
            type.position(),
            view.user().name()
                + " uses "
                + it.getter()
                + "(), which is null, since no C++ of the project calls "
                + it.setter()
                + "()",
            "give '"
                + it.qml().plain()
                + "' an object to own, or set it; if C++ elsewhere does, end this line with // qml2cpp disable "
                + Code.NEVER_SET.tag());
      }
    }
  }
}
