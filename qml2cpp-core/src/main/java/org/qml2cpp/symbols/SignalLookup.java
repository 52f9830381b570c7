package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.List;

/** Finds the signal that a handler means. */
final class SignalLookup {
  private SignalLookup() {}

  /** Takes "moved" for {@code onMoved}. */
  static Lookup find(TypeSymbol type, String signal) {
    List<MemberSymbol> signals = new ArrayList<>(signalsIn(type.find(signal)));
    if (signals.isEmpty()) {
      signals.addAll(
          signalsIn(type.find(Character.toUpperCase(signal.charAt(0)) + signal.substring(1))));
    }
    if (signals.isEmpty()
        && signal.endsWith("Changed")
        && type.find(signal.substring(0, signal.length() - "Changed".length()))
            instanceof Lookup.Found found) {
      for (MemberSymbol member : found.members()) {
        if (member instanceof MemberSymbol.Property property
            && property.change() == MemberSymbol.Change.SIGNALLED) {
          List<MemberSymbol> own =
              signalsIn(property.signal().map(type::find).orElse(Lookup.ABSENT));
          signals.addAll(
              own.isEmpty()
                  ? List.of(
                      new MemberSymbol.Method(
                          signal, property.owner(), true, List.of(), TypeRef.VOID, false))
                  : own);
        }
      }
    }
    // "onColor: ..." binds a property of that name, if there is one.
    String handler = "on" + Character.toUpperCase(signal.charAt(0)) + signal.substring(1);
    if (signals.isEmpty() && type.find(handler) instanceof Lookup.Found found) {
      found.members().stream()
          .filter(MemberSymbol.Property.class::isInstance)
          .forEach(signals::add);
    }
    return signals.isEmpty()
        ? type.gapFor(signal).<Lookup>map(Lookup.Unknown::new).orElse(Lookup.ABSENT)
        : new Lookup.Found(signals);
  }

  /** Some of Qt's classes are known by the names of their members alone. */
  static List<MemberSymbol> signalsIn(Lookup lookup) {
    List<MemberSymbol> signals = new ArrayList<>(1);
    for (MemberSymbol member :
        lookup instanceof Lookup.Found found ? found.members() : List.<MemberSymbol>of()) {
      if (member instanceof MemberSymbol.Method method
          ? method.isSignal()
          : member.owner().origin == TypeSymbol.Origin.QT) {
        signals.add(member);
      }
    }
    return signals;
  }
}
