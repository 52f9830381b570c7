import QtQml 2.15
import Transfers 1.0

@CppType { }
Job {
    title: "Download"

    property url address

    @Cpp { constant: true }
    function describe(): string { return "from " + address }
}
