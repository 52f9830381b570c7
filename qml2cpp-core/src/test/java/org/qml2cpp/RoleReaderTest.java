package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lint reads the roles of a C++ model, also through a proxy. */
class RoleReaderTest extends ReaderProjectTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch (role) { case NameRole: return QString(); case OvenRole: return QVariant::fromValue(m_ovens.at(0)); } return {};",
        "switch (Role(role)) { case Qt::EditRole: case Role::OvenRole: { return QVariant::fromValue(m_ovens[0]); } default: break; } return other();",
        "QVariant it; switch (role) { case OvenRole: it = QVariant::fromValue(m_ovens[0]); break; case NameRole: it = other(); break; } return it;",
        "if (role == NameRole) return other(); else if (role == OvenRole) return QVariant::fromValue(m_ovens.first()); return QVariant();",
        "return of(m_ovens[0], role); } QVariant of(Oven *it, int which) const { switch (which) { case OvenRole: return QVariant::fromValue(it); case NameRole: return other(); }"
      })
  void aRoleHasTheTypeOfItsBranchAlsoThroughAProxy(String data) {
    cpp(
        OVEN
            + MODEL.formatted(
                ROLES + "QVariant data(const QModelIndex &i, int role) const { " + data + " }")
            + "class Sorted : public QSortFilterProxyModel { Q_OBJECT public: Sorted() { setSourceModel(new Rack); } };",
        "c->setContextProperty(\"rack\", new Sorted);");
    qml("", "Repeater { model: rack; Item { x: oven.heat + model.oven.haet } }");
    assertFinds(TYPO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QHash<int, QByteArray> roleNames() const { auto all = QAbstractListModel::roleNames(); all.insert(1, \"NameRole\"); return all; }",
        "Rack() { m_all[1] = \"NameRole\"; } QHash<int, QByteArray> roleNames() const { return m_all; } QString of(int role) { return m_all.value(role); } private: QHash<int, QByteArray> m_all;",
        "QHash<int, QByteArray> roleNames() const { QHash<int, QByteArray> all; auto e = QMetaEnum::fromType<Role>(); for (int i = 0; i < e.keyCount(); i++) all[e.value(i)] = e.key(i); return all; }",
        "QHash<int, QByteArray> roleNames() const { QHash<int, QByteArray> all;¶#define X(role) all[role] = #role;¶X(NameRole)¶#undef X¶return all; }"
      })
  void theNamesOfRolesAreEvaluated(String members) {
    cpp(OVEN + MODEL.formatted(members), "c->setContextProperty(\"rack\", new Rack);");
    qml("", "Repeater { model: rack; Item { x: model.NameRole + model.size } }");
    assertFinds("Rack has no role 'size'");
  }

  @Test
  void aProxyOfQtsThatIsAMemberHasTheRolesOfItsSource() {
    cpp(
        OVEN
            + MODEL.formatted(
                ROLES
                    + "Rack() { m_sorted.setSourceModel(this); } Q_INVOKABLE QObject *sorted() { return &m_sorted; } private: QSortFilterProxyModel m_sorted;"),
        "c->setContextProperty(\"rack\", new Rack);");
    qml("", "Repeater { model: rack.sorted(); Item { x: model.name + model.size } }");
    assertFinds("QSortFilterProxyModel has no role 'size'");
  }

  @Test
  void theProxyOfKdesLibraryPassesRolesOn() {
    cpp(OVEN + MODEL.formatted(ROLES), "c->setContextProperty(\"rack\", new Rack);");
    qml(
        "import org.kde.kitemmodels 1.0 as K",
        "Repeater { model: K.KSortFilterProxyModel { sourceModel: rack } Item { x: model.size } }");
    assertThat(lint().messages())
        .extracting(Result.Message::text)
        .containsExactly("Rack has no role 'size'");
  }

  @Test
  void aProxyShowsTheModelThatQmlGivesIt() {
    cpp(
        OVEN
            + MODEL.formatted(ROLES)
            + "class Part : public QAbstractItemModel { Q_OBJECT QML_ELEMENT Q_PROPERTY(QAbstractItemModel *source MEMBER m_source) QAbstractItemModel *m_source; QHash<int, QByteArray> roleNames() const { return m_source->roleNames(); } };",
        "c->setContextProperty(\"rack\", new Rack);");
    qml("", "Repeater { model: Part { source: rack } Item { x: model.name + model.size } }");
    assertFinds("Rack has no role 'size'");
  }

  @Test
  void rolesMayBeSetToWhatTheyWereAndMore() {
    cpp(
        "class Rack : public QStandardItemModel { Q_OBJECT Rack() { auto all = roleNames(); all.insert(1, \"name\"); setItemRoleNames(all); } };",
        "c->setContextProperty(\"rack\", new Rack);");
    qml("", "Repeater { model: rack; Item { x: model.name + model.display + model.size } }");
    assertFinds("Rack has no role 'size'");
  }
}
