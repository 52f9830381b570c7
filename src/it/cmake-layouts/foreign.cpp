// Code that knows nothing of Qt, in a target that precompiles Qt's headers for other files.

#ifdef QT_VERSION
#error "Qt's headers were forced on this file"
#endif

int foreign();
int foreign()
{
    return 0;
}
