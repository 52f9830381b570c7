import QtQuick 2.15

QtObject { property Component content }
