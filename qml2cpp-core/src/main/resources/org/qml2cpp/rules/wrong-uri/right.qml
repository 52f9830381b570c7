import QtQuick 2.15
import Media.Players 1.0

Item { Deck { } }
