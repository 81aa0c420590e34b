/* An extension may use libm without naming it. This one then fails for want of another module. */
#include "files.h"

void run(void) {
    try_import("geometry");
}
