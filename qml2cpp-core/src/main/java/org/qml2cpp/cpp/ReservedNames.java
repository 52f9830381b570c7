package org.qml2cpp.cpp;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Every name that generated code must keep clear of. Adding to these lists renames members and
 * classes in users' code, so new names in the runtime start with "qml" and are covered by a rule.
 */
final class ReservedNames {
  private static final Set<String> KEYWORDS =
      words(
          """
      alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
      char32_t class compl concept const consteval constexpr constinit const_cast continue co_await
      co_return co_yield decltype default delete do double dynamic_cast else enum explicit export
      extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq
      nullptr operator or or_eq private protected public register reinterpret_cast requires return
      short signed sizeof static static_assert static_cast struct switch template this thread_local
      throw true try typedef typeid typename typeof union unsigned using virtual void volatile wchar_t
      while xor xor_eq""");

  /** The macros of Qt and of other platforms, and the type names that generated code uses. */
  private static final Set<String> COMMON =
      words(
          """
      signals slots emit foreach forever qApp qGuiApp qDebug qInfo qWarning qCritical qFatal qPrintable
      SIGNAL SLOT METHOD min max interface small near far pascal cdecl major minor makedev i386 TRUE
      FALSE ERROR DEBUG NDEBUG DELETE IN OUT OPTIONAL IGNORE INFINITE ABSOLUTE RELATIVE TRANSPARENT
      OPAQUE CONST VOID WIN32 YES NO nil Nil std qml2cpp uint uchar ushort ulong qreal qlonglong size_t
      qulonglong qsizetype qintptr quintptr qptrdiff qint8 qint16 qint32 qint64 quint8 quint16 quint32
      quint64""");

  /** What QObject has, in any version of Qt. */
  static final Set<String> OF_OBJECT =
      words(
          """
      objectName setObjectName bindableObjectName objectNameChanged parent setParent children event
      eventFilter isWidgetType isWindowType isQuickItemType isQmlExposed signalsBlocked blockSignals
      thread moveToThread startTimer killTimer findChild findChildren installEventFilter
      removeEventFilter connect disconnect dumpObjectTree dumpObjectInfo property setProperty
      dynamicPropertyNames inherits destroyed deleteLater sender senderSignalIndex receivers
      isSignalConnected timerEvent childEvent customEvent connectNotify disconnectNotify metaObject
      staticMetaObject staticQtMetaObject qt_metacall qt_metacast qt_static_metacall tr trUtf8 d_ptr
      d_func bindingStorage userData setUserData registerUserData""");

  static final Set<String> OF_WRAPPER =
      union(
          OF_OBJECT,
          words(
              """
      loadQml unloadQml isQmlLoaded qmlErrors setQmlSource showQml component qmlItem qmlWindow
      qmlContext qmlLoaded qmlBridge QmlComponentWrapper QmlIndex QmlLoader"""));

  static final Set<String> OF_MODEL =
      union(
          OF_OBJECT,
          words(
              """
      Row View count countChanged at rows append insert replace remove move clear sortBy setRows get
      set acceptEdit index sibling hasIndex rowCount columnCount hasChildren data setData headerData
      setHeaderData itemData setItemData clearItemData multiData mimeTypes mimeData canDropMimeData
      dropMimeData supportedDropActions supportedDragActions insertRow insertRows insertColumn
      insertColumns removeRow removeRows removeColumn removeColumns moveRow moveRows moveColumn
      moveColumns fetchMore canFetchMore flags sort buddy match span roleNames checkIndex submit revert
      createIndex encodeData decodeData resetInternalData persistentIndexList dataChanged
      headerDataChanged layoutChanged modelReset rowsInserted rowsRemoved rowsMoved beginResetModel
      endResetModel qmlInsert qmlSetField"""));

  /** Those of a model's that a class may hide, since they are public and not virtual. */
  static final Set<String> OF_LIST =
      words("get append insert set setProperty remove move clear at rows replace setRows sortBy");

  static final Set<String> OF_REFERENCE =
      words("ObjectRef qmlObject qmlRead qmlWrite qmlCall qmlConnect");

  /** The sections of a list that tools/list-reserved-names made from real headers. */
  private static final List<Set<String>> LISTED = Resources.sections("reserved-names.txt");

  private static final Set<String> MACROS = LISTED.get(0);
  private static final Set<String> GLOBALS = LISTED.get(1);
  private static final Set<String> HEADERS =
      union(LISTED.get(2), words("main windows io process direct conio"));

  private ReservedNames() {}

  private static Set<String> words(String text) {
    return new HashSet<>(List.of(text.replace('\n', ' ').split(" ", 0)));
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> all = new HashSet<>(first);
    all.addAll(second);
    return all;
  }

  /** Whether nothing at all can have this name. */
  static boolean isUnusable(String name) {
    boolean implementation = name.length() > 4 && name.startsWith("__") && name.endsWith("__");
    return KEYWORDS.contains(name)
        || COMMON.contains(name)
        || MACROS.contains(name)
        || isQts(name)
        || implementation;
  }

  /** Whether a namespace at global scope cannot have it. */
  static boolean isGlobal(String name) {
    return GLOBALS.contains(name)
        || name.equals("main")
        || (name.startsWith("Qt") && name.matches("Qt[A-Z]\\w*"));
  }

  /** Whether a class of this name, or its header, would collide with what every program has. */
  static boolean isTakenClass(String name) {
    return isUnusable(name)
        || isGlobal(name)
        || OF_WRAPPER.contains(name)
        || HEADERS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static boolean isQts(String name) {
    return name.startsWith("Q")
        && name.matches(
            "Qt(Private|Moc.*)?|Q([A-Z][a-z]|SG|IO|JS|DBus)\\w*[^_]|(Q|QT|QML)_\\w*[^_]");
  }
}
