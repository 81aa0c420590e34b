/* An extension library that needs a function which no Python has. None of its code may run. */
#include <stdio.h>

void *PyAbsent_Function(void);

__attribute__((constructor)) static void announce(void) {
    puts("the library's constructor ran");
}

void *PyInit_lacking(void) {
    puts("the init function ran");
    return PyAbsent_Function();
}
