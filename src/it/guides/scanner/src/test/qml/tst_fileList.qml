import QtQuick 2.15
import QtTest 1.15
import Scanner 1.0

TestCase {
    FileList { id: list }

    function test_isDisabledWhileItScans() {
        compare(list.count, 1)
        list.open("anywhere")
        verify(!list.enabled)
    }
}
