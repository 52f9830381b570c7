#include "contacts.h"
#include "scene.h"

class ContactsTest : public QObject
{
    Q_OBJECT

    struct App : Contacts
    {
        struct Form : PersonForm
        {
            static QQuickItem *button(const PersonForm &form) { return (form.*&Form::saveButton)(); }
        };

        using Contacts::addButton;
        using Contacts::details;
        using Contacts::list;
        using Contacts::m_form;
        using Contacts::searchRef;
    };

private Q_SLOTS:
    void searchingEditingAndAddingWork()
    {
        App app;
        QVERIFY(app.showQml());
        QTRY_VERIFY(shown(app.list()).contains("Billing"));
        QVERIFY(shown(app.details()).startsWith("Front desk"));

        app.searchRef().setText("SUP"_q);
        QTRY_VERIFY(shown(app.qmlWindow()->contentItem()).contains("1 of 4 contacts"));
        QTRY_VERIFY(shown(app.details()).startsWith("Support"));

        app.m_form.show(People::Row().withName("Support desk"_q));
        click(App::Form::button(app.m_form));
        QTRY_VERIFY(shown(app.list()).contains("Support desk"));

        click(app.addButton());
        QTRY_VERIFY(shown(app.qmlWindow()->contentItem()).contains("5 of 5 contacts"));
        QTRY_VERIFY(shown(app.details()).startsWith("New contact"));
    }
};

QTEST_MAIN(ContactsTest)
#include "main.moc"
