import QtQuick 2.15

Text { Component.onCompleted: maximumLineCount = 3 }
