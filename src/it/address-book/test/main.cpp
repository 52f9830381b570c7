#include "addressBook.h"
#include "scene.h"

#include <QLineEdit>
#include <QTableView>

class AddressBookTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void bothViewsShowAndEditTheSortedPage()
    {
        AddressBook book;
        book.add("bakery"_q, "Mill"_q);
        book.add("Dentist"_q, "High"_q);
        book.add("Cinema"_q, "Park"_q);
        book.add("archive"_q, "Low"_q);
        QVERIFY(book.showQml());
        QTRY_COMPARE(shown(book.table()), "archive Low bakery Mill Cinema Park");

        QTest::mouseClick(book.qmlWindow(), Qt::LeftButton, {},
                          book.table()->mapToScene({ 160, 30 }).toPoint());
        QTRY_COMPARE(shown(book.table()), "archive Low bakery Mill* Cinema Park");

        QTableView widget;
        widget.setModel(&book.page);
        widget.show();
        widget.edit(book.page.index(0, 0));
        auto *editor = widget.findChild<QLineEdit *>();
        QVERIFY(editor);
        QTest::keyClicks(editor, "cafe"_q);
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(shown(book.table()), "bakery Mill* cafe Low Cinema Park");

        book.add("embassy"_q, "Low"_q);
        click(book.secondTab());
        QTRY_COMPARE(shown(book.table()), "Dentist High embassy Low");
        QCOMPARE(widget.model()->index(1, 1).data().toString(), "Low"_q);
    }
};

QTEST_MAIN(AddressBookTest)
#include "main.moc"
