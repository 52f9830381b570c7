import QtQuick 2.15

Text { Component.onCompleted: lineCount = 3 }
