/* Each integer conversion reads an argument of the size its length modifier gives. */
#include "formatting.h"

void run(void) {
    FORMAT("%d %i %d %d", 0, -1, INT_MIN, INT_MAX);
    FORMAT("%u %o %x %X", -1, -1, 0xbeef, 0xbeef);
    FORMAT("%ld %li %lu %lo %lx %lX", LONG_MIN, LONG_MAX, -1L, -1L, -1L, -1L);
    FORMAT("%lld %lli %llu %llo %llx %llX", LLONG_MIN, LLONG_MAX, -1LL, 8LL, 255LL, 255LL);
    FORMAT("%zd %zi %zu %zo %zx %zX", PY_SSIZE_T_MIN, PY_SSIZE_T_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX);
    FORMAT("%td %ti %tu %to %tx %tX", PTRDIFF_MIN, PTRDIFF_MAX, -1L, -1L, -1L, -1L);
    FORMAT("%jd %ji %ju %jo %jx %jX", INTMAX_MIN, INTMAX_MAX, UINTMAX_MAX, UINTMAX_MAX, UINTMAX_MAX, UINTMAX_MAX);
    FORMAT("%d %u %x", 0x100000001L, 0x100000002L, 0x100000003L);
    FORMAT("%d %d %d %d %d %d %d %d %d %s", 1, 2, 3, 4, 5, 6, 7, 8, 9, "past the registers");
}
