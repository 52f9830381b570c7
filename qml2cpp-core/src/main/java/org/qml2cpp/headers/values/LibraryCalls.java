package org.qml2cpp.headers.values;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.headers.scopes.Family;
import org.qml2cpp.headers.scopes.Type;

/** What the functions of Qt and of the standard library do with values. */
final class LibraryCalls {
  /** The functions and constructors whose result is their one argument, for QML or as a text. */
  private static final Set<String> PASSING =
      words(
          "fromValue qVariantFromValue QVariant QJsonValue QJSValue move forward ref qAsConst as_const toScriptValue newQObject fromVariant fromVariantMap fromVariantHash fromVariantList QStringLiteral QByteArrayLiteral fromUtf8 fromLatin1 fromLocal8Bit fromStdString fromLocalFile qPrintable qUtf8Printable");

  /** The methods without arguments whose result is their object in that sense. */
  private static final Set<String> SAME =
      words(
          "get data value lock release toStrongRef toVariant toVariantMap toVariantHash toVariantList toMap toHash toObject toList toArray toVector toQObject toString toUtf8 toLatin1 toLocal8Bit toStdString constData c_str");

  private static final Set<String> ELEMENTS =
      words(
          "at value first last front back constFirst constLast take takeAt takeFirst takeLast dequeue head top pop next");
  private static final Set<String> ITERATORS =
      words("begin cbegin constBegin rbegin crbegin find constFind asKeyValueRange");
  private static final Map<String, String> RESULTS =
      results(
          "QString: toString QStringLiteral tr translate arg number fromUtf8 fromLatin1 fromLocal8Bit fromStdString join trimmed simplified toLower toUpper absoluteFilePath absolutePath fileName toLocalFile errorString objectName",
          "QByteArray: toUtf8 toLatin1 toLocal8Bit QByteArrayLiteral qgetenv",
          "int: toInt size count length rowCount row column indexOf qRound",
          "double: toDouble toReal toFloat",
          "bool: toBool isEmpty isNull isValid contains startsWith endsWith",
          "QStringList: toStringList split",
          "QUrl: toUrl fromLocalFile",
          "QVariantMap: toMap toVariantMap",
          "QJsonObject: toObject fromVariantMap",
          "QVariantList: toVariantList");

  private LibraryCalls() {}

  static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  private static Map<String, String> results(String... rows) {
    Map<String, String> all = new HashMap<>();
    for (String row : rows) {
      words(row.substring(row.indexOf(' ') + 1))
          .forEach(function -> all.put(function, row.substring(0, row.indexOf(':'))));
    }
    return all;
  }

  static boolean passesArgumentOn(Term call) {
    return PASSING.contains(call.function()) && call.arguments().size() == 1;
  }

  static boolean passesReceiverOn(Term call, Type receiver) {
    Family family = Family.of(receiver);
    boolean isConversion =
        call.function().startsWith("to")
            || family == Family.POINTER
            || family == Family.TEXT
            || family == Family.VARIANT;
    return SAME.contains(call.function()) && call.arguments().isEmpty() && isConversion;
  }

  static boolean givesElement(Term call) {
    return ELEMENTS.contains(call.function());
  }

  /** An iterator is taken for its container, whose key() and value() it has. */
  static boolean givesIterator(Term call) {
    return ITERATORS.contains(call.function());
  }

  /** The type of a call's result. Takes the type of its object, and its first template argument. */
  static Type resultOf(Term call, Type receiver, Type argument) {
    String name = call.function();
    Family family = Family.of(receiver);
    boolean isContainer = family == Family.LIST || family == Family.MAP;
    if (name.equals("make_unique") || name.equals("make_shared") || name.equals("makeShared")) {
      return Type.library("std::shared_ptr", argument);
    } else if (name.equals("findChildren")) {
      return Type.library("QList", argument);
    } else if (!argument.equals(Type.unknown())
        && Set.of("value", "findChild", "singletonInstance", "fromValue").contains(name)) {
      return argument;
    } else if (family == Family.POINTER
        && (SAME.contains(name) || name.equals("create") || name.equals("take"))) {
      return new Type.Pointer(Family.elementOf(receiver));
    } else if (isContainer && (ELEMENTS.contains(name) || name.equals("key"))) {
      return name.equals("key") ? Family.keyOf(receiver) : Family.elementOf(receiver);
    } else if (isContainer
        && (ITERATORS.contains(name)
            || name.equals("toList")
            || name.equals("toVector")
            || name.equals("mid"))) {
      return receiver;
    } else if (family == Family.MAP && (name.equals("values") || name.equals("keys"))) {
      return Type.library(
          "QList", name.equals("keys") ? Family.keyOf(receiver) : Family.elementOf(receiver));
    }
    return RESULTS.containsKey(name) ? Type.library(RESULTS.get(name)) : Type.unknown();
  }
}
