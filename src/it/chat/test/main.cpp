#include "chat.h"
#include "scene.h"

class ChatTest : public QObject
{
    Q_OBJECT

    static QVariant reaction(const char *sign)
    {
        return QVariantMap { { "sign"_q, QString::fromUtf8(sign) } };
    }

private Q_SLOTS:
    void qmlDrivesTheListAndTheListsInIt()
    {
        struct View : Chat
        {
            using Chat::m_chatModel;
        } chat;
        ChatModel &messages = chat.m_chatModel;
        QVERIFY(chat.showQml());
        chat.post("hello"_q);
        chat.post("bye"_q);
        chat.react(1, "wave"_q);
        QTRY_COMPARE(shown(chat.qmlItem()), "2 in lobby hello seen bye seen wave");
        QCOMPARE(messages.at(1).reactions, (QVariantList { reaction("seen"), reaction("wave") }));

        chat.pin(1);
        chat.retract(0);
        chat.correct(1, "hi"_q);
        messages.setReactions(1, { reaction("one"), reaction("two") });
        QTRY_COMPARE(shown(chat.qmlItem()), "2 in lobby bye wave hi one two");

        chat.erase(0);
        chat.archive();
        QTRY_COMPARE(shown(chat.qmlItem()), "0 in lobby");
        QCOMPARE(messages.archived.size(), 1);
        QCOMPARE(messages.archived.first().body, "hi"_q);
    }
};

QTEST_MAIN(ChatTest)
#include "main.moc"
