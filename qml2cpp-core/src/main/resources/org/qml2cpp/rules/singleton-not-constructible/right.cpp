#include <QtQuick>

class Library : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(int size MEMBER m_size CONSTANT)
    int m_size;

public:
    explicit Library(int size) { m_size = size; }
    static Library *create(QQmlEngine *, QJSEngine *) { return new Library(12); }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qmlRegisterTypesAndRevisions<Library>("Media", 1); // as qt_add_qml_module does
    engine.load("Main.qml");
    return application.exec();
}
