#include "mainWindow.h"

MainWindow::MainWindow(QObject *parent)
    : MainWindowGenerated(parent)
{
}

MainWindow::~MainWindow()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
