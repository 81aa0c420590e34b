/* %ls and %lV take a wchar_t string, whose precision counts characters. */
#include "formatting.h"

void run(void) {
    const wchar_t *mixed = L"a\u00e9\u20ac\U0001f600";
    const wchar_t surrogates[] = {0xd83d, 0xde00, 0}, too_large[] = {'a', 0x110000, 0}, negative[] = {-1, 0};
    FORMAT("%ls|%ls", L"", mixed);
    FORMAT("%.2ls|%6ls|%-6.3ls|%.9ls", mixed, mixed, mixed, mixed);
    FORMAT("%ls", surrogates);
    FORMAT("%ls", too_large);
    FORMAT("%9ls", too_large);
    FORMAT("%.1ls", too_large);
    FORMAT("%ls", negative);

    PyObject *text = build("s", "object");
    FORMAT("%lV|%lV|%5.2lV", text, mixed, NULL, mixed, NULL, mixed);
    Py_DECREF(text);
}
