/* An extension library that calls libm without being linked to it, as many do. */
#include <math.h>
#include <stdio.h>

void *PyImport_ImportModule(const char *name);

void *PyInit_geometry(void) {
    volatile double volume = 27;
    printf("a cube of %g has sides of %g\n", volume, cbrt(volume));
    return PyImport_ImportModule("absent_dependency");
}
