import QtQuick 2.15

Text { text: c_badge }
