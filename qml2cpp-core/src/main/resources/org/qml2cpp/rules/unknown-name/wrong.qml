import QtQuick 2.15
Item { width: palyer.volume }
