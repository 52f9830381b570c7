import QtQml 2.15

@CppType { }
Job {
    property string host

    @Cpp { constant: true } function describe(): string { return host }
}
