package org.qml2cpp.cpp;

import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.DeclaredClass;

/** Claims the names that QML finds in C++ by their spelling, so that they cannot be changed. */
final class ExactNames {
  private final DeclaredClass declared;
  private final CppClass user;
  private final Scope scope;
  private final Diagnostics diagnostics;

  ExactNames(DeclaredClass declared, CppClass user, Scope scope, Diagnostics diagnostics) {
    this.declared = declared;
    this.user = user;
    this.scope = scope;
    this.diagnostics = diagnostics;
  }

  /** Takes what has the name, as in "a signal". */
  void claim(String name, String what) {
    if (!Identifiers.suitsMoc(name) || !scope.claim(name).equals(name)) {
      refuse(name, what);
    }
  }

  /** For a name that only moc sees. */
  void check(String name, String what) {
    if (!Identifiers.suitsMoc(name)) {
      refuse(name, what);
    }
  }

  void refuse(String name, String what) {
    diagnostics.report(
        Code.NAME_COLLISION,
        declared.position(),
        "C++ cannot give " + user.name() + " " + what + " named '" + new Text(name).comment() + "'",
        "use another name in the QML");
  }
}
