package org.qml2cpp.types;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Qt's classes that projects derive from, but that no QML module describes. */
final class CppBases {
  /** Each one's base, and then the names of the members that QML can see. */
  private static final Map<String, String> MEMBERS =
      Map.ofEntries(
          Map.entry(
              "QAbstractProxyModel",
              "QAbstractItemModel sourceModel mapToSource mapFromSource mapSelectionToSource mapSelectionFromSource"),
          Map.entry("QIdentityProxyModel", "QAbstractProxyModel"),
          Map.entry(
              "QSortFilterProxyModel",
              "QAbstractProxyModel filterRegExp filterRegularExpression filterKeyColumn dynamicSortFilter filterCaseSensitivity sortCaseSensitivity isSortLocaleAware sortLocaleAwareChanged sortRole filterRole recursiveFilteringEnabled autoAcceptChildRows setFilterRegExp setFilterRegularExpression setFilterWildcard setFilterFixedString invalidate"),
          Map.entry("QStandardItemModel", "QAbstractItemModel sortRole itemChanged"),
          Map.entry("QStringListModel", "QAbstractListModel"),
          Map.entry("QThread", "QObject started finished start terminate quit exit"),
          Map.entry(
              "QTimer",
              "QObject singleShot interval remainingTime timerType active start stop timeout"),
          Map.entry("QSettings", "QObject"),
          // A gadget that has enums and nothing else.
          Map.entry("QPalette", "QObject"),
          Map.entry(
              "QQuickFramebufferObject", "QQuickItem textureFollowsItemSize mirrorVertically"),
          Map.entry(
              "QQuickView",
              "QQuickWindow resizeMode status source setSource setInitialProperties loadFromModule"));

  private CppBases() {}

  static Optional<ClassFacts> named(String name) {
    return Optional.ofNullable(MEMBERS.get(name))
        .map(line -> List.of(line.split(" ", -1)))
        .map(
            words ->
                new ClassFacts(
                    name,
                    words.get(0),
                    "",
                    "",
                    words.stream()
                        .skip(1)
                        .map(
                            member ->
                                new ClassFacts.Fact(
                                    ClassFacts.Kind.WRITABLE, member, "var", List.of()))
                        .toList()));
  }
}
