import QtQuick 2.15

Item { Cover { } }
