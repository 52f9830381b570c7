// Stands in for the one header that Qt for Linux lacks: it names the handles of Windows, as <windows.h> does.
#pragma once

typedef struct HBITMAP__ *HBITMAP;
typedef struct HICON__ *HICON;
typedef struct HMONITOR__ *HMONITOR;
typedef struct HRGN__ *HRGN;
typedef struct HWND__ *HWND;
