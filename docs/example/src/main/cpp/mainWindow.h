#pragma once

#include "mainWindowGenerated.h"

#include <QClipboard>
#include <QGuiApplication>

class MainWindow : public MainWindowGenerated
{
    Q_OBJECT

protected:
    void copyRequested(QString text) override { QGuiApplication::clipboard()->setText(text); }
};
