package org.qml2cpp.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.NativeType;

/** The members of the objects that JavaScript and the engine give to every script. */
public final class GlobalObjects {
  private static final Map<String, String> MEMBERS =
      Map.of(
          "Math",
              "abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2 max min pow random round sign sin sinh sqrt tan tanh trunc E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2",
          "JSON", "parse stringify",
          "console",
              "assert count debug error exception info log profile profileEnd time timeEnd trace warn",
          "Object",
              "assign create defineProperties defineProperty entries freeze fromEntries getOwnPropertyDescriptor getOwnPropertyDescriptors getOwnPropertyNames getOwnPropertySymbols getPrototypeOf hasOwn is isExtensible isFrozen isSealed keys preventExtensions prototype seal setPrototypeOf values",
          "Array", "from isArray of prototype",
          "Number",
              "EPSILON MAX_SAFE_INTEGER MAX_VALUE MIN_SAFE_INTEGER MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY fromLocaleString isFinite isInteger isNaN isSafeInteger parseFloat parseInt prototype",
          "String", "fromCharCode fromCodePoint prototype raw",
          "Date",
              "UTC fromLocaleDateString fromLocaleString fromLocaleTimeString now parse prototype timeZoneUpdated",
          "Promise", "all allSettled any prototype race reject resolve");

  private final ExistingTypes cpp;
  private final Map<String, Set<String>> known = new HashMap<>();

  public GlobalObjects(ExistingTypes cpp) {
    this.cpp = cpp;
  }

  /** None for an object that is not known. */
  public Set<String> membersOf(String object) {
    return known.computeIfAbsent(object, key -> new LinkedHashSet<>(list(key)));
  }

  private List<String> list(String object) {
    if (!object.equals("Qt")) {
      return MEMBERS.containsKey(object) ? List.of(MEMBERS.get(object).split(" ", -1)) : List.of();
    }
    List<String> names = new ArrayList<>(cpp.qtClasses.keysOf("Qt").orElse(List.of()));
    NativeType functions = cpp.qtClass("QtObject");
    if (functions != null) {
      functions.ownProperties().forEach(property -> names.add(property.name()));
      functions.ownMethods().forEach(method -> names.add(method.name()));
    }
    return names;
  }
}
