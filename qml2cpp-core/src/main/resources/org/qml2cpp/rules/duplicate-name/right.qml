import QtQuick 2.15
Store { total: 3 }
