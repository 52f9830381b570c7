#include "contacts.h"

Contacts::Contacts(QObject *parent) : ContactsGenerated(parent)
{
    m_people.add(QStringLiteral("Front desk"), QStringLiteral("hello@example.org"));
    m_people.add(QStringLiteral("Billing"), QStringLiteral("billing@example.org"));
    m_people.add(QStringLiteral("Press office"), QStringLiteral("press@example.org"));
    m_people.add(QStringLiteral("Support"), QStringLiteral("help@example.org"));
    updateSummary();

    connect(this, &Contacts::currentRowChanged, this, &Contacts::showCurrent);
    connect(&m_matches, &People::View::countChanged, this, &Contacts::updateSummary);
    connect(&m_form, &PersonForm::edited, this, [this](const QString &name, const QString &email) {
        if (const int row = m_matches.sourceRow(currentRow()); row >= 0)
            m_people.replace(row, m_people.at(row).withName(name).withEmail(email));
    });
    m_contactsDirectory.onAdd = [this](const QString &name) {
        searchRef().clear();
        m_people.add(name, {});
        return m_matches.count() - 1;
    };
}

Contacts::~Contacts()
{
    unloadQml();
}

void Contacts::qmlLoaded()
{
    embedInDetails(m_form);
    searchRef().onTextChanged(this, [this] { filter(searchRef().text()); });
    showCurrent();
}

void Contacts::filter(const QString &text)
{
    m_matches.setFilter(
            [text](const People::Row &row) { return row.name.contains(text, Qt::CaseInsensitive); });
    showCurrent();
}

void Contacts::showCurrent()
{
    const int row = m_matches.sourceRow(currentRow());
    m_form.show(row < 0 ? People::Row() : m_people.at(row));
}

void Contacts::updateSummary()
{
    m_contactsDirectory.setSummary(tr("%1 of %2 contacts").arg(m_matches.count()).arg(m_people.count()));
}
