package org.qml2cpp.analysis.script;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that every script has, and the methods that plain values have. */
public final class Globals {
  private static final Set<String> NAMES =
      words(
          """
      undefined arguments eval parseInt parseFloat isNaN isFinite escape unescape decodeURI
      decodeURIComponent encodeURI encodeURIComponent globalThis yield console print gc qsTr qsTrId
      qsTranslate""");

  private static final Set<String> OF_ANY_VALUE =
      words(
          "toString toLocaleString valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable toJSON");

  private static final Set<String> OF_STRINGS =
      words(
          """
      arg at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare
      match matchAll normalize padEnd padStart repeat replace replaceAll search slice split startsWith
      substr substring toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase trim trimEnd
      trimStart length""");

  private static final Set<String> OF_NUMBERS =
      words("toFixed toExponential toPrecision toLocaleCurrencyString");

  /** The methods of Array, Date and RegExp, and of QML's own value types. */
  private static final Set<String> OF_OTHER_VALUES =
      words(
          """
      copyWithin entries every fill filter find findIndex findLast findLastIndex flat flatMap forEach
      join keys map pop push reduce reduceRight reverse shift some sort splice unshift values
      getDate getDay getFullYear getHours getMilliseconds getMinutes getMonth getSeconds getTime
      getTimezoneOffset getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMilliseconds
      getUTCMinutes getUTCMonth getUTCSeconds setDate setFullYear setHours setMilliseconds setMinutes
      setMonth setSeconds setTime toDateString toISOString toLocaleDateString toLocaleTimeString
      toTimeString toUTCString exec test
      lighter darker tint alpha normalized times plus minus dotProduct crossProduct
      fuzzyEquals toVector2d toVector3d toVector4d inverted transposed determinant""");

  /** What scripts find on any QObject. */
  private static final Set<String> OF_ANY_OBJECT =
      words("objectName objectNameChanged toString hasOwnProperty destroy destroyed");

  /** The global functions that no member or id may hide. */
  private static final Set<String> ILLEGAL =
      words(
          """
      eval parseInt parseFloat isNaN isFinite escape unescape decodeURI decodeURIComponent encodeURI
      encodeURIComponent console print gc qsTr qsTrId qsTranslate""");

  /** The objects and classes of JavaScript and QML that no import brings. */
  private static final Set<String> CAPITALS =
      words(
          """
          Array ArrayBuffer Atomics Boolean DOMException DataView Date Error EvalError Float32Array Float64Array
          Function Infinity Int16Array Int32Array Int8Array JSON Locale Map Math NaN Number Object Promise Proxy
          QT_TRANSLATE_NOOP QT_TRID_NOOP QT_TR_NOOP Qt RangeError ReferenceError Reflect RegExp SQLException Set
          SharedArrayBuffer String Symbol SyntaxError TypeError URIError URL URLSearchParams Uint16Array
          Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet XMLHttpRequest""");

  /** What takes a value only to look at it. */
  private static final Set<String> ONLY_LOOKING =
      words(
          "console print String Boolean Number Math JSON isNaN isFinite parseInt parseFloat qsTr qsTrId qsTranslate isQtObject isArray arg indexOf lastIndexOf includes enumValueToString enumValueToStrings enumStringToValue");

  private Globals() {}

  /**
   * Whether a global or a method only looks at its arguments, and neither keeps nor returns one.
   */
  public static boolean onlyLooksAtArguments(String name) {
    return ONLY_LOOKING.contains(name);
  }

  public static boolean isBuiltInClass(String name) {
    return CAPITALS.contains(name);
  }

  public static Set<String> words(String text) {
    return Set.copyOf(List.of(text.replace('\n', ' ').split(" ", -1)));
  }

  /**
   * Whether a name is JavaScript's or QML's; one with a capital is a type, an import or a class.
   */
  public static boolean isGlobal(String name) {
    return NAMES.contains(name) || Character.isUpperCase(name.codePointAt(0));
  }

  public static boolean isIllegalName(String name) {
    return ILLEGAL.contains(name);
  }

  /** Every name that the methods below know. */
  public static Set<String> memberNames() {
    return Stream.of(OF_ANY_VALUE, OF_STRINGS, OF_NUMBERS, OF_OTHER_VALUES, OF_ANY_OBJECT)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  /** Whether a name is one of JavaScript's or QML's own functions, objects or classes. */
  public static boolean isBuiltIn(String name) {
    return NAMES.contains(name) || CAPITALS.contains(name);
  }

  public static List<String> builtInNames() {
    return Stream.concat(NAMES.stream(), CAPITALS.stream()).toList();
  }

  public static boolean isValueMethod(String name) {
    return isOfStrings(name) || isOfNumbers(name) || OF_OTHER_VALUES.contains(name);
  }

  public static boolean isOfAnyValue(String name) {
    return OF_ANY_VALUE.contains(name);
  }

  public static boolean isOfStrings(String name) {
    return isOfAnyValue(name) || OF_STRINGS.contains(name);
  }

  public static boolean isOfNumbers(String name) {
    return isOfAnyValue(name) || OF_NUMBERS.contains(name);
  }

  public static boolean isOfAnyObject(String name) {
    return OF_ANY_OBJECT.contains(name);
  }
}
