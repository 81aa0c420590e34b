/* The library says which ABI it is, and start-up takes the character type from the environment. */
#include "case.h"
#include <locale.h>

int main(void) {
    SHOW_INT(Py_Version >> 16);
    printf("%.5s\n", Py_GetVersion());
    SHOW_TEXT(Py_GetPlatform());
    SHOW_TEXT(setlocale(LC_CTYPE, NULL));
    Py_Initialize();
    SHOW_TEXT(setlocale(LC_CTYPE, NULL));
    SHOW_TEXT(setlocale(LC_MESSAGES, NULL));
    return Py_FinalizeEx();
}
