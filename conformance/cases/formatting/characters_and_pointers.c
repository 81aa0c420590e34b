/* %c takes any code point, %p always starts with 0x, and %% takes nothing. */
#include "formatting.h"

void run(void) {
    FORMAT("%c%c%c%c%c", 'a', 0xe9, 0x20ac, 0x1f600, 0x10ffff);
    FORMAT("a%cb", 0);
    FORMAT("%c%c", 0xd83d, 0xde00);
    FORMAT("%c", 0x110000);
    FORMAT("%c", -1);
    FORMAT("%-c%0c%#c%.c", 'a', 'b', 'c', 'd');

    FORMAT("%p|%p|%p", (void *)1, (void *)0xabcdef, NULL);
    FORMAT("%-p|%0p|%#p", (void *)1, (void *)1, (void *)1);

    FORMAT("%%|100%%|%%%%|%%d|%%%d", 1);
    FORMAT("");
    FORMAT("no conversions\t\x7f");
}
