#include "directory.h"

Directory::Directory(QObject *parent) : DirectoryGenerated(parent)
{
    remember(tr("Front desk"), QStringLiteral("hello@example.org"));
    remember(tr("Billing"), QStringLiteral("billing@example.org"));
    remember(tr("Press office"), QStringLiteral("press@example.org"));
    remember(tr("Support"), QStringLiteral("help@example.org"));
    connect(this, &Directory::searchChanged, this, &Directory::showMatches);
}

void Directory::add(const QString &name)
{
    setSearch({});
    remember(name, {});
    Q_EMIT added(matches()->count() - 1);
}

bool Directory::update(int uid, const QString &name, const QString &email)
{
    if (!m_everyone.contains(uid) || name.isEmpty() || !email.contains(u'@'))
        return false;
    m_everyone[uid] = m_everyone[uid].withName(name).withEmail(email);
    showMatches();
    return true;
}

void Directory::remember(const QString &name, const QString &email)
{
    const int uid = int(m_everyone.size());
    const QColor tint = QColor::fromHsv((230 + 70 * uid) % 360, 160, 200);
    m_everyone[uid] = People::Row().withUid(uid).withName(name).withEmail(email).withTint(tint);
    showMatches();
}

void Directory::showMatches()
{
    QList<People::Row> rows;
    for (const People::Row &row : std::as_const(m_everyone)) {
        if (row.name.contains(search(), Qt::CaseInsensitive))
            rows.append(row);
    }
    matches()->setRows(rows);
    setTotal(int(m_everyone.size()));
}
